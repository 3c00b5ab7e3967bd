#pragma once

#include "core/problems/shaft/applied_loads.h"

namespace epure::shaft {

/// Forces in N and moments in N·m, all on one grid.
struct Statics {
    /// In the order of the bearings.
    std::vector<Vector3> reactions;
    Piecewise torque;
    Piecewise axialForce;
    Piecewise verticalShear;
    Piecewise horizontalShear;
    Piecewise verticalMoment;
    Piecewise horizontalMoment;
};

/// `applied` matches the shaft's loads. The shaft must have passed checkLayout.
[[nodiscard]] Statics solveStatics(const Shaft& shaft, const std::vector<AppliedLoad>& applied);

} // namespace epure::shaft
