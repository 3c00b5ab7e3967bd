#pragma once

#include "core/mechanics/piecewise.h"

namespace epure {

/// A force, a couple or a torque at one place.
struct PointLoad {
    double z = 0;
    double value = 0;
};

/// Force per length, changing linearly from `q1` at `from` to `q2` at `to`.
struct SpreadLoad {
    double from = 0;
    double to = 0;
    double q1 = 0;
    double q2 = 0;
};

/// The loads of one bending plane, drawn with z to the right: forces are positive upward, couples
/// counter-clockwise.
struct PlaneLoads {
    std::vector<PointLoad> forces;
    std::vector<PointLoad> couples;
    std::vector<SpreadLoad> spread;
    /// The couples that act on the left part if they stand on a hinge. Other couples act on the right part.
    std::vector<PointLoad> leftOfHinges{};

    /// The positions that a grid must have as breaks to carry these loads.
    [[nodiscard]] std::vector<double> places() const;
    /// The largest force that is only rounding noise beside these loads, on a member this long.
    [[nodiscard]] double noise(double length) const;
};

[[nodiscard]] inline double withoutNoise(double value, double noise) {
    return value >= -noise && value <= noise ? 0 : value;
}

/// The total load at each break of the grid. Loads that cancel give exactly zero.
[[nodiscard]] std::vector<double> totalsAtBreaks(const Grid& grid, const std::vector<PointLoad>& loads);

/// The total force per length on each piece of the grid.
[[nodiscard]] Piecewise intensityOf(const Grid& grid, const std::vector<SpreadLoad>& loads);

/// A rigidity (E·I, G·Ip or E·A) from `from` up to the next step.
struct RigidityStep {
    double from = 0;
    double rigidity = 1;
};

/// One over the rigidity on each piece of the grid; 1 with no steps.
[[nodiscard]] std::vector<double> compliancesOn(const Grid& grid, const std::vector<RigidityStep>& steps);

/// The integral of force over rigidity from z = 0: twist from torque, or elongation from axial force.
[[nodiscard]] Piecewise displacementFrom(const Piecewise& force, const std::vector<RigidityStep>& steps);

/// The sum of the loads right of the cut: torque T from torques, axial force N from axial forces.
[[nodiscard]] Piecewise sumRightOfCut(const Grid& grid, const std::vector<PointLoad>& loads);

} // namespace epure
