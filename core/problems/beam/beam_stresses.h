#pragma once

#include "core/problems/beam/shear_stresses.h"

namespace epure::beam {

struct SectionStresses {
    /// The section as it is mounted, which may be upside down.
    CrossSection section;
    /// At the largest bending moment, and at the largest shear force.
    StressProfile normal{};
    StressProfile shear{};
};

/// Writes and checks the normal and shear stresses, and adds the section's results to the solution.
[[nodiscard]] SectionStresses checkSection(const Beam& beam, CrossSection section, Solution& solution,
                                           Sheet& sheet);

} // namespace epure::beam
