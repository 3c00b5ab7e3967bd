#pragma once

#include "core/mechanics/loads.h"
#include "core/member/step.h"
#include "core/strength/fatigue_input.h"
#include "core/strength/round_section.h"
#include "core/strength/sizing.h"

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
    /// A row of the catalogue, and the ratings in N that replace its own.
    std::optional<std::size_t> designation{};
    std::optional<double> dynamicRating{};
    std::optional<double> staticRating{};
    /// In rad.
    std::optional<double> maxSlope{};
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
    [[nodiscard]] bool hasRim() const { return !std::holds_alternative<Coupling>(drive); }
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
    /// In kg; it counts only for the critical speeds.
    double mass = 0;
    std::optional<double> keyLength{};
    std::optional<double> maxDeflection{};
    /// In rad.
    std::optional<double> maxSlope{};

    /// Null for any other load.
    [[nodiscard]] const Wheel* wheel() const { return std::get_if<Wheel>(&action); }
};

using member::Step;

/// Slopes are in rad, and the margin in percent.
struct StiffnessLimits {
    ElementId id = ElementId::Root;
    std::optional<double> deflection{};
    double slopeAtWheels = 0;
    double slopeAtBearings = 0;
    double speedMargin = 0;
};

enum class BearingSeries : std::uint8_t { Any, Light, Medium };

struct BearingCheck {
    ElementId id = ElementId::Root;
    /// In hours.
    double life = 0;
    BearingSeries series = BearingSeries::Any;
    double serviceFactor = 1;
    double temperatureFactor = 1;
};

struct KeyCheck {
    ElementId id = ElementId::Root;
    /// In MPa.
    double allowable = 0;
};

struct Shaft {
    double length = 0;
    /// In rpm; 0 when it is not given.
    double speed = 0;
    Rotation rotation = Rotation::CounterClockwise;
    Theory theory = Theory::DistortionEnergy;
    std::vector<Bearing> bearings{};
    std::vector<Load> loads{};
    Material material{};
    Sizing sizing{};
    /// Left to right; none while the diameters are unknown.
    std::vector<Step> steps{};
    std::optional<fatigue::Check> fatigue{};
    std::optional<StiffnessLimits> stiffness{};
    std::optional<BearingCheck> bearingCheck{};
    std::optional<KeyCheck> keyCheck{};

    /// The index of the bearing that holds the shaft along its axis: the marked one, or else the first.
    [[nodiscard]] std::size_t thrustBearing() const {
        for (std::size_t index = 0; index < bearings.size(); ++index)
            if (bearings[index].markedForThrust)
                return index;
        return 0;
    }
};

} // namespace epure::shaft
