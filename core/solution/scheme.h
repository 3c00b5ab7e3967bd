#pragma once

#include "core/document/document.h"
#include "core/mechanics/vector3.h"

namespace epure {

enum class Shape : std::uint8_t { Bearing, Gear, Pulley, Sprocket, Coupling, Force, Couple, Torque, Spread };

/// Seen from the right end.
enum class Rotation : std::uint8_t { CounterClockwise, Clockwise };

/// The horizontal plane holds forces along x, the vertical one along y.
enum class Plane : std::uint8_t { Horizontal, Vertical };

struct NamedForce {
    Text symbol;
    Vector3 force;
    /// A gear's forces act at the mesh point; the pull of a belt or a chain is taken at the axis.
    bool atRim = true;

    bool operator==(const NamedForce&) const = default;
};

/// One element as it is drawn. Lengths are in mm, angles in degrees, forces in N and moments in N·m.
struct Part {
    ElementId id = ElementId::Root;
    QString name{};
    Shape shape = Shape::Force;
    double z = 0;
    /// The right end of a spread load; otherwise equal to `z`.
    double zEnd = 0;

    /// What the element exerts on the member, reduced to the axis; zero while it is unknown.
    Vector3 force{};
    /// The couples of the vertical (x) and horizontal (y) planes, and the torque (z).
    Vector3 moment{};

    double diameter = 0;
    double angle = 0;
    double helixAngle = 0;
    /// Positive when the cone widens to the right.
    double coneAngle = 0;
    std::vector<NamedForce> wheelForces{};

    double q1 = 0;
    double q2 = 0;
    Plane plane = Plane::Vertical;

    bool takesThrust = false;

    /// Whether it has a rim, an angle and so an end view.
    [[nodiscard]] bool hasRim() const {
        return shape == Shape::Gear || shape == Shape::Pulley || shape == Shape::Sprocket;
    }
};

/// What is drawn of a member, solvable or not. Elements with an unreadable position or size are left out.
struct Scheme {
    /// 0 when it cannot be read.
    double length = 0;
    Rotation rotation = Rotation::CounterClockwise;
    std::vector<Part> parts;

    [[nodiscard]] const Part* part(ElementId id) const;
    /// The ends and every element's position, left to right, each once.
    [[nodiscard]] std::vector<double> stations() const;
};

} // namespace epure
