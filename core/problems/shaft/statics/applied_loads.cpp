#include "core/problems/shaft/applied_loads.h"

#include "core/problems/shaft/shaft_quantities.h"
#include "core/problems/shaft/shaft_schema.h"

namespace epure::shaft {
namespace {

/// Reduces the forces at one wheel's rim to the axis.
class WheelReduction {
public:
    WheelReduction(const Load& load, const Wheel& wheel, AppliedLoad& applied, Sheet& sheet)
        : m_wheel(wheel), m_name(shortened(load.name)), m_applied(applied), m_sheet(sheet),
          m_angle(sheet.given(symbol(symbols::meshAngle, m_name), wheel.angle, Unit::Degree)),
          m_diameter(sheet.given(symbol(symbols::diameter, m_name), wheel.diameter, Unit::Millimetre)) {}

    void apply() {
        m_sheet.say(Tr::tr("The tangential force is"));
        const Term tangential =
            force(symbols::tangentialForce,
                  2 *
                      timesTenTo(m_sheet.found(symbol(symbols::torque, m_name), std::abs(m_applied.moment.z),
                                               Unit::NewtonMetre),
                                 3) /
                      m_diameter);
        m_applied.wheel.tangential = tangential.value();
        if (const auto* gear = std::get_if<Gear>(&m_wheel.drive)) {
            applyMesh(*gear, tangential);
        } else if (const auto* pulley = std::get_if<Pulley>(&m_wheel.drive)) {
            const Term k = m_sheet.given(symbol(symbols::tensionRatio), pulley->tensionRatio);
            m_sheet.say(Tr::tr("The tight side of the belt pulls {k} times as hard as the slack one, so the "
                               "two load the shaft with"));
            applyPull(tangential * (k + 1) / (k - 1));
        } else {
            m_sheet.say(Tr::tr(
                "With the sag of the chain counted by the factor {pull_factor}, its pull on the shaft is"));
            applyPull(
                m_sheet.given(symbol(symbols::pullFactor), std::get<Sprocket>(m_wheel.drive).pullFactor) *
                tangential);
        }
        std::erase_if(m_applied.components, [](const NamedForce& named) { return named.force == Vector3{}; });
    }

private:
    Term force(const Meaning& meaning, const Term& formula, AxisIndex axis = AxisIndex::None) {
        return m_sheet.isWritten()
                   ? m_sheet.derive(symbol(meaning, m_name).along(axis), formula, Unit::Newton)
                   : formula;
    }

    /// The radial and the axial force.
    std::pair<Term, Term> toothForces(const Gear& gear, const Term& tangential) {
        const Term separating = tangential * tangent(m_sheet.given(symbol(symbols::pressureAngle),
                                                                   gear.pressureAngle, Unit::Degree));
        if (gear.coneAngle > 0) {
            const Term cone = m_sheet.given(symbol(symbols::coneAngle), gear.coneAngle, Unit::Degree);
            m_sheet.say(Tr::tr("The radial and the axial force of a bevel gear are"));
            return {force(symbols::radialForce, separating * cosine(cone)),
                    force(symbols::thrustForce, separating * sine(cone))};
        }
        if (gear.helixAngle > 0) {
            const Term helix = m_sheet.given(symbol(symbols::helixAngle), gear.helixAngle, Unit::Degree);
            m_sheet.say(Tr::tr("The radial and the axial force of a helical gear are"));
            return {force(symbols::radialForce, separating / cosine(helix)),
                    force(symbols::thrustForce, tangential * tangent(helix))};
        }
        if (gear.pressureAngle == 0)
            return {};
        m_sheet.say(Tr::tr("The radial force is"));
        return {force(symbols::radialForce, separating), 0};
    }

    void applyMesh(const Gear& gear, const Term& tangential) {
        const auto [radial, axial] = toothForces(gear, tangential);
        m_applied.wheel.radial = radial.value();
        m_applied.wheel.axial = axial.value();
        const bool turnsBack = m_applied.moment.z < 0;
        Sum alongX;
        Sum alongY;
        alongX.add(tangential * sine(m_angle), !turnsBack);
        alongY.add(tangential * cosine(m_angle), turnsBack);
        if (radial.value() != 0) {
            alongX.add(radial * cosine(m_angle), true);
            alongY.add(radial * sine(m_angle), true);
        }
        project(alongX.total(), alongY.total());
        if (axial.value() != 0)
            applyThrust(gear.thrust == Thrust::Rightwards ? axial : -axial);
        const Vector3 outwards = directionAt(m_wheel.angle);
        m_applied.components = {
            {quantities::ft.symbol,
             Vector3{-outwards.y, outwards.x, 0} * std::copysign(tangential.value(), m_applied.moment.z)},
            {quantities::fr.symbol, outwards * -radial.value()},
            {quantities::fa.symbol, {0, 0, m_applied.force.z}}};
    }

    void applyThrust(const Term& thrust) {
        m_sheet.say(Tr::tr("The axial force acts at the pitch radius, and so adds couples in the vertical "
                           "and horizontal planes:"));
        const Term fz = force(symbols::force, thrust, AxisIndex::Z);
        const auto couple = [&](AxisIndex axis, const Term& share) {
            return m_sheet
                .derive(symbol(symbols::couple, m_name).along(axis),
                        -fz * (timesTenTo(m_diameter, -3) / 2) * share, Unit::NewtonMetre)
                .value();
        };
        m_applied.force.z = fz.value();
        m_applied.moment.x = couple(AxisIndex::AboutX, sine(m_angle));
        m_applied.moment.y = couple(AxisIndex::AboutY, cosine(m_angle));
    }

    void applyPull(const Term& formula) {
        const Term pull = force(symbols::pull, formula);
        m_applied.wheel.pull = pull.value();
        project(pull * cosine(m_angle), pull * sine(m_angle));
        m_applied.components = {{quantities::pull.symbol, m_applied.force, false}};
    }

    void project(const Term& alongX, const Term& alongY) {
        m_sheet.say(Tr::tr("The projections on the axes (figure %1) are"), {m_sheet.nextFigure()});
        m_applied.force.x = force(symbols::force, alongX, AxisIndex::X).value();
        m_applied.force.y = force(symbols::force, alongY, AxisIndex::Y).value();
    }

    const Wheel& m_wheel;
    QString m_name;
    AppliedLoad& m_applied;
    Sheet& m_sheet;
    Term m_angle;
    Term m_diameter;
};

void applyWheel(const Load& load, const Wheel& wheel, AppliedLoad& applied, Sheet& sheet) {
    if (!wheel.hasRim())
        return;
    if (!sheet.isWritten())
        return WheelReduction(load, wheel, applied, sheet).apply();
    sheet.focusOn({load.id});
    const QString title = wheelType(wheel).label.translated() + u' ' + load.name;
    sheet.subsection(title);
    WheelReduction(load, wheel, applied, sheet).apply();
    sheet.add(
        block::Figure{.caption = Prose::of(Tr::tr("%1 and its forces, seen from the right end"), {title}),
                      .subject = block::Figure::Subject::EndView,
                      .focus = {load.id}});
}

} // namespace

const ElementType& wheelType(const Wheel& wheel) {
    // In the order of Wheel::drive.
    constexpr std::array all{&types::gear, &types::pulley, &types::sprocket, &types::coupling};
    return *all.at(wheel.drive.index());
}

AppliedLoad apply(const Load& load, double torque, Sheet& sheet) {
    AppliedLoad applied{.moment = {0, 0, torque}};
    if (const Wheel* wheel = load.wheel()) {
        applyWheel(load, *wheel, applied, sheet);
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
