#include "core/member/actions.h"

#include "core/text/numbers.h"

#include <algorithm>

namespace epure {
namespace {

using Form = Action::Form;

/// `letter` is used only for a part that names its place, such as a wheel; the name then becomes the index.
Symbol symbolFor(const Part& part, const Meaning& letter, AxisIndex axis) {
    if (part.namesItsPlace())
        return symbol(letter, part.shortName()).along(axis);
    return part.nameAsSymbol().along(axis);
}

Symbol forceSymbol(const Part& part, AxisIndex axis) {
    return symbolFor(part, part.isSupport() ? symbols::reaction : symbols::force, axis);
}

std::vector<Action> leftToRight(std::vector<Action> actions) {
    std::ranges::stable_sort(actions, {}, &Action::z);
    return actions;
}

Symbol momentSymbol(const Part& part, bool isTorque, AxisIndex axis) {
    return part.shape == Shape::Wall ? part.reactiveMoment(isTorque)
                                     : symbolFor(part, isTorque ? symbols::torque : symbols::couple, axis);
}

void addSpread(const Part& part, std::vector<Action>& actions) {
    if (part.q1 != 0 || part.q2 != 0)
        actions.push_back({Form::Spread, &part, part.nameAsSymbol(), part.z, part.q1, part.zEnd, part.q2});
}

/// The terms of an internal force from what acts on one part.
Sum sumBeside(const Scheme& scheme, const Diagram& diagram, Cut cut, Side part, const Sheet& sheet) {
    const auto beside = [&](const std::vector<Action>& all) {
        return actionsBeside(all, cut, part, scheme.length);
    };
    const bool isLeft = part == Side::Left;
    switch (diagram.role) {
    case DiagramRole::Bending:
        return sumOfMoments(beside(actionsIn(scheme, diagram.plane)), cut.z, sheet, isLeft);
    case DiagramRole::Torque:
        return sumOfTorques(beside(torquesOn(scheme)), sheet, isLeft != diagram.isReversed);
    case DiagramRole::Axial:
        return sumOfForces(beside(axialForcesOn(scheme)), sheet, isLeft);
    default:
        return sumOfForces(beside(actionsIn(scheme, diagram.plane)), sheet, !isLeft);
    }
}

} // namespace

std::pair<Term, Term> intensitiesOf(const Action& spread, const Sheet& sheet) {
    const auto named = [&](char16_t mark, double value) {
        return signedSize(
            sheet.found(spread.value == spread.endValue ? spread.symbol : spread.symbol.primed(mark), value,
                        Unit::NewtonPerMillimetre));
    };
    return {named(u'′', spread.value), named(u'″', spread.endValue)};
}

PlaneLoads loadsOf(const std::vector<Action>& actions, double unit) {
    PlaneLoads loads;
    for (const Action& action : actions) {
        if (action.form == Form::Spread) {
            loads.spread.push_back(
                {action.z / unit, action.to / unit, action.value * unit, action.endValue * unit});
        } else if (action.form == Form::Force) {
            loads.forces.push_back({action.z / unit, action.value});
        } else {
            loads.couples.push_back({action.z / unit, action.value * (1000 / unit)});
            if (action.part && action.part->side == Side::Left)
                loads.leftOfHinges.push_back(loads.couples.back());
        }
    }
    return loads;
}

Term Resultant::armTo(double place, const Sheet& sheet) const {
    if (!span)
        return sheet.distance(z, place);
    const auto [near, far] = z > place ? *span : std::pair{span->second, span->first};
    const Term width = sheet.distance(near, far);
    const long sixths = std::lround(6 * (z - near) / (far - near));
    Term within = width / (sixths == 3 ? 2 : 3);
    if (sixths == 4)
        within = 2 * width / 3;
    const Term gap = sheet.distance(near, place);
    if (gap.value() == 0)
        return within;
    return (near > place) == (z > place) ? gap + within : within - gap;
}

std::vector<Resultant> resultantsOf(const Action& action, const Sheet& sheet) {
    if (action.form == Form::Force)
        return {{action.on(sheet), action.z}};
    if (action.form == Form::Couple)
        return {};
    const double width = action.to - action.z;
    const auto force = [&](const Term& intensity) {
        return timesTenTo(intensity, 3) * sheet.distance(action.z, action.to);
    };
    const std::pair span{action.z, action.to};
    const auto [first, last] = intensitiesOf(action, sheet);
    if (action.value == action.endValue)
        return {{force(first), action.z + width / 2, span}};
    std::vector<Resultant> resultants;
    if (action.value != 0)
        resultants.push_back({force(first), action.z + width / 2, span});
    resultants.push_back(
        {force(action.value == 0 ? last : last - first) / 2, action.z + 2 * width / 3, span});
    return resultants;
}

Sum sumOfTorques(const std::vector<Action>& actions, const Sheet& sheet, bool negated) {
    Sum sum;
    for (const Action& action : actions)
        sum.add(action.on(sheet), negated);
    return sum;
}

std::vector<Action> actionsIn(const Scheme& scheme, Plane plane) {
    const bool vertical = plane == Plane::Vertical;
    const auto axis = [&](AxisIndex ofVertical, AxisIndex ofHorizontal) {
        if (scheme.plane)
            return AxisIndex::None;
        return vertical ? ofVertical : ofHorizontal;
    };
    std::vector<Action> actions;
    for (const Part& part : scheme.parts) {
        if (part.shape == Shape::Spread) {
            if (part.plane == plane && !part.isAxial)
                addSpread(part, actions);
            continue;
        }
        if (const double force = vertical ? part.force.y : part.force.x; force != 0 || part.isSupport())
            actions.push_back({Form::Force, &part,
                               scheme.isOnePlaneOfShaft() && part.symbol
                                   ? *part.symbol
                                   : forceSymbol(part, axis(AxisIndex::Y, AxisIndex::X)),
                               part.z, force});
        if (const double couple = vertical ? part.moment.x : part.moment.y;
            couple != 0 || part.shape == Shape::Wall)
            actions.push_back({Form::Couple, &part,
                               momentSymbol(part, false, axis(AxisIndex::AboutX, AxisIndex::AboutY)), part.z,
                               couple});
    }
    return leftToRight(std::move(actions));
}

std::vector<Action> torquesOn(const Scheme& scheme) {
    std::vector<Action> actions;
    for (const Part& part : scheme.parts)
        if (part.moment.z != 0 || part.shape == Shape::Wall)
            actions.push_back({.form = Form::Couple,
                               .part = &part,
                               .symbol = momentSymbol(part, true, {}),
                               .z = part.z,
                               .value = part.moment.z});
    return leftToRight(std::move(actions));
}

std::vector<Action> axialForcesOn(const Scheme& scheme) {
    std::vector<Action> actions;
    for (const Part& part : scheme.parts) {
        if (part.isAxial)
            addSpread(part, actions);
        else if (part.force.z != 0 || part.shape == Shape::Wall)
            actions.push_back({Form::Force, &part,
                               forceSymbol(part, scheme.plane ? AxisIndex::None : AxisIndex::Z), part.z,
                               part.force.z});
    }
    return leftToRight(std::move(actions));
}

std::vector<Action> actionsBeside(const std::vector<Action>& actions, Cut cut, Side kept, double length) {
    const double tolerance = placeTolerance(length);
    const double edge = cut.z + (cut.side == Side::Left ? -tolerance : tolerance);
    std::vector<Action> beside;
    for (Action action : actions) {
        const bool isSpread = action.form == Form::Spread;
        if (isSpread && action.z < cut.z - tolerance && action.to > cut.z + tolerance) {
            const double atCut =
                std::lerp(action.value, action.endValue, (cut.z - action.z) / (action.to - action.z));
            (kept == Side::Left ? action.to : action.z) = cut.z;
            (kept == Side::Left ? action.endValue : action.value) = atCut;
        }
        if (((isSpread ? (action.z + action.to) / 2 : action.z) < edge) == (kept == Side::Left))
            beside.push_back(action);
    }
    return beside;
}

Sum sumOfForces(const std::vector<Action>& actions, const Sheet& sheet, bool negated) {
    Sum sum;
    for (const Action& action : actions)
        for (const Resultant& resultant : resultantsOf(action, sheet))
            sum.add(resultant.force, negated);
    return sum;
}

Sum sumOfMoments(const std::vector<Action>& actions, double z, const Sheet& sheet, bool negated) {
    Sum sum;
    for (const Action& action : actions) {
        if (action.form == Form::Couple)
            sum.add(action.on(sheet), negated);
        for (const Resultant& resultant : resultantsOf(action, sheet))
            if (const Term arm = resultant.armTo(z, sheet); arm.value() != 0)
                sum.add(resultant.force * arm, (resultant.z < z) != negated);
    }
    return sum;
}

std::optional<Term> internalForce(const Scheme& scheme, const Diagram& diagram, Cut cut, const Sheet& sheet,
                                  std::optional<Side> kept) {
    const DiagramRole role = diagram.role;
    if (role != DiagramRole::Bending && role != DiagramRole::Shear && role != DiagramRole::Torque &&
        role != DiagramRole::Axial)
        return std::nullopt;
    return sumBeside(scheme, diagram, cut, kept ? *kept : simplerSide(scheme, diagram, cut), sheet).total();
}

Side simplerSide(const Scheme& scheme, const Diagram& diagram, Cut cut) {
    const Sheet silent(Sheet::Mode::Silent);
    return std::ranges::min({Side::Left, Side::Right}, {},
                            [&](Side part) { return sumBeside(scheme, diagram, cut, part, silent).count(); });
}

Term bendingMoment(const std::vector<Action>& actions, Cut cut, double length, const Sheet& sheet) {
    const auto from = [&](Side part) {
        return sumOfMoments(actionsBeside(actions, cut, part, length), cut.z, sheet, part == Side::Left);
    };
    return std::ranges::min({from(Side::Left), from(Side::Right)}, {}, &Sum::count).total();
}

std::vector<Action> seeking(std::vector<Action> actions, const Action& wanted) {
    for (Action& action : actions)
        action.isSought = action.isSameAs(wanted);
    std::erase_if(actions, [](const Action& action) {
        return !action.isSought && action.value == 0 && action.endValue == 0;
    });
    return actions;
}

void writeReaction(const Action& reaction, const Term& formula, Sheet& sheet) {
    static constexpr Text atLength =
        QT_TRANSLATE_NOOP("Epure", "The minus means that %1 points the other way. From here on, and in the "
                                   "figures, it has its true direction and its size.");
    if (sheet.derive(reaction.symbol, formula, reaction.unit()).value() < 0)
        sheet.remark(sheet.isFirst(atLength) ? atLength.translated() : Tr::tr("So %1 points the other way."),
                     {reaction.symbol});
}

Scheme schemeOfTorques(const Scheme& scheme) {
    Scheme twisted{.length = scheme.length,
                   .parts = {},
                   .points = scheme.points,
                   .plane = Plane::Vertical,
                   .notation = scheme.notation};
    for (const Action& action : torquesOn(scheme))
        twisted.parts.push_back({.id = action.part->id,
                                 .name = action.part->name,
                                 .shape = Shape::Torque,
                                 .z = action.z,
                                 .zEnd = action.z,
                                 .moment = {0, 0, action.value},
                                 .symbol = action.symbol});
    for (const Part& part : scheme.parts)
        if (part.namesItsPlace())
            twisted.points.push_back({part.z, part.shortName()});
    return twisted;
}

Scheme schemeOfPlane(const Scheme& scheme, Plane plane) {
    Scheme upright{.length = scheme.length,
                   .parts = {},
                   .points = scheme.points,
                   .plane = plane,
                   .notation = scheme.notation};
    for (const Action& action : actionsIn(scheme, plane)) {
        Part part{.id = action.part->id,
                  .name = action.part->name,
                  .z = action.z,
                  .zEnd = action.z,
                  .takesThrust = action.part->takesThrust,
                  .symbol = action.symbol,
                  .isUnknown = action.part->isUnknown};
        if (action.form == Form::Spread) {
            part = *action.part;
            part.plane = Plane::Vertical;
        } else if (action.form == Form::Couple) {
            part.shape = Shape::Couple;
            part.moment.x = action.value;
        } else {
            part.shape = action.isReaction() ? Shape::Bearing : Shape::Force;
            part.force.y = action.value;
        }
        upright.parts.push_back(part);
    }
    for (const Part& part : scheme.parts)
        if (part.isWheel())
            upright.points.push_back({part.z, part.shortName()});
    return upright;
}

} // namespace epure
