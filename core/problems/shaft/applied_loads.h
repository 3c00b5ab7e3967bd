#pragma once

#include "core/problems/shaft/shaft.h"

namespace epure::shaft {

/// The sizes of a wheel's forces, in N.
struct WheelForces {
    double tangential = 0;
    double radial = 0;
    double axial = 0;
    /// Of a belt or a chain.
    double pull = 0;
};

/// What one load does to the shaft, reduced to its axis.
struct AppliedLoad {
    /// For a spread load, its resultant.
    Vector3 force{};
    /// The couples mx and my, and the torque.
    Vector3 moment{};
    WheelForces wheel{};
    /// The forces that add up to `force`, where a wheel has them.
    std::vector<NamedForce> components{};
};

/// `torque` is the load's signed torque after balancing. Ft = 2T/d; the other formulas are in the manual's
/// methods page.
[[nodiscard]] AppliedLoad apply(const Load& load, double torque);

} // namespace epure::shaft
