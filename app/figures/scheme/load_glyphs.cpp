#include "app/figures/scheme/glyphs.h"

#include <algorithm>

namespace epure {
namespace {

void drawForce(Sketch& sketch, const Part& load, Lane lane, double axialSide) {
    const bool isOnlyAxial = load.force.z != 0 && load.force.x == 0 && load.force.y == 0;
    const QPointF point = sketch.onAxis(load.z) + (isOnlyAxial ? downwards : rightwards) * lane.offset(9);
    const Vector3& force = load.force;
    const int components =
        static_cast<int>(force.x != 0) + static_cast<int>(force.y != 0) + static_cast<int>(force.z != 0);
    // Neighbours differ in length too, which leaves each caption room.
    const double length = std::min(Sketch::arrowLength + 12 + 17 * lane.index, sketch.room() - 8);
    const auto draw = [&](QPointF side, double start, double value, AxisIndex axis) {
        sketch.force(load, {point + side * start, point + side * length}, value,
                     symbolOf(load, components > 1 ? axis : AxisIndex::None), sketch.inkOf(load));
    };
    if (force.y != 0 || components == 0)
        draw(upwards, std::min(sketch.radiusAt(load.z), 8.0), force.y, AxisIndex::Y);
    if (force.x != 0)
        draw(unitVector(inDepth), 0, force.x, AxisIndex::X);
    if (force.z != 0)
        draw(rightwards * axialSide, 0, force.z * axialSide, AxisIndex::Z);
    if (!sketch.layout.isPacked)
        sketch.layout.picture.circle(point, 1.8, {}, sketch.colourOf(load, sketch.inks.load));
}

void drawMoment(Sketch& sketch, const Part& load, Lane lane) {
    const QPointF point = sketch.onAxis(load.z);
    const Vector3& moment = load.moment;
    const double radius = std::max(17.0, sketch.radiusAt(load.z) + 5) + 8 * std::min(lane.index, 5);
    if (load.shape == Shape::Torque) {
        sketch.moment(load, point, inDepth * (radius + 5), upwards * (radius + 5), moment.z, symbolOf(load));
    } else {
        const bool both = moment.x != 0 && moment.y != 0;
        if (moment.x != 0 || moment.y == 0)
            sketch.moment(load, point, rightwards * radius, upwards * radius, moment.x,
                          symbolOf(load, both ? AxisIndex::AboutX : AxisIndex::None));
        if (moment.y != 0)
            sketch.moment(load, point, rightwards * (radius + 11), inDepth * (radius + 17), moment.y,
                          symbolOf(load, both ? AxisIndex::AboutY : AxisIndex::None));
    }
    sketch.layout.picture.circle(point, 1.8, {}, sketch.colourOf(load, sketch.inks.load));
}

void addSpreadHandles(Sketch& sketch, const Part& load, const QRectF& bounds, const QLineF& span) {
    sketch.layout.handles.push_back({load.id, bounds});
    for (const auto& [x, grip] : {std::pair{span.x1(), Grip::Start}, std::pair{span.x2(), Grip::End}})
        sketch.layout.handles.push_back({load.id, {x - 5, bounds.top(), 10, bounds.height()}, grip});
}

QString intensityText(const Part& load, const Notation& notation) {
    QString last = notation.amount(std::abs(load.q2), Unit::NewtonPerMillimetre);
    if (load.q1 == load.q2)
        return last;
    if (load.q1 * load.q2 < 0)
        return QStringLiteral("%1…%2").arg(notation.number(load.q1, Unit::NewtonPerMillimetre),
                                           notation.amount(load.q2, Unit::NewtonPerMillimetre));
    return QStringLiteral("%1…%2").arg(notation.number(std::abs(load.q1), Unit::NewtonPerMillimetre), last);
}

} // namespace

void drawAxialSpread(Sketch& sketch, const Part& load, Lane lane) {
    const QColor ink = sketch.colourOf(load, sketch.inks.load);
    const QLineF span(sketch.onAxis(load.z) + downwards * lane.offset(7),
                      sketch.onAxis(load.zEnd) + downwards * lane.offset(7));
    const int count = static_cast<int>(std::clamp(span.length() / 20, 1.0, 20000.0));
    for (int index = 0; index < count; ++index) {
        const double middle = (index + 0.5) / count;
        const double half = std::copysign(0.44 / count, std::lerp(load.q1, load.q2, middle));
        if (sketch.isInView(std::lerp(load.z, load.zEnd, middle)))
            sketch.layout.picture.arrow(QList{span.pointAt(middle - half), span.pointAt(middle + half)},
                                        {ink, 1.2}, 7);
    }
    const QRectF bounds = QRectF(span.p1(), span.p2()).normalized().adjusted(0, -5, 0, 5);
    sketch.layout.picture.rules(
        {{bounds.topLeft(), bounds.bottomLeft()}, {bounds.topRight(), bounds.bottomRight()}}, {ink, 1.2});
    addSpreadHandles(sketch, load, bounds, span);
    sketch.captionLoad(load, QList{span.p1(), span.p2()}, symbolOf(load),
                       intensityText(load, sketch.notation), ink,
                       {{span.center()},
                        {span.pointAt(0.25)},
                        {span.pointAt(0.75)},
                        {span.center() + downwards, downwards}});
}

void drawPointLoad(Sketch& sketch, const Part& load, Lane lane, double axialSide) {
    if (load.shape == Shape::Force)
        drawForce(sketch, load, lane, axialSide);
    else
        drawMoment(sketch, load, lane);
}

void drawSpreadLoad(Sketch& sketch, const Part& load, double largestIntensity, Lane lane) {
    const QColor ink = sketch.colourOf(load, sketch.inks.load);
    // A vertical load stands on the shaft, and a horizontal one lies in front of it.
    const bool vertical = load.plane == Plane::Vertical;
    const QPointF side = vertical ? upwards : -unitVector(inDepth);
    const double tallest = std::min(26.0, (sketch.room() - 20) / lane.count - 3);
    const QPointF lift = side * (sketch.radiusAt((load.z + load.zEnd) / 2) + 1 + lane.index * (tallest + 3));
    const double peak = std::max({std::abs(load.q1), std::abs(load.q2), 1e-300});
    const double peakHeight =
        tallest * (vertical ? 1 : 1.3) * std::max(0.6, peak / std::max(largestIntensity, peak));
    const auto intensityAt = [&](double share) { return std::lerp(load.q1, load.q2, share); };
    const auto ordinate = [&](double share) {
        const QPointF foot = sketch.onAxis(std::lerp(load.z, load.zEnd, share)) + lift;
        return QLineF(foot, foot + side * peakHeight * std::abs(intensityAt(share)) / peak);
    };

    QPolygonF edge{ordinate(0).p1(), ordinate(0).p2()};
    if (load.q1 * load.q2 < 0)
        edge.push_back(ordinate(load.q1 / (load.q1 - load.q2)).p2());
    edge << ordinate(1).p2() << ordinate(1).p1();
    QColor glass = ink;
    glass.setAlphaF(static_cast<float>(sketch.inks.tint));
    sketch.layout.picture.polygon(edge, {ink, 1}, glass);

    const double width = std::abs(ordinate(1).x1() - ordinate(0).x1());
    const int gaps = static_cast<int>(std::clamp(width / 14, 2.0, 20000.0));
    for (int index = 0; index <= gaps; ++index) {
        const double share = static_cast<double>(index) / gaps;
        const QLineF line = ordinate(share);
        if (line.length() < 5 || !sketch.isInView(std::lerp(load.z, load.zEnd, share)))
            continue;
        const bool outwards = (intensityAt(share) > 0) == vertical;
        sketch.layout.picture.arrow(outwards ? QList{line.p1(), line.p2()} : QList{line.p2(), line.p1()},
                                    {ink, 1}, 6.5);
        sketch.placer.avoid(line);
    }
    sketch.placer.avoid(edge);

    addSpreadHandles(sketch, load, edge.boundingRect().adjusted(0, -3, 0, 3),
                     {ordinate(0).p1(), ordinate(1).p1()});
    std::vector<Perch> perches;
    for (const double share : {0.35, 0.65, 0.1, 0.9})
        perches.push_back({ordinate(std::abs(load.q2) > std::abs(load.q1) ? 1 - share : share).p2(),
                           vertical ? upwards : downwards});
    sketch.captionLoad(load, edge, symbolOf(load), intensityText(load, sketch.notation), ink,
                       std::move(perches));
}

} // namespace epure
