#include "app/exports/report/illustration.h"

#include "app/figures/plots/paper_fit.h"
#include "app/figures/scheme/end_view.h"
#include "app/figures/scheme/stress_cycles.h"

#include <QBuffer>
#include <QPainter>

namespace epure {
namespace {

using Subject = block::Figure::Subject;

Illustration ofMember(const block::Figure& figure, const Working& working, const FigureStyle& style) {
    const Scheme scheme = figure.subject == Subject::Given ? working.scheme.withoutResults()
                                                           : figure.scheme.value_or(working.scheme);
    FigureContent content{.scheme = &scheme,
                          .withScheme = figure.subject != Subject::DiagramsAlone,
                          .critical = working.solution.critical,
                          .fibre = style.fibre,
                          .inks = style.inks,
                          .hasOwnScales = style.hasOwnScales};
    if (figure.subject == Subject::Axonometry || figure.subject == Subject::Outline)
        content.schemeView =
            figure.subject == Subject::Outline ? SchemeView::Outline : SchemeView::Axonometric;
    for (const QString& key : figure.diagrams)
        if (const Diagram* diagram = working.solution.diagram(key))
            content.diagrams.push_back(diagram);

    const auto [fitted, size] =
        fitOnPaper(content, page::textWidth / page::pixelsPerMillimetre, reportTableRoom);
    return {pictureOf(layOutFigure(fitted, size, Lettering())), size};
}

} // namespace

double Illustration::scaleOnPage() const {
    return std::min(1.0, pageFigureHeight / size.height());
}

QByteArray Illustration::png() const {
    constexpr double dpi = 300;
    QImage image((size * dpi / 96).toSize(), QImage::Format_RGB32);
    image.fill(Qt::white);
    QPainter painter(&image);
    painter.scale(dpi / 96, dpi / 96);
    picture.paint(painter, Lettering(), Device::Export);
    painter.end();
    image.setDotsPerMeterX(qRound(dpi / 0.0254));
    image.setDotsPerMeterY(image.dotsPerMeterX());
    QBuffer buffer;
    image.save(&buffer, "PNG");
    return buffer.data();
}

Illustration illustrate(const block::Figure& figure, const Working& working, const FigureStyle& style) {
    const Scheme& scheme = working.scheme;
    if (const Part* wheel = scheme.part(figure.focus.element.value_or(ElementId::Root));
        wheel && figure.subject == Subject::EndView) {
        const QRectF area(0, 0, 330, 210);
        Inks inks = style.inks;
        inks.selection = inks.line;
        return {layOutEndView(*wheel, scheme.rotation, scheme.notation, area, inks, Lettering()).picture,
                area.size()};
    }
    if (figure.subject == Subject::StressCycles && figure.focus.stretch) {
        const QRectF area(0, 0, 480, 180);
        const auto section =
            std::ranges::find(scheme.sections, figure.focus.stretch->first, &CheckedSection::z);
        return {drawStressCycles(*section, scheme.notation, area, style.inks, Lettering()), area.size()};
    }
    return ofMember(figure, working, style);
}

} // namespace epure
