#include "app/figures/scheme/glyphs.h"

namespace epure {
namespace {

constexpr double halfOfSymbol = 7;

} // namespace

void drawRollingElement(Sketch& sketch, const Part& bearing, QPointF middle, double scale, bool isBelowAxis) {
    Picture& picture = sketch.layout.picture;
    const Stroke stroke{sketch.outlineOf(bearing).colour, 1};
    // The contact line and a roller's thin end show which way the bearing holds the shaft.
    const auto at = [&](double across, double down) {
        return middle + QPointF(bearing.facing < 0 ? -across : across, isBelowAxis ? -down : down) * scale;
    };
    const QColor body = sketch.bodyOf(bearing);
    const BearingKind kind = bearing.bearing.value_or(BearingKind::Ball);
    if (kind == BearingKind::Tapered)
        picture.polygon(QList{at(-3.2, -4.8), at(5.2, -0.2), at(3.8, 3.6), at(-5.4, 1.8)}, stroke, body);
    else if (kind == BearingKind::Roller)
        picture.polygon(QRectF(at(-4.5, -3), at(4.5, 3)).normalized(), stroke, body);
    else
        picture.circle(middle, 4.2 * scale, stroke, body);
    if (kind == BearingKind::Angular)
        picture.polyline(QList{at(4.5, -halfOfSymbol), at(-4.5, halfOfSymbol)}, stroke);
}

double drawBearingSymbol(Sketch& sketch, const Part& bearing, QPointF foot) {
    if (!bearing.bearing || sketch.layout.isPacked)
        return 0;
    const QRectF rings(foot - QPointF(halfOfSymbol, 2 * halfOfSymbol), foot + QPointF(halfOfSymbol, 0));
    sketch.layout.picture.polygon(rings, {sketch.outlineOf(bearing).colour, 1}, sketch.inks.paper);
    drawRollingElement(sketch, bearing, rings.center());
    sketch.claim(bearing, rings);
    return rings.height();
}

} // namespace epure
