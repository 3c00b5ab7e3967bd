#pragma once

#include "core/mechanics/bending.h"
#include "core/problems/beam/beam.h"
#include "core/solution/solution.h"

namespace epure::beam {

/// Adds the bent axis, the slopes and the curvature, and writes them stretch by stretch. `bending` was solved
/// with the steps' rigidities or, on a beam with no steps, with E·I = 1; only then is `inertia` used.
void addDeflections(const Beam& beam, const Bending& bending, const Term& inertia, Solution& solution,
                    Sheet& sheet);

} // namespace epure::beam
