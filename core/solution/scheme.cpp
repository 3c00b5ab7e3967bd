#include "core/solution/scheme.h"

#include "core/mechanics/grid.h"

#include <algorithm>

namespace epure {

const Part* Scheme::part(ElementId id) const {
    const auto found = std::ranges::find(parts, id, &Part::id);
    return found == parts.end() ? nullptr : &*found;
}

std::vector<double> Scheme::stations() const {
    std::vector<double> places{0, length};
    for (const Part& each : parts)
        places.insert(places.end(), {each.z, each.zEnd});
    std::ranges::sort(places);
    const auto samePlace = [this](double left, double right) {
        return right - left <= placeTolerance(length);
    };
    places.erase(std::ranges::unique(places, samePlace).begin(), places.end());
    return places;
}

} // namespace epure
