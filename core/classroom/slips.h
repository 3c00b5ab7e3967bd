#pragma once

#include "core/working/working.h"

#include <map>

namespace epure {

enum class Slip : std::uint8_t {
    CarriedOn,
    OppositeSign,
    SineForCosine,
    RadiusForDiameter,
    MixedUnits,
    RpmForRadians,
    NoRadialForce,
    NoAxialCouple,
    LoadLeftOut,
    OtherTheory
};

struct Diagnosis {
    Slip slip;
    /// What was left out, or the earlier result in which the slip was made; none if it is in this very step.
    std::optional<Symbol> subject{};

    [[nodiscard]] Prose explanation() const;
};

/// Solves the working again with each usual slip made, until one gives what the student has at step `index`.
/// `typed` holds their values by step, and `precision` how near the value must come.
[[nodiscard]] std::optional<Diagnosis> diagnose(const std::vector<Derivation>& steps,
                                                const std::map<std::size_t, double>& typed, std::size_t index,
                                                double precision);

} // namespace epure
