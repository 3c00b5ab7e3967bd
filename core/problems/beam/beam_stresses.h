#pragma once

#include "core/problems/beam/cross_section.h"

namespace epure::beam {

/// A stress over the height of a section. In each point, x is the stress and y the level.
struct StressProfile {
    QList<QPointF> curve;
    /// The values to be written beside it.
    QList<QPointF> marks;
};

struct SectionStresses {
    /// The section as it works, which may be upside down.
    CrossSection section;
    /// At the largest bending moment, and at the largest shear force.
    StressProfile normal{};
    StressProfile shear{};
};

/// Writes and checks the normal and shear stresses, and adds the section's results to the solution.
[[nodiscard]] SectionStresses checkSection(const Beam& beam, CrossSection section, Solution& solution,
                                           Sheet& sheet);

} // namespace epure::beam
