#pragma once

#include "app/exports/drawing/linework.h"
#include "core/drawing/shaft_drawing.h"

/// The conventional signs of ESKD. Each begins at the origin and lies to the right of it.
namespace epure::signs {

/// Such as Ø35k6 with its deviations over each other, on the baseline y = 0.
[[nodiscard]] Linework size(const FittedSize& size, const QString& prefix = {}, const QString& suffix = {});
[[nodiscard]] Linework plain(const QString& text);
/// The sign's tip is on the surface y = 0, at `roughnessPoint` from the left.
[[nodiscard]] Linework roughness(double ra, double scale = 1);
inline constexpr double roughnessPoint = 2;

enum class Tolerance : std::uint8_t { Cylindricity, Coaxiality, Perpendicularity, Symmetry, Parallelism };
inline constexpr double frameHeight = 7;
/// Its top left corner is the origin.
[[nodiscard]] Linework toleranceFrame(Tolerance kind, double value, const QString& datums = {});

/// The ways to draw a dimension from x = 0 to `length` along y = 0, the best first: the text in the middle,
/// and then further and further beyond either end.
[[nodiscard]] std::vector<Linework> dimensions(double length, const Linework& text, bool isInChain = false);
/// An arrow at the origin, whose leader bends at `knee` into a shelf with `content` on it.
[[nodiscard]] Linework onLeader(QPointF knee, const Linework& content);

} // namespace epure::signs
