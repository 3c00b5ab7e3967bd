#include "app/editor/canvas/hit_test.h"

#include <algorithm>
#include <ranges>

namespace epure {

std::vector<Handle> handlesAt(const FigureLayout& layout, QPointF point) {
    std::vector<Handle> found;
    for (const Handle& handle : layout.scheme.handles | std::views::reverse)
        if (handle.area.contains(point) &&
            std::ranges::find(found, handle.element, &Handle::element) == found.end())
            found.push_back(handle);
    return found;
}

std::optional<int> dimensionAt(const FigureLayout& layout, QPointF point) {
    // The narrowest dimension wins, since its number may have been moved over a wider neighbour.
    const std::vector<Dimension>& all = layout.scheme.dimensions;
    auto best = all.end();
    for (auto each = all.begin(); each != all.end(); ++each)
        if (each->area.contains(point) && (best == all.end() || each->area.width() < best->area.width()))
            best = each;
    return best == all.end() ? std::nullopt : std::optional(static_cast<int>(best - all.begin()));
}

const Quantity* titleAt(const FigureLayout& layout, QPointF point) {
    for (const PlacedDiagram& diagram : layout.diagrams)
        if (diagram.titleArea.adjusted(-3, -4, 3, 4).contains(point))
            return diagram.quantity;
    return nullptr;
}

const Quantity* diagramAt(const FigureLayout& layout, QPointF point) {
    const auto found = std::ranges::find_if(layout.diagrams, [&](const PlacedDiagram& diagram) {
        return point.y() > diagram.layout.band.area.top() && point.y() <= diagram.layout.band.area.bottom();
    });
    return found == layout.diagrams.end() ? nullptr : found->quantity;
}

} // namespace epure
