#pragma once

#include "core/mechanics/loads.h"

namespace epure {

/// A rigid support that stops deflection and leaves rotation free.
struct Support {
    double z = 0;
};

/// A straight Euler–Bernoulli member. Any consistent units will do.
struct Member {
    double length = 0;
    /// Two or more, at different places, in any order.
    std::vector<Support> supports;
    /// Left to right, the first from 0. With none, E·I is 1 throughout.
    std::vector<RigidityStep> steps;

    /// The grid of this member with further breaks at `loadPlaces`.
    [[nodiscard]] Grid gridWith(std::vector<double> loadPlaces) const;
};

struct Bending {
    /// The force of each support on the member, in the member's order.
    std::vector<double> reactions;
    /// The sum of the forces left of the cut.
    Piecewise shear;
    /// Positive when it sags.
    Piecewise moment;
    Piecewise slope;
    Piecewise deflection;
};

/// Solves one plane exactly, in time linear in the number of breaks. `grid` must have a break at every
/// support, step and load. Throws std::invalid_argument unless the supports stand at two or more places, one
/// at each.
[[nodiscard]] Bending solveBending(const Member& member, const PlaneLoads& loads, const Grid& grid);

} // namespace epure
