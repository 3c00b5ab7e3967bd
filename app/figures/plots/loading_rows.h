#pragma once

#include "app/figures/plots/figure_layout.h"

namespace epure {

/// In the textbook layout, the loads that stand directly above a diagram.
struct LoadingRow {
    /// The index of that diagram.
    std::size_t diagram = 0;
    /// Not set for the torques.
    std::optional<Plane> plane{};
    /// See SchemeFrame.
    std::optional<double> paperMargin{};

    [[nodiscard]] double height() const { return (plane ? 106 : 68) + 2 * paperMargin.value_or(0); }
};

/// None unless the content is a shaft in the textbook layout.
[[nodiscard]] std::vector<LoadingRow> loadingRowsOf(const FigureContent& content);
[[nodiscard]] double loadingRowsHeight(const FigureContent& content);

/// Draws the row in `area` into the figure's scheme, and names it in the margin.
void drawLoadingRow(const LoadingRow& row, const FigureContent& content, const QRectF& area,
                    const Lettering& lettering, FigureLayout& layout);

} // namespace epure
