#pragma once

#include "core/document/problem.h"
#include "core/problems/shaft/shaft.h"

#include <QStringList>

namespace epure::shaft {

/// ω = π·n/30: rpm to rad/s.
[[nodiscard]] inline Term angularSpeed(const Term& speed) {
    return piValue * speed / 30;
}
/// T = P/ω: kW and rad/s to N·m. 22 kW at 300 rpm is 700.3 N·m.
[[nodiscard]] inline Term torqueFromPower(const Term& power, const Term& angular) {
    return timesTenTo(power, 3) / angular;
}
[[nodiscard]] inline double powerFromTorque(double torque, double speed) {
    return torque * angularSpeed(speed).value() / 1000;
}

/// The torque that a load is given, with its sign; 0 for the wheel that takes the balance.
[[nodiscard]] double givenTorque(const Shaft& shaft, const Load& load);

/// The role of a wheel that applies this signed torque.
[[nodiscard]] Role roleFor(double torque, Rotation rotation);

struct TorqueBalance {
    /// The signed torque of each load, summing to zero unless there is a problem.
    std::vector<double> torques;
    std::optional<Problem> problem;
    QStringList warnings;
};

/// Gives the balance to the wheel that takes it. With no such wheel, an imbalance within 1 % of the largest
/// torque is taken for rounding and given to the largest. The shaft must have passed checkWheels.
[[nodiscard]] TorqueBalance balanceTorques(const Shaft& shaft);

} // namespace epure::shaft
