#pragma once

#include "core/drawing/shaft_drawing.h"

namespace epure {

/// The steps cut into seats, seal tracks and plain lengths, with their uses and keyways but no tolerances
/// yet.
[[nodiscard]] std::vector<Surface> surfacesOf(const Scheme& scheme, const Solution& solution, Sheet& sheet);

} // namespace epure
