#include "app/figures/scheme/wheel_disc.h"

#include <algorithm>

namespace epure {
namespace {

Disc discOf(const Sketch& sketch, const Part& wheel, double scale, Lane lane) {
    constexpr double leastRadius = 8;
    constexpr double halfWidth = 6;
    const QPointF centre = sketch.onAxis(wheel.z) + rightwards * lane.offset(2 * halfWidth + 4);
    const double radius = wheel.diameter > 0 ? std::max(leastRadius, wheel.diameter * scale) : 14;
    // A worm is longer than it is thick, however large the scale.
    if (wheel.toothing == Toothing::Worm)
        return {centre, std::min(radius, 17.0), 24};
    return {centre, radius, halfWidth};
}

QPolygonF sideOutline(const Part& wheel, const Disc& disc) {
    const double r = disc.radius;
    const double w = disc.halfWidth;
    if (wheel.shape == Shape::Pulley)
        return QList{disc.at(-w, -r - 3), disc.at(0, -r + 3), disc.at(w, -r - 3),
                     disc.at(w, r + 3),   disc.at(0, r - 3),  disc.at(-w, r + 3)};
    if (wheel.shape == Shape::Sprocket)
        return QList{disc.at(-4, -r + 2), disc.at(0, -r - 4), disc.at(4, -r + 2),
                     disc.at(4, r - 2),   disc.at(0, r + 4),  disc.at(-4, r - 2)};
    if (wheel.coneAngle != 0) {
        const double flare =
            std::copysign(std::min(r / 2, 3 + std::abs(wheel.coneAngle) / 15), wheel.coneAngle);
        return QList{disc.at(-w, -r + flare), disc.at(w, -r - flare), disc.at(w, r + flare),
                     disc.at(-w, r - flare)};
    }
    if (wheel.toothing == Toothing::WormWheel)
        return arcPoints(disc.at(0, -r - 5), rightwards * w, downwards * 5, 180, 0) +
               arcPoints(disc.at(0, r + 5), rightwards * w, upwards * 5, 0, 180);
    return disc.box(r + (wheel.shape == Shape::Gear && wheel.hasHub() ? 3 : 0));
}

void drawDetails(Picture& picture, const Part& wheel, const Disc& disc, const Stroke& outline) {
    const Stroke thin{outline.colour, 0.7};
    if (wheel.toothing == Toothing::Worm)
        return drawThread(picture, wheel, disc, thin);
    // On a small wheel, the teeth take the place of the cross.
    const bool isSmall = disc.radius <= 22;
    if (wheel.shape == Shape::Coupling) {
        picture.polyline(QList{disc.at(0, -disc.radius), disc.at(0, disc.radius)}, outline);
    } else if (!isSmall || !hasToothMarks(wheel)) {
        // The cross of a wheel fixed on its shaft.
        picture.polyline(QList{disc.at(-3, -3), disc.at(3, 3)}, thin);
        picture.polyline(QList{disc.at(-3, 3), disc.at(3, -3)}, thin);
    }
    if (wheel.shape == Shape::Gear && wheel.coneAngle == 0 && wheel.toothing != Toothing::WormWheel)
        for (const double pitch : {-disc.radius + 1, disc.radius - 1})
            picture.polyline(QList{disc.at(-disc.halfWidth, pitch), disc.at(disc.halfWidth, pitch)}, thin);
    if (hasToothMarks(wheel))
        drawToothMarks(picture, wheel, disc.at(0, isSmall ? 0 : disc.radius / 2), disc.halfWidth, thin);
}

void drawFromSide(Sketch& sketch, const Part& wheel, const Disc& disc) {
    Picture& picture = sketch.layout.picture;
    const Stroke outline = sketch.outlineOf(wheel);
    const QPolygonF shape = sideOutline(wheel, disc);
    picture.polygon(shape, outline, sketch.bodyOf(wheel));
    if (!sketch.layout.isPacked)
        drawDetails(picture, wheel, disc, outline);
    const QRectF bounds = shape.boundingRect();
    sketch.claim(wheel, bounds);
    sketch.name(wheel, {{bounds.right(), std::max(bounds.bottom() - 7, disc.centre.y() + 13)}, rightwards});
}

void drawInAxonometry(Sketch& sketch, const Part& wheel, const Disc& disc) {
    Picture& picture = sketch.layout.picture;
    const Stroke outline = sketch.outlineOf(wheel);
    const QPointF u = inDepth * disc.radius;
    const QPointF v = upwards * disc.radius;
    const QPolygonF rim = arcPoints(disc.centre, u, v, 0, 360);
    QColor glass = sketch.bodyOf(wheel);
    glass.setAlpha(205);
    picture.polygon(rim, outline, glass);
    if (hasToothMarks(wheel))
        drawToothMarks(picture, wheel, disc.centre - u - v * 0.1, 5, {outline.colour, 0.8});
    if (wheel.shape != Shape::Gear || wheel.coneAngle != 0 || wheel.toothing == Toothing::WormWheel)
        picture.polygon(arcPoints(disc.centre, u * 0.88, v * 0.88, 0, 360),
                        {outline.colour, 0.7, wheel.shape == Shape::Sprocket ? Qt::DashLine : Qt::SolidLine},
                        {});
    for (const QPointF& radius : {u, v})
        picture.polyline(QList{disc.centre - radius, disc.centre + radius}, {sketch.inks.faint, 0.7});
    // The shaft comes out of the face that is seen.
    const QRectF bounds = rim.boundingRect();
    const double shaftEnd = std::min(bounds.right() + 1, sketch.shaftEnd);
    if (shaftEnd > disc.centre.x()) {
        const QRectF stub(disc.at(0, -Sketch::shaftRadius),
                          QPointF(shaftEnd, disc.centre.y() + Sketch::shaftRadius));
        picture.polygon(stub, {}, sketch.inks.body);
        picture.polyline(QList{stub.topRight(), stub.topLeft(), stub.bottomLeft(), stub.bottomRight()},
                         {sketch.inks.line, 1.2});
    }
    sketch.placer.avoid(rim);
    sketch.placer.avoid(
        bounds.adjusted(bounds.width() / 5, bounds.height() / 6, -bounds.width() / 5, -bounds.height() / 6));
    sketch.layout.handles.push_back({wheel.id, bounds});
    sketch.name(wheel, {disc.centre + u * 0.6 - v * 0.8, {1, 0.6}});
}

Symbol withName(Text symbol, const Part& wheel) {
    return Symbol::of(symbol).with(wheel.shortName());
}

/// A projection that is the whole of one force keeps that force's name.
Symbol projectionSymbol(const Part& wheel, const Vector3& projection, AxisIndex axis) {
    const auto whole = std::ranges::find(wheel.wheelForces, projection, &NamedForce::force);
    return whole != wheel.wheelForces.end() ? withName(whole->symbol, wheel)
                                            : withName(symbols::force, wheel).along(axis);
}

void drawProjections(Sketch& sketch, const Part& wheel, const Disc& disc) {
    const Vector3& force = wheel.force;
    const QColor& ink = sketch.inks.load;
    if (force.y != 0) {
        const QPointF top(disc.centre.x(), sideOutline(wheel, disc).boundingRect().top() - 1);
        sketch.force(wheel, {top, top + upwards * (Sketch::arrowLength - 4)}, force.y,
                     projectionSymbol(wheel, {0, force.y, 0}, AxisIndex::Y), ink);
    }
    const double meshLevel = -disc.radius * directionAt(wheel.angle).y;
    // Beside a thrust at the mesh point, a force through the axis would seem to give no torque.
    if (const QPointF from = disc.at(0, force.z != 0 ? meshLevel : 0); force.x != 0)
        sketch.force(wheel, {from, from + unitVector(inDepth) * (Sketch::arrowLength + 12)}, force.x,
                     projectionSymbol(wheel, {force.x, 0, 0}, AxisIndex::X), ink);
    if (force.z != 0) {
        const QPointF mesh = disc.at(-disc.halfWidth - 1, meshLevel);
        sketch.force(wheel, {mesh, mesh - rightwards * Sketch::arrowLength}, -force.z,
                     projectionSymbol(wheel, {0, 0, force.z}, AxisIndex::Z), ink);
    }
}

void drawForcesInSpace(Sketch& sketch, const Part& wheel, const Disc& disc) {
    const Vector3 outwards = directionAt(wheel.angle);
    const QPointF mesh = disc.centre + projected(outwards * disc.radius);
    for (const NamedForce& named : wheel.wheelForces) {
        const QPointF direction = unitVector(projected(named.force));
        const double size = named.force.length();
        const Symbol symbol = withName(named.symbol, wheel);
        const bool pressesInwards = named.force.x * outwards.x + named.force.y * outwards.y < -0.5 * size;
        if (!named.atRim) {
            const QPointF rim = disc.centre + projected(named.force * (disc.radius / size));
            sketch.force(wheel, {disc.centre, rim + direction * (Sketch::arrowLength - 8)}, size, symbol,
                         sketch.inks.load);
        } else if (pressesInwards) {
            sketch.force(wheel, {mesh, mesh - direction * (Sketch::arrowLength - 2)}, -size, symbol,
                         sketch.inks.load);
        } else {
            sketch.force(wheel, {mesh, mesh + direction * (Sketch::arrowLength + 8)}, size, symbol,
                         sketch.inks.load);
        }
    }
    if (wheel.shape == Shape::Gear) {
        const QColor ink = sketch.colourOf(wheel, sketch.inks.load);
        sketch.layout.picture.polyline(QList{disc.centre, mesh}, {sketch.outlineOf(wheel).colour, 0.7});
        sketch.layout.picture.circle(mesh, 2.4, {}, ink);
    }
}

} // namespace

double wheelScale(const Sketch& sketch, const Scheme& scheme) {
    double largest = 1;
    for (const Part& part : scheme.parts)
        largest = std::max(largest, part.diameter);
    const double fitting =
        sketch.room() - Sketch::arrowLength - (sketch.frame.view == SchemeView::Side ? 8 : 12);
    return std::min(sketch.frame.scale.pixelsPerMillimetre / 2, fitting / largest);
}

void drawWheel(Sketch& sketch, const Part& wheel, double scale, Lane lane) {
    const Disc disc = discOf(sketch, wheel, scale, lane);
    if (sketch.frame.view == SchemeView::Side || wheel.toothing == Toothing::Worm)
        drawFromSide(sketch, wheel, disc);
    else
        drawInAxonometry(sketch, wheel, disc);
}

void drawWheelForces(Sketch& sketch, const Part& wheel, double scale, Lane lane) {
    const Disc disc = discOf(sketch, wheel, scale, lane);
    const bool fromSide = sketch.frame.view == SchemeView::Side;
    if (fromSide)
        drawProjections(sketch, wheel, disc);
    else
        drawForcesInSpace(sketch, wheel, disc);
    if (wheel.loosePull != 0) {
        // Slanted and dashed, since it lies in neither plane.
        const QPointF foot = disc.at(0, disc.radius + 1);
        sketch.force(wheel, {foot, foot + unitVector({0.4, 1}) * Sketch::arrowLength}, wheel.loosePull,
                     withName(symbols::couplingPull, wheel), sketch.inks.load, Qt::DashLine);
    }
    // Where no tangential force is drawn at the rim, the torque has to be shown by itself.
    if (wheel.moment.z != 0 &&
        (wheel.shape == Shape::Coupling || (!fromSide && wheel.shape != Shape::Gear))) {
        const double radius = wheel.shape == Shape::Coupling ? disc.radius + 9 : 20;
        const double aside = fromSide ? disc.halfWidth + radius * inDepth.x() + 3 : 0;
        sketch.moment(wheel, disc.centre + rightwards * aside, inDepth * radius, upwards * radius,
                      wheel.moment.z, withName(symbols::torque, wheel));
    }
}

} // namespace epure
