#pragma once

#include "core/mechanics/loads.h"

namespace epure {

/// A rigid support that stops deflection; a fixed one stops rotation too.
struct Support {
    double z = 0;
    bool isFixed = false;
};

/// A straight Euler–Bernoulli member. Any consistent units will do.
struct Member {
    double length = 0;
    /// At different places, in any order.
    std::vector<Support> supports;
    /// Left to right, the first from 0. With none, E·I is 1 throughout.
    std::vector<RigidityStep> steps;
    /// Different places inside the member, none of them at a fixed support.
    std::vector<double> hinges{};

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
    /// The couple of each support on the member, counter-clockwise; zero unless it is fixed.
    std::vector<double> couples{};
};

/// Solves one plane exactly; on plain supports, in time linear in the number of breaks. `grid` must have a
/// break at every support, hinge, step and load. Throws std::invalid_argument for a mechanism, or for two
/// supports at one place.
[[nodiscard]] Bending solveBending(const Member& member, const PlaneLoads& loads, const Grid& grid);

} // namespace epure
