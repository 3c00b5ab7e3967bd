#pragma once

#include "core/solution/depiction.h"

namespace epure {

/// Between the rows of a drawing's dimensions, in pixels.
inline constexpr double sizePitch = 24;

struct Arrangement {
    /// Where each drawing's extent goes.
    std::vector<QRectF> places;
    /// The top margin of each drawing, which holds its title.
    std::vector<double> tops;
    double height = 0;
    double drawnArea = 0;
};

/// In a row or in a column, whichever shows the drawings larger.
[[nodiscard]] Arrangement bestArrangement(const std::vector<Depiction>& depictions, const QRectF& area);

} // namespace epure
