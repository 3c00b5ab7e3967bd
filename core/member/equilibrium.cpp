#include "core/member/equilibrium.h"

#include "core/mechanics/bending.h"
#include "core/working/term_printing.h"

#include <algorithm>

namespace epure {
namespace {

/// Beyond this, the system would fill pages and tell no more.
constexpr std::size_t mostWrittenRedundants = 5;

/// The member on its two outer supports, in metres, with the rigidity of its first step as the unit.
class ReleasedMember {
public:
    ReleasedMember(double length, const std::vector<Action>& supports,
                   const std::vector<RigidityStep>& rigidity)
        : m_member{length / 1000, {{supports.front().z / 1000}, {supports.back().z / 1000}}, {}} {
        for (const RigidityStep& step : rigidity)
            m_member.steps.push_back({step.from / 1000, step.rigidity / rigidity.front().rigidity});
    }

    [[nodiscard]] double deflection(const std::vector<Action>& actions, double z) const {
        PlaneLoads loads;
        for (const Action& action : actions) {
            if (action.form == Action::Form::Spread)
                loads.spread.push_back(
                    {action.z / 1000, action.to / 1000, action.value * 1000, action.endValue * 1000});
            else
                (action.form == Action::Form::Force ? loads.forces : loads.couples)
                    .push_back({action.z / 1000, action.value});
        }
        return solveBending(m_member, loads, m_member.gridWith(loads.places()))
            .deflection.at(z / 1000, Side::Left);
    }

private:
    Member m_member;
};

void writeCompatibility(const ReleasedMember& member, const std::vector<Action>& redundants,
                        const std::vector<Action>& loads, Sheet& sheet) {
    const std::size_t count = redundants.size();
    const auto number = [](std::size_t index) { return QString::number(index + 1); };
    std::vector<std::vector<Term>> unit(count, std::vector<Term>(count));
    std::vector<Term> loaded;
    sheet.say(
        Tr::tr("Mohr's integrals give the deflections at the released supports, multiplied by the rigidity "
               "{EI} at the left end: {δ_ij} from a unit force at support {j}, and {Δ_iF} from the loads."));
    for (std::size_t row = 0; row < count; ++row) {
        for (std::size_t column = row; column < count; ++column) {
            const double deflection =
                member.deflection({{.z = redundants[column].z, .value = 1}}, redundants[row].z);
            unit[row][column] = unit[column][row] =
                sheet.state(symbol("δ", number(row) + number(column)), deflection, Unit::CubicMetre);
        }
        loaded.push_back(sheet.state(symbol("Δ", number(row) + u'F'),
                                     member.deflection(loads, redundants[row].z), Unit::NewtonCubicMetre));
    }
    sheet.say(
        Tr::tr("The conditions of compatibility are that the deflection at each released support is zero:"));
    for (std::size_t row = 0; row < count; ++row) {
        Sum sum;
        for (std::size_t column = 0; column < count; ++column)
            sum.add(unit[row][column] * sheet.found(redundants[column].symbol, redundants[column].value));
        sheet.write(inSymbols(sum.total() + loaded[row]) + Math::sign(u'=') + Math::number(0));
    }
    sheet.say(Tr::tr("Hence"));
    for (const Action& redundant : redundants) {
        sheet.focusOn({redundant.part->id});
        sheet.derive(redundant.symbol, count == 1 ? -loaded[0] / unit[0][0] : redundant.value, Unit::Newton);
    }
}

void writeRedundants(const Scheme& scheme, const std::vector<Action>& supports,
                     const std::vector<Action>& loads, const std::vector<RigidityStep>& rigidity,
                     Sheet& sheet) {
    const std::vector<Action> redundants(supports.begin() + 1, supports.end() - 1);
    QStringList names;
    for (const Action& redundant : redundants)
        names.push_back(redundant.part->name);
    sheet.say(Tr::tr("The equations of statics give only two reactions, so the degree of static "
                     "indeterminacy is %1. By the force method, we release the inner supports (%2) and put "
                     "their reactions in their place."),
              {QString::number(redundants.size()), names.join(QStringLiteral(", "))});
    if (redundants.size() <= mostWrittenRedundants)
        return writeCompatibility(ReleasedMember(scheme.length, supports, rigidity), redundants, loads,
                                  sheet);
    sheet.say(Tr::tr("The conditions that the deflection at each released support is zero give"));
    for (const Action& redundant : redundants)
        sheet.state(redundant.symbol, redundant.value, Unit::Newton);
}

void writeFromMoments(const std::vector<Action>& all, const Action& pivot, const Action& wanted,
                      Sheet& sheet) {
    sheet.focusOn({wanted.part->id});
    sheet.say(Tr::tr("The moments about support %1 are in balance:"), {pivot.part->name});
    sheet.require(symbol("ΣM", pivot.part->shortName()), sumOfMoments(all, pivot.z, sheet).total());
    std::vector<Action> others = all;
    std::erase_if(others, [&](const Action& action) { return action.part == wanted.part; });
    const Sum moments = sumOfMoments(others, pivot.z, sheet, wanted.z > pivot.z);
    sheet.derive(
        wanted.symbol,
        moments.count() == 0 ? 0 : moments.total() / sheet.found({}, std::abs(wanted.z - pivot.z) / 1000),
        Unit::Newton);
}

} // namespace

void writeReactions(const Scheme& scheme, Plane plane, const std::vector<RigidityStep>& rigidity,
                    Sheet& sheet) {
    const std::vector<Action> all = actionsIn(scheme, plane);
    std::vector<Action> supports;
    std::vector<Action> loads;
    std::ranges::partition_copy(all, std::back_inserter(supports), std::back_inserter(loads),
                                &Action::isReaction);
    if (supports.size() > 2)
        writeRedundants(scheme, supports, loads, rigidity, sheet);
    writeFromMoments(all, supports.front(), supports.back(), sheet);
    writeFromMoments(all, supports.back(), supports.front(), sheet);
    sheet.focusOn({});
    sheet.say(Tr::tr("As a check, the forces must add up to zero:"));
    sheet.derive(symbol(plane == Plane::Vertical ? "ΣF_y" : "ΣF_x"), sumOfForces(all, sheet).total(),
                 Unit::Newton);
}

} // namespace epure
