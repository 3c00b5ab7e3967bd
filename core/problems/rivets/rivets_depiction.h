#pragma once

#include "core/solution/depiction.h"

namespace epure::rivets {

/// Sizes in mm, the force in N.
struct Pattern {
    double force;
    double diameter;
    double width;
    double thickness;
    int planes;
    int count;
    /// The most that one row has.
    int holes;
    /// The number of rivets drawn is not the real number.
    bool isSchematic = false;
};

/// The joint from the side and from above, at the usual pitch of 3d along the force.
[[nodiscard]] Depiction depictPattern(const Pattern& pattern);

} // namespace epure::rivets
