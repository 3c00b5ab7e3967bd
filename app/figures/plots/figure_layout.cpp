#include "app/figures/plots/figure_layout.h"
#include "app/figures/picture/label_placer.h"
#include "app/figures/scheme/depiction_layout.h"

namespace epure {
namespace {

constexpr double titleIndent = 5;
constexpr double titleWidth = 92;
constexpr double axesWidth = 54;
// The member's ends leave room for what stands on them.
constexpr double leftRoom = 118;
constexpr double rightRoom = 62;
constexpr double rightRoomOfBar = 74;
constexpr double bandGap = 4;

/// A line for each of very many elements would only grey the diagrams, so then the supports and the selected
/// element have one.
std::vector<double> guidedPlaces(const FigureContent& content, const FigureLayout& layout) {
    if (!layout.scheme.isPacked)
        return content.scheme->stations();
    std::vector<double> places;
    for (const Part& part : content.scheme->parts)
        if (part.isSupport() || part.id == content.highlights.selected)
            places.push_back(part.z);
    return places;
}

Picture guideLines(const FigureContent& content, const FigureLayout& layout) {
    QList<QLineF> lines;
    const double top = layout.schemeArea.bottom() - (layout.scheme.dimensions.empty() ? 0 : 4);
    for (const double z : guidedPlaces(content, layout)) {
        const double x = layout.scale.x(z);
        if (x >= layout.plotArea.left() && x <= layout.plotArea.right())
            lines.push_back({x, top, x, layout.plotArea.bottom() - 3});
    }
    Picture picture;
    picture.rules(lines, {content.inks.faint, 0.6, Qt::DashLine});
    return picture;
}

SchemeLayout layOutDepictionsOf(const FigureContent& content, const QRectF& area,
                                const Lettering& lettering) {
    const std::vector<Depiction>& depictions = content.scheme->depictions;
    // Figures that can be dragged are the input itself, which is never out of date.
    const bool isInput = std::ranges::any_of(depictions, [](const Depiction& each) {
        return std::ranges::any_of(each.lines,
                                   [](const Depiction::Line& line) { return line.owner != ElementId::Root; });
    });
    SchemeLayout layout =
        layOutDepictions(depictions, content.scheme->notation, area, content.highlights,
                         content.stale && !isInput ? content.inks.greyed() : content.inks, lettering);
    if (!depictions.empty())
        return layout;
    QString reason = content.stale ? Tr::tr("There is nothing to draw yet.")
                                   : Tr::tr("There is nothing to draw yet: see the buttons on the right.");
    if (content.hidesResults)
        reason = Tr::tr("This figure would give the answers away.");
    layout.picture.label({boxBeside(lettering.size(reason), area.center(), {0, -1}, 0), reason,
                          content.inks.washed(content.inks.line, 0.65)});
    return layout;
}

} // namespace

ZRange extentOf(const Scheme& scheme) {
    const std::vector<double> stations = scheme.stations();
    return stations.size() > 1 ? ZRange{stations.front(), stations.back()} : ZRange{0, 1000};
}

FigureLayout layOutFigure(const FigureContent& content, QSize size, const Lettering& lettering) {
    const Scheme& scheme = *content.scheme;
    FigureLayout layout;
    if (content.showsDepictions()) {
        layout.plotArea = layout.schemeArea = QRectF({}, size);
        layout.scheme = layOutDepictionsOf(content, layout.plotArea, lettering);
        return layout;
    }
    const QRectF area(QPointF(titleWidth, 0), QPointF(std::max<double>(size.width(), 250), size.height()));
    layout.plotArea = area;
    layout.view = content.view.value_or(extentOf(scheme));
    const double pixelsPerMillimetre =
        (area.right() - leftRoom - (scheme.body == Body::Bar ? rightRoomOfBar : rightRoom)) /
        layout.view.size();
    layout.scale = {leftRoom - layout.view.from * pixelsPerMillimetre, pixelsPerMillimetre,
                    scheme.notation.sizeOfUnit(spanLength)};

    layout.schemeArea = area;
    layout.schemeArea.setLeft(axesWidth);
    layout.schemeArea.setHeight(
        content.withScheme ? schemeHeight(content.schemeView, scheme.body, area.height()) : namesRowHeight);
    const SchemeFrame schemeFrame{layout.schemeArea, layout.scale, content.schemeView, content.diameterScale};
    if (content.withScheme) {
        layout.scheme = layOutScheme(scheme, schemeFrame, content.highlights, content.inks, lettering);
        layout.margin = drawAxes({titleIndent + 6, layout.scheme.axisY}, scheme, content.inks, lettering);
    } else {
        layout.scheme.picture = drawSectionNames(scheme, schemeFrame, content.inks, lettering);
    }
    if (content.diagrams.empty())
        return layout;

    layout.guides = guideLines(content, layout);
    const Inks inks = content.stale ? content.inks.greyed() : content.inks;
    const std::vector<double> stations = scheme.stations();
    double top = layout.schemeArea.bottom();
    const double height =
        std::floor((area.bottom() - 2 - top) / static_cast<double>(content.diagrams.size()));
    for (const Diagram* diagram : content.diagrams) {
        const Diagram* ghost =
            content.ghosts ? content.ghosts->diagram(QString::fromLatin1(diagram->quantity->key)) : nullptr;
        const DiagramFrame frame{{area.left(), top + bandGap, area.width(), height - bandGap},
                                 layout.scale,
                                 fibreOf(scheme.notation, content.fibre),
                                 content.critical,
                                 ghost ? &ghost->curve : nullptr,
                                 diagram == content.diagrams.back() ? content.revealedTo : std::nullopt,
                                 stations,
                                 scheme.notation};
        layout.diagrams.push_back({diagram->quantity, inks.diagram(diagram->role),
                                   layOutDiagram(*diagram, frame, inks, lettering)});
        const Picture title = drawTitle(
            *diagram, scheme.notation, {titleIndent, top, titleWidth - titleIndent, height}, inks, lettering);
        layout.margin.append(title);
        for (const Label& line : title.labels())
            layout.diagrams.back().titleArea |= line.box;
        top += height;
    }
    return layout;
}

Picture FigureLayout::underCurves() const {
    Picture picture;
    for (const PlacedDiagram& diagram : diagrams)
        picture.append(diagram.layout.tint);
    picture.append(guides);
    for (const PlacedDiagram& diagram : diagrams)
        picture.append(diagram.layout.hatching);
    return picture;
}

Picture FigureLayout::overCurves() const {
    Picture picture = scheme.picture;
    for (const PlacedDiagram& diagram : diagrams)
        picture.append(diagram.layout.marks);
    return picture;
}

Picture pictureOf(const FigureLayout& layout) {
    Picture picture = layout.underCurves();
    for (const PlacedDiagram& diagram : layout.diagrams) {
        QPolygonF curve;
        for (const CurvePoint& point : diagram.layout.outline)
            curve.push_back(diagram.layout.band.place(point, layout.scale));
        picture.polyline(curve, {diagram.ink, 1.6});
    }
    picture.append(layout.overCurves());
    picture.append(layout.margin);
    return picture;
}

} // namespace epure
