#include "core/mechanics/grid.h"

#include <algorithm>
#include <cmath>

namespace epure {

Grid::Grid(double length, std::vector<double> places) {
    const double tolerance = placeTolerance(length);
    std::ranges::sort(places);
    std::vector<double> breaks;
    breaks.reserve(places.size() + 2);
    breaks.push_back(0);
    for (const double z : places)
        if (z - tolerance > breaks.back() && z + tolerance < length)
            breaks.push_back(z);
    breaks.push_back(length);
    m_breaks = std::make_shared<const std::vector<double>>(std::move(breaks));
}

std::size_t Grid::breakFrom(double z) const {
    const auto found = std::ranges::lower_bound(*m_breaks, z - placeTolerance(length()));
    return std::min(static_cast<std::size_t>(found - m_breaks->begin()), pieceCount());
}

std::optional<std::size_t> Grid::breakAt(double z) const {
    const std::size_t index = breakFrom(z);
    if (std::abs(start(index) - z) > placeTolerance(length()))
        return std::nullopt;
    return index;
}

} // namespace epure
