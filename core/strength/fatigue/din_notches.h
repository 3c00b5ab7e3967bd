#pragma once

#include "core/strength/fatigue/method.h"

namespace epure::fatigue {

/// A raiser's factors for one kind of stress.
struct DinFactor {
    /// β.
    Term notch = 1;
    /// α; 1 for a raiser that has none.
    double shape = 1;
    /// False if β already includes the roughness.
    bool countsRoughness = true;
};

struct DinFactors {
    DinFactor bending;
    DinFactor torsion;
};

/// The factors of the raiser with the largest β at this place, chosen separately for bending and torsion.
[[nodiscard]] std::variant<DinFactors, Problem> findDinFactors(const Context& context, const Limits& limits,
                                                               const std::vector<Notch>& notches);
/// α of a shoulder or a groove in tension; 1 for any other raiser.
[[nodiscard]] double dinShapeInTension(const Context& context, const std::vector<Notch>& notches);
/// lg(d/7.5)/lg 20, held between 0 and 1.
[[nodiscard]] Term dinSizeShare(double diameter, const Sheet& sheet);

} // namespace epure::fatigue
