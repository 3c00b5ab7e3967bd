#include "core/problems/shaft/applied_loads.h"

#include "core/problems/shaft/shaft_quantities.h"

namespace epure::shaft {
namespace {

void applyMesh(const Wheel& wheel, const Gear& gear, AppliedLoad& applied) {
    WheelForces& sizes = applied.wheel;
    const double separating = sizes.tangential * std::tan(radians(gear.pressureAngle));
    if (gear.coneAngle > 0) {
        const Vector3 cone = directionAt(gear.coneAngle);
        sizes.radial = separating * cone.x;
        sizes.axial = separating * cone.y;
    } else {
        sizes.radial = separating / std::cos(radians(gear.helixAngle));
        sizes.axial = sizes.tangential * std::tan(radians(gear.helixAngle));
    }
    const Vector3 outwards = directionAt(wheel.angle);
    const double fz = gear.thrust == Thrust::Rightwards ? sizes.axial : -sizes.axial;
    applied.components = {{quantities::ft.symbol, Vector3{-outwards.y, outwards.x, 0} *
                                                      std::copysign(sizes.tangential, applied.moment.z)},
                          {quantities::fr.symbol, outwards * -sizes.radial},
                          {quantities::fa.symbol, {0, 0, fz}}};
    const double radiusInMetres = wheel.diameter / 2000;
    applied.moment.x = -fz * radiusInMetres * outwards.y;
    applied.moment.y = -fz * radiusInMetres * outwards.x;
}

void applyPull(const Wheel& wheel, double factor, AppliedLoad& applied) {
    applied.wheel.pull = applied.wheel.tangential * factor;
    applied.components = {{quantities::pull.symbol, directionAt(wheel.angle) * applied.wheel.pull, false}};
}

void applyWheel(const Wheel& wheel, AppliedLoad& applied) {
    if (std::holds_alternative<Coupling>(wheel.drive))
        return;
    applied.wheel.tangential = 2000 * std::abs(applied.moment.z) / wheel.diameter;
    if (const auto* gear = std::get_if<Gear>(&wheel.drive))
        applyMesh(wheel, *gear, applied);
    else if (const auto* pulley = std::get_if<Pulley>(&wheel.drive))
        applyPull(wheel, (pulley->tensionRatio + 1) / (pulley->tensionRatio - 1), applied);
    else
        applyPull(wheel, std::get<Sprocket>(wheel.drive).pullFactor, applied);
    std::erase_if(applied.components, [](const NamedForce& named) { return named.force == Vector3{}; });
    for (const NamedForce& named : applied.components)
        applied.force = applied.force + named.force;
}

} // namespace

AppliedLoad apply(const Load& load, double torque) {
    AppliedLoad applied{.moment = {0, 0, torque}};
    if (const auto* wheel = std::get_if<Wheel>(&load.action)) {
        applyWheel(*wheel, applied);
    } else if (const auto* force = std::get_if<Force>(&load.action)) {
        applied.force = force->value;
    } else if (const auto* couple = std::get_if<Couple>(&load.action)) {
        applied.moment = {couple->mx, couple->my, 0};
    } else if (const auto* spread = std::get_if<Spread>(&load.action)) {
        (spread->plane == Plane::Vertical ? applied.force.y : applied.force.x) =
            (spread->q1 + spread->q2) / 2 * (spread->to - load.z);
    }
    return applied;
}

} // namespace epure::shaft
