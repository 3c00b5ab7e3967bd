#include "app/figures/scheme/sketch.h"

#include <algorithm>

namespace epure {

Sketch::Sketch(const SchemeFrame& schemeFrame, double axisY, double room, Highlights highlights,
               const Inks& colours, const Lettering& type)
    : frame(schemeFrame), inks(colours), lettering(type), placer(schemeFrame.area.adjusted(1, 1, -2, 0)),
      m_room(room), m_highlights(std::move(highlights)) {
    layout.axisY = axisY;
    // Found loads and free points belong to the root, and must not all count as selected with it.
    if (m_highlights.selected == ElementId::Root)
        m_highlights.selected.reset();
}

bool Sketch::isInView(double z) const {
    const double x = frame.scale.x(z);
    return x >= frame.area.left() && x <= frame.area.right();
}

QColor Sketch::colourOf(ElementId element, const QColor& usual) const {
    return m_highlights.colourOf(element, usual, inks);
}

QColor Sketch::bodyOf(const Part& part) const {
    const QColor highlight = colourOf(part, {});
    return highlight.isValid() ? inks.washed(highlight, 0.25) : inks.body;
}

const QColor& Sketch::inkOf(const Part& load) const {
    if (load.isSupport() || (load.isFound && load.id != ElementId::Root))
        return inks.reaction;
    return load.id == ElementId::Root && !load.isFound ? inks.selection : inks.load;
}

double Sketch::radiusAt(double z) const {
    double radius = shaftRadius;
    for (const QRectF& step : bodies)
        if (step.adjusted(-0.5, 0, 0.5, 0).contains(onAxis(z)))
            radius = std::max(radius, step.height() / 2);
    return radius;
}

void Sketch::caption(Caption request) {
    if (frame.scale.x(request.place.to) < frame.area.left() ||
        frame.scale.x(request.place.from) > frame.area.right())
        return;
    for (auto& [point, towards] : request.perches) {
        point.setX(std::clamp(point.x(), frame.area.left(), frame.area.right()));
        // A caption that would fall inside a thick member moves to the member's surface.

        if (const double radius = layout.isPacked && request.load ? 0 : radiusAt(frame.scale.z(point.x()));
            radius > shaftRadius && std::abs(point.y() - layout.axisY) < radius) {
            towards = towards.y() > 0 ? towards : upwards;
            point.setY(layout.axisY + std::copysign(radius, towards.y()));
        }
    }
    m_captions.push_back(std::move(request));
}

void Sketch::name(const Part& part, const Perch& perch) {
    caption({part.id, {part.shortName(), Face::Bold}, {}, outlineOf(part).colour, {perch}, {part.z, part.z}});
}

void Sketch::captionLoad(const Part& part, QPolygonF shape, const Symbol& symbol, const QString& value,
                         const QColor& colour, std::vector<Perch> perches) {
    if (!namesLoadsOf(part))
        return;
    caption({part.id,
             notation.spelt(symbol),
             letters ? QString() : value,
             colour,
             std::move(perches),
             {part.z, std::max(part.z, part.zEnd)},
             layout.loads.size(),
             part.isSupport()});
    layout.loads.push_back({std::move(shape)});
}

QString Sketch::sizeText(const Part& part, double value, Unit unit) const {
    if (value == 0)
        return part.isUnknown ? QString() : QStringLiteral("0");
    return notation.amount(std::abs(value), unit);
}

void Sketch::claim(const Part& part, const QRectF& area) {
    placer.avoid(area);
    layout.handles.push_back({part.id, area.adjusted(-3, -2, 3, 2)});
}

void Sketch::force(const Part& part, const QLineF& span, double force, const Symbol& symbol,
                   const QColor& colour, Qt::PenStyle style) {
    const QColor ink = colourOf(part, colour);
    const QLineF arrow = force > 0 ? span : QLineF(span.p2(), span.p1());
    const QPointF direction = unitVector(arrow.p2() - arrow.p1());
    layout.picture.arrow(QList{arrow.p1(), arrow.p2()}, {ink, 1.7, force == 0 ? Qt::DashLine : style});
    placer.avoid(span);
    const QPointF across = QPointF(-direction.y(), direction.x()) * 2;
    placer.avoid(QLineF(arrow.p2() - direction * 9 + across, arrow.p2() - direction * 9 - across));
    layout.handles.push_back({part.id, QRectF(span.p1(), span.p2()).normalized().adjusted(-4, -4, 4, 4)});

    if (namesLoadsOf(part))
        captionLoad(part, QList{span.p1(), span.p2()}, symbol, sizeText(part, force, Unit::Newton), ink,
                    {{span.p2(), unitVector(span.p2() - span.p1())}, {span.pointAt(0.55), across}});
}

void Sketch::moment(const Part& part, QPointF centre, QPointF u, QPointF v, double moment,
                    const Symbol& symbol) {
    const QColor ink = colourOf(part, inkOf(part));
    const QPolygonF arc = moment >= 0 ? arcPoints(centre, u, v, -45, 225) : arcPoints(centre, u, v, 225, -45);
    layout.picture.arrow(arc, {ink, 1.7, moment == 0 ? Qt::DashLine : Qt::SolidLine}, 9);
    const QRectF bounds = arc.boundingRect();
    // Labels avoid only the arc itself, so a point's name may stand inside it.
    placer.avoid(arc);
    placer.avoid(QRectF(arc.back() - QPointF(2, 3), QSizeF(4, 4)));
    layout.handles.push_back({part.id, bounds.adjusted(-3, -2, 3, 2)});
    captionLoad(part, arc, symbol,
                part.size == Part::Size::Hidden ? QString() : sizeText(part, moment, Unit::NewtonMetre), ink,
                {{{centre.x(), bounds.top()}, upwards},
                 {bounds.bottomLeft(), {-1, 1}},
                 {bounds.bottomRight(), {1, 1}}});
}

SchemeLayout Sketch::finish() && {
    std::erase_if(layout.handles, [](const Handle& handle) { return handle.element == ElementId::Root; });
    if (layout.isPacked) {
        layout.picture.thinTo(1);
        layout.picture.sharpen();
    }
    const auto dimensions = std::ssize(layout.omissions);
    placeCaptions(
        m_captions, placer,
        {notation, lettering, frame.scale, inks.paper, m_highlights.selected, frame.paperMargin.has_value()},
        layout);
    // Forces go before dimensions, so that a table that is cut short still lists the forces.
    std::ranges::rotate(layout.omissions, layout.omissions.begin() + dimensions);
    return std::move(layout);
}

} // namespace epure
