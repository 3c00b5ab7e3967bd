#pragma once

#include "app/figures/plots/figure_layout.h"

namespace epure {

/// The topmost handle of each element under the point, from the top down.
[[nodiscard]] std::vector<Handle> handlesAt(const FigureLayout& layout, QPointF point);
[[nodiscard]] std::optional<int> dimensionAt(const FigureLayout& layout, QPointF point);
[[nodiscard]] const Quantity* titleAt(const FigureLayout& layout, QPointF point);
[[nodiscard]] const Quantity* diagramAt(const FigureLayout& layout, QPointF point);

} // namespace epure
