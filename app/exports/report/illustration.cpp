#include "app/exports/report/illustration.h"

#include "app/exports/report/palette_image.h"
#include "app/figures/plots/paper_fit.h"
#include "app/figures/scheme/depiction_layout.h"
#include "app/figures/scheme/end_view.h"
#include "app/figures/scheme/stress_cycles.h"

#include <QBuffer>
#include <QPainter>

namespace epure {
namespace {

using Subject = block::Figure::Subject;

/// Leaves room on the page for a few lines of text, so that they are not stranded on the page before.
constexpr double tallestFigure = 800;

Illustration fitted(const FigureContent& content) {
    const auto [laidOut, size] =
        fitOnPaper(content, page::textWidth / page::pixelsPerMillimetre, reportTableRoom);
    return {{{pictureOf(layOutFigure(laidOut, size, Lettering()))}}, size};
}

Illustration ofMember(const block::Figure& figure, const Working& working, const FigureStyle& style) {
    const Scheme scheme = figure.subject == Subject::Given || figure.isOfData
                              ? working.scheme.withoutResults().withLetteredSteps()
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
    return fitted(content);
}

/// The panels under each other, each without the blank above and below it.
Illustration ofPanels(const std::vector<block::Panel>& panels, const FigureStyle& style) {
    constexpr double gap = 12;
    Illustration all{{}, {page::textWidth, 0}};
    for (const block::Panel& panel : panels) {
        FigureContent content{.scheme = &panel.scheme, .fibre = style.fibre, .inks = style.inks};
        for (const Diagram& diagram : panel.diagrams)
            content.diagrams.push_back(&diagram);
        Picture picture = std::move(fitted(content).layers.front().picture);
        const QRectF bounds = picture.bounds();
        all.layers.push_back({std::move(picture), all.size.height() + gap / 2 - bounds.top()});
        all.size.rheight() += bounds.height() + gap;
    }
    return all;
}

} // namespace

double Illustration::scaleOnPage() const {
    return std::min(1.0, tallestFigure / size.height());
}

void Illustration::paint(QPainter& painter) const {
    const Lettering lettering;
    for (const Layer& layer : layers) {
        painter.translate(0, layer.drop);
        layer.picture.paint(painter, lettering, Device::Export);
        painter.translate(0, -layer.drop);
    }
}

QByteArray Illustration::png() const {
    constexpr double dpi = 300;
    QImage image((size * dpi / 96).toSize(), QImage::Format_RGB32);
    image.fill(Qt::white);
    QPainter painter(&image);
    painter.scale(dpi / 96, dpi / 96);
    paint(painter);
    painter.end();
    image = withPalette(image);
    image.setDotsPerMeterX(qRound(dpi / 0.0254));
    image.setDotsPerMeterY(image.dotsPerMeterX());
    QBuffer buffer;
    // For a PNG, this quality selects the fastest compression.
    image.save(&buffer, "PNG", 80);
    return buffer.data();
}

Illustration illustrate(const block::Figure& figure, const Working& working, const FigureStyle& style) {
    const Scheme& scheme = working.scheme;
    if (const Part* wheel = scheme.part(figure.focus.element.value_or(ElementId::Root));
        wheel && figure.subject == Subject::EndView) {
        const QRectF area(0, 0, 330, 210);
        Inks inks = style.inks;
        inks.selection = inks.line;
        return {{{layOutEndView(*wheel, scheme.rotation, scheme.notation, area, inks, Lettering(),
                                Components::Unlisted)
                      .picture}},
                area.size()};
    }
    if (figure.subject == Subject::StressCycles && figure.focus.stretch) {
        const QRectF area(0, 0, 480, 180);
        const auto section =
            std::ranges::find(scheme.sections, figure.focus.stretch->first, &CheckedSection::z);
        return {{{drawStressCycles(*section, scheme.notation, area, style.inks, Lettering())}}, area.size()};
    }
    if (figure.subject == Subject::Sketch && figure.scheme) {
        const QRectF area(0, 0, 540, 210);
        return {
            {{layOutDepictions(figure.scheme->depictions, scheme.notation, area, {}, style.inks, Lettering())
                  .picture}},
            area.size()};
    }
    if (figure.subject == Subject::Panels)
        return ofPanels(figure.panels, style);
    return ofMember(figure, working, style);
}

} // namespace epure
