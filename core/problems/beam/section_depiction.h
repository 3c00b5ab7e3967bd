#pragma once

#include "core/problems/beam/beam_stresses.h"

namespace epure::beam {

/// The figures as they are entered, which can be dragged. `axis` is the centroid's level, if it is known.
[[nodiscard]] Depiction depictComposite(const SectionInput& input, std::optional<double> axis);
/// The section with σ and τ over its height.
[[nodiscard]] Depiction depictStresses(const SectionStresses& stresses, const Notation& notation = {});

} // namespace epure::beam
