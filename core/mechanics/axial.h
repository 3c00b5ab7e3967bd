#pragma once

#include "core/mechanics/loads.h"

namespace epure {

/// A member that is only stretched or only twisted; the two obey the same equations. Any consistent units
/// will do.
struct AxialProblem {
    double length = 0;
    /// At different places, in any order. With none, the loads must balance.
    std::vector<double> walls{};
    std::vector<RigidityStep> steps{};
    std::vector<PointLoad> loads{};
    std::vector<SpreadLoad> spread{};
};

struct AxialSolution {
    /// What each wall exerts, in the problem's order.
    std::vector<double> reactions;
    /// The sum of what acts right of the cut.
    Piecewise force;
    /// Counted from the walls, or else from z = 0.
    Piecewise displacement;
};

[[nodiscard]] AxialSolution solveAxial(const AxialProblem& problem);

} // namespace epure
