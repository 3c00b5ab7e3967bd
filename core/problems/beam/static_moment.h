#pragma once

#include "core/problems/beam/cross_section.h"

namespace epure::beam {

/// Derives, part by part, the static moment about the neutral axis of what a level cuts off a composite
/// section.
[[nodiscard]] Term writeStaticMoment(const CrossSection& section, double level, const Symbol& name,
                                     Sheet& sheet);

/// Says why the shear stress peaks at this level, if what it cuts off is just the tip of a triangle.
void explainPeakInTriangle(const CrossSection& section, double level, Sheet& sheet);

} // namespace epure::beam
