#pragma once

#include "core/mechanics/bending.h"
#include "core/problems/shaft/applied_loads.h"

namespace epure::shaft {

/// Deflections in mm; slopes and twist in rad.
struct ElasticLine {
    Piecewise verticalDeflection;
    Piecewise horizontalDeflection;
    Piecewise verticalSlope;
    Piecewise horizontalSlope;
    Piecewise twist;
};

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
    /// Only for a shaft with steps; its grid has the shoulders too.
    std::optional<ElasticLine> elastic;

    [[nodiscard]] Curve equivalentMoment(Theory theory) const;
};

/// How much of T² the theory adds to M².
[[nodiscard]] constexpr double torqueShare(Theory theory) {
    return theory == Theory::LargestShear ? 1 : 0.75;
}

/// E·I of each step, in N·mm².
[[nodiscard]] std::vector<RigidityStep> bendingRigidity(const std::vector<Step>& steps);
[[nodiscard]] Member memberOf(const Shaft& shaft);

/// `applied` matches the shaft's loads. The shaft must have passed checkLayout, and its steps must have
/// diameters.
[[nodiscard]] Statics solveStatics(const Shaft& shaft, const std::vector<AppliedLoad>& applied);

} // namespace epure::shaft
