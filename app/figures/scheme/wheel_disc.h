#pragma once

#include "app/figures/scheme/glyphs.h"

namespace epure {

/// Where and how large a wheel is drawn.
struct Disc {
    QPointF centre;
    double radius;
    double halfWidth;

    [[nodiscard]] QPointF at(double dx, double dy) const { return centre + QPointF(dx, dy); }
    [[nodiscard]] QRectF box(double reach) const { return {at(-halfWidth, -reach), at(halfWidth, reach)}; }
};

/// Whether the wheel's teeth are drawn; straight teeth are not.
[[nodiscard]] bool hasToothMarks(const Part& wheel);
/// Three teeth about `middle`, as they are seen from outside the rim, so that their slant shows the hand.
void drawToothMarks(Picture& picture, const Part& wheel, QPointF middle, double halfWidth,
                    const Stroke& stroke);
/// The turns of a worm that lies along the axis.
void drawThread(Picture& picture, const Part& worm, const Disc& disc, const Stroke& stroke);

/// The marks that tell the kinds of gear apart, seen from the shaft's right end. `disc` is the pitch circle.
void drawToothingFromEnd(Picture& picture, const Part& wheel, const Disc& disc, const Stroke& stroke);

} // namespace epure
