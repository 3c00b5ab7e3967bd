#include "app/scheme/glyphs.h"

namespace epure {
namespace {

constexpr double halfBase = 8;
constexpr double height = 16;
constexpr double depth = 25;

void drawReactions(Sketch& sketch, const Part& bearing, QPointF hinge) {
    const auto symbol = [&](char16_t axis) {
        return bearing.symbol.value_or(Symbol{QStringLiteral("R"), bearing.shortName() + axis});
    };
    const QColor& ink = sketch.inks.reaction;
    const Vector3& force = bearing.force;
    if (force.y != 0) {
        const QPointF foot = hinge + downwards * (depth + 1);
        sketch.force(bearing, {foot, foot + downwards * (Sketch::arrowLength - 4)}, -force.y, symbol(u'y'),
                     ink);
    }
    if (force.x != 0) {
        const QPointF nearer = -unitVector(inDepth);
        sketch.force(bearing, {hinge + nearer * 5, hinge + nearer * (Sketch::arrowLength + 8)}, -force.x,
                     symbol(u'x'), ink);
    }
    if (force.z != 0)
        sketch.force(bearing, {hinge - rightwards * 5, hinge - rightwards * (Sketch::arrowLength + 3)},
                     -force.z, symbol(u'z'), ink);
}

} // namespace

void drawSupport(Sketch& sketch, const Part& bearing, QPointF hinge) {
    Picture& picture = sketch.layout.picture;
    const Stroke outline = sketch.outlineOf(bearing);
    const QColor body = sketch.colourOf(bearing, {}).isValid() ? sketch.bodyOf(bearing) : sketch.inks.paper;

    // A bearing that lets the shaft slide along its axis stands on rollers.
    const double base = bearing.takesThrust ? height + 3 : height - 1.5;
    const double ground = height + 3;
    const QRectF bounds(hinge.x() - halfBase - 4, hinge.y(), 2 * halfBase + 8, depth);
    picture.polygon(QRectF(bounds.left(), hinge.y() + base, bounds.width(), depth - base), {},
                    sketch.inks.paper);
    picture.polygon(QList{hinge, hinge + QPointF(-halfBase, base), hinge + QPointF(halfBase, base)}, outline,
                    body);
    if (!bearing.takesThrust)
        for (const double side : {-4.5, 4.5})
            picture.circle(hinge + QPointF(side, (base + ground) / 2), 2.1, {outline.colour, 1}, body);
    picture.polyline(
        QList{QPointF(bounds.left(), hinge.y() + ground), QPointF(bounds.right(), hinge.y() + ground)},
        outline);
    for (int stroke = 1; stroke <= 5; ++stroke) {
        const QPointF top(bounds.left() + stroke * bounds.width() / 5, hinge.y() + ground);
        picture.polyline(QList{top, top + QPointF(-4.5, 5)}, {outline.colour, 0.8});
    }
    picture.circle(hinge, 3, {outline.colour, 1.2}, sketch.inks.paper);

    sketch.claim(bearing, bounds);
}

void drawBearing(Sketch& sketch, const Part& bearing, Lane lane) {
    const QPointF hinge = sketch.onAxis(bearing.z) + rightwards * lane.offset(3 * halfBase + 2);
    drawSupport(sketch, bearing, hinge);
    sketch.caption({bearing.id,
                    {bearing.shortName(), Face::Bold},
                    {},
                    sketch.outlineOf(bearing).colour,
                    hinge + upwards * 4,
                    upwards});
    drawReactions(sketch, bearing, hinge);
}

} // namespace epure
