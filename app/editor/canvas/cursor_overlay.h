#pragma once

#include "app/figures/plots/figure_layout.h"

namespace epure {

/// A diagram's value at `z`; at a jump, the left and the right one with a bar between.
[[nodiscard]] QString readingAt(const Diagram& diagram, double z, const Notation& notation);

/// The cursor line through the scheme and all diagrams, with each diagram's value beside it.
[[nodiscard]] Picture drawCursor(double z, const FigureContent& content, const FigureLayout& layout,
                                 const Lettering& lettering);

/// A band over a stretch, or a line at a section.
[[nodiscard]] Picture drawSpotlight(ZRange stretch, const FigureLayout& layout, const Inks& inks);

/// The position and every reading, with symbols and units.
[[nodiscard]] RichText describeCursor(double z, const FigureContent& content);

/// Where a cursor comes to rest: the ends of stretches and the extrema.
[[nodiscard]] std::vector<double> cursorStops(const FigureContent& content);

} // namespace epure
