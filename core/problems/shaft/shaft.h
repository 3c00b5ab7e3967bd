#pragma once

#include "core/mechanics/loads.h"
#include "core/solution/scheme.h"

/// A shaft as numbers: lengths in mm, angles in degrees, forces in N, moments in N·m, power in kW.
namespace epure::shaft {

enum class Theory : std::uint8_t { LargestShear, DistortionEnergy };
enum class Role : std::uint8_t { Input, Output };
enum class Thrust : std::uint8_t { Rightwards, Leftwards };

struct Bearing {
    ElementId id = ElementId::Root;
    QString name{};
    double z = 0;
    bool markedForThrust = false;
};

struct Gear {
    double pressureAngle = 20;
    double helixAngle = 0;
    double coneAngle = 0;
    Thrust thrust = Thrust::Rightwards;
};

struct Pulley {
    double tensionRatio = 2;
};

struct Sprocket {
    double pullFactor = 1.15;
};

struct Coupling {};

struct Wheel {
    std::variant<Gear, Pulley, Sprocket, Coupling> drive{};
    double diameter = 0;
    double angle = 0;
    /// The wheel that takes the balance may leave it open.
    std::optional<Role> role{};
    std::optional<double> power{};
    std::optional<double> torque{};

    [[nodiscard]] bool takesBalance() const { return !power && !torque; }
};

struct Force {
    Vector3 value{};
};

struct Couple {
    double mx = 0;
    double my = 0;
};

struct Torque {
    double value = 0;
};

/// It runs from the load's `z` to `to`, in N/mm.
struct Spread {
    double to = 0;
    double q1 = 0;
    double q2 = 0;
    Plane plane = Plane::Vertical;
};

struct Load {
    ElementId id = ElementId::Root;
    QString name{};
    double z = 0;
    std::variant<Wheel, Force, Couple, Torque, Spread> action{};
};

struct Shaft {
    double length = 0;
    /// In rpm; 0 when it is not given.
    double speed = 0;
    Rotation rotation = Rotation::CounterClockwise;
    Theory theory = Theory::DistortionEnergy;
    std::vector<Bearing> bearings{};
    std::vector<Load> loads{};

    /// The index of the bearing that holds the shaft along its axis: the marked one, or else the first.
    [[nodiscard]] std::size_t thrustBearing() const {
        for (std::size_t index = 0; index < bearings.size(); ++index)
            if (bearings[index].markedForThrust)
                return index;
        return 0;
    }
};

} // namespace epure::shaft
