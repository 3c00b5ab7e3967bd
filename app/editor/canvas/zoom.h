#pragma once

#include "app/figures/picture/z_scale.h"

#include <algorithm>
#include <optional>

namespace epure {

/// The view moved back inside `whole`; nothing once it shows all of it.
[[nodiscard]] inline std::optional<ZRange> keptWithin(ZRange view, ZRange whole) {
    if (view.size() >= whole.size() * 0.999)
        return std::nullopt;
    const double from = std::clamp(view.from, whole.from, whole.to - view.size());
    return ZRange{from, from + view.size()};
}

/// The view magnified by `factor` while `pivot` stays where it is on the screen.
[[nodiscard]] inline std::optional<ZRange> zoomed(ZRange view, ZRange whole, double factor, double pivot) {
    constexpr double mostMagnification = 1000;
    factor = std::min(factor, view.size() * mostMagnification / whole.size());
    return keptWithin({pivot - (pivot - view.from) / factor, pivot + (view.to - pivot) / factor}, whole);
}

} // namespace epure
