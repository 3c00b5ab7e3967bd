#pragma once

#include "core/mechanics/bending.h"
#include "core/problems/beam/beam.h"
#include "core/solution/solution.h"

namespace epure::beam {

/// Adds the bent axis, the slopes and the curvature, and writes them stretch by stretch. `bending` was solved
/// with the rigidities of the beam's steps, or else with 1; `inertia` is then that of its one section.
void addDeflections(const Beam& beam, const Bending& bending, const Term& inertia, Solution& solution,
                    Sheet& sheet);

} // namespace epure::beam
