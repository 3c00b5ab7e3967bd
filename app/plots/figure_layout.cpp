#include "app/plots/figure_layout.h"
#include "app/scheme/depiction_layout.h"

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

Picture guideLines(const Scheme& scheme, const FigureLayout& layout, const Inks& inks) {
    QList<QLineF> lines;
    const double top = layout.schemeArea.bottom() - (layout.scheme.dimensions.empty() ? 0 : 4);
    for (const double z : scheme.stations()) {
        const double x = layout.scale.x(z);
        if (x >= layout.plotArea.left() && x <= layout.plotArea.right())
            lines.push_back({x, top, x, layout.plotArea.bottom() - 3});
    }
    Picture picture;
    picture.rules(lines, {inks.faint, 0.6, Qt::DashLine});
    return picture;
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
        layout.scheme = layOutDepictions(
            scheme.depictions, layout.plotArea, content.highlights,
            content.stale && scheme.body == Body::None ? content.inks.greyed() : content.inks, lettering);
        return layout;
    }
    const QRectF area(QPointF(titleWidth, 0), QPointF(std::max<double>(size.width(), 250), size.height()));
    layout.plotArea = area;
    layout.view = content.view.value_or(extentOf(scheme));
    const double pixelsPerMillimetre =
        (area.right() - leftRoom - (scheme.body == Body::Bar ? rightRoomOfBar : rightRoom)) /
        layout.view.size();
    layout.scale = {leftRoom - layout.view.from * pixelsPerMillimetre, pixelsPerMillimetre};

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

    layout.guides = guideLines(scheme, layout, content.inks);
    const Inks inks = content.stale ? content.inks.greyed() : content.inks;
    double top = layout.schemeArea.bottom();
    const double height =
        std::floor((area.bottom() - 2 - top) / static_cast<double>(content.diagrams.size()));
    for (const Diagram* diagram : content.diagrams) {
        const Diagram* ghost =
            content.ghosts ? content.ghosts->diagram(QString::fromLatin1(diagram->quantity->key)) : nullptr;
        const DiagramFrame frame{{area.left(), top + bandGap, area.width(), height - bandGap},
                                 layout.scale,
                                 content.fibre,
                                 content.critical,
                                 ghost ? &ghost->curve : nullptr,
                                 diagram == content.diagrams.back() ? content.revealedTo : std::nullopt};
        layout.diagrams.push_back({diagram->quantity, inks.diagram(diagram->role),
                                   layOutDiagram(*diagram, frame, inks, lettering)});
        layout.margin.append(
            drawTitle(*diagram, {titleIndent, top, titleWidth - titleIndent, height}, inks, lettering));
        top += height;
    }
    return layout;
}

Picture pictureOf(const FigureLayout& layout, const Inks& inks) {
    Picture picture = layout.guides;
    for (const PlacedDiagram& diagram : layout.diagrams) {
        QPolygonF curve;
        for (const CurvePoint& point : diagram.layout.outline)
            curve.push_back({layout.scale.x(point.z), diagram.layout.band.y(point.value)});
        if (curve.isEmpty())
            continue;
        const double base = diagram.layout.band.baseY;
        if (inks.tint > 0)
            picture.polygon(QPolygonF(curve)
                                << QPointF(curve.back().x(), base) << QPointF(curve.front().x(), base),
                            {}, inks.washed(diagram.ink, inks.tint));
        picture.append(diagram.layout.hatching);
        picture.polyline(curve, {diagram.ink, 1.6});
        picture.append(diagram.layout.marks);
    }
    picture.append(layout.scheme.picture);
    picture.append(layout.margin);
    return picture;
}

} // namespace epure
