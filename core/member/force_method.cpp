#include "core/member/force_method.h"

#include "core/mechanics/mechanism.h"
#include "core/working/term_printing.h"

namespace epure {
namespace {

/// Beyond this, the system would fill pages and tell no more.
constexpr std::size_t mostWrittenRedundants = 5;
constexpr double metre = 1000;

bool isCouple(const Action& action) {
    return action.form == Action::Form::Couple;
}
/// The member without its redundant restraints, in metres, with the rigidity of its first step as the unit.
class ReleasedMember {
public:
    ReleasedMember(const Scheme& scheme, const std::vector<RigidityStep>& rigidity)
        : m_member(memberOf(scheme, metre)) {
        for (const RigidityStep& step : rigidity)
            m_member.steps.push_back({step.from / metre, step.rigidity / rigidity.front().rigidity});
    }

    /// Takes the restraint away, unless the member would then be a mechanism.
    bool release(const Action& reaction) {
        Member trial = m_member;
        const auto support = std::ranges::find(trial.supports, reaction.z / metre, &Support::z);
        if (support == trial.supports.end() || support->isFixed != isCouple(reaction))
            return false;
        if (support->isFixed)
            support->isFixed = false;
        else
            trial.supports.erase(support);
        if (!motionsOf(trial).empty())
            return false;
        m_member = std::move(trial);
        return true;
    }

    /// The deflection along a force, or the slope along a couple.
    [[nodiscard]] double displacement(const std::vector<Action>& actions, const Action& along) const {
        const PlaneLoads loads = loadsOf(actions, metre);
        const Bending bent = solveBending(m_member, loads, m_member.gridWith(loads.places()));
        return Curve(isCouple(along) ? bent.slope : bent.deflection).at(along.z / metre, Side::Left);
    }

private:
    Member m_member;
};

void writeCompatibility(const ReleasedMember& member, const std::vector<Action>& redundants,
                        const std::vector<Action>& loads, Sheet& sheet) {
    const std::size_t count = redundants.size();
    const auto number = [](std::size_t index) { return QString::number(index + 1); };
    constexpr std::array unitsByCouples{Unit::CubicMetre, Unit::SquareMetre, Unit::Metre};
    std::vector<std::vector<Term>> unit(count, std::vector<Term>(count));
    std::vector<Term> loaded;
    sheet.say(Tr::tr(
        "Mohr's integrals give the displacements along the released reactions, multiplied by the rigidity "
        "{E}{I} at the left end: {delta:ij} from a unit value of reaction {j}, and {Delta:iF} from the "
        "loads."));
    for (std::size_t row = 0; row < count; ++row) {
        const Action& along = redundants[row];
        for (std::size_t column = row; column < count; ++column) {
            const Action& cause = redundants[column];
            unit[row][column] = unit[column][row] =
                sheet.state(symbol(symbols::unitDisplacement, number(row) + number(column)),
                            member.displacement({{.form = cause.form, .z = cause.z, .value = 1}}, along),
                            unitsByCouples.at(static_cast<std::size_t>(isCouple(along)) +
                                              static_cast<std::size_t>(isCouple(cause))));
        }
        loaded.push_back(sheet.state(symbol(symbols::loadDisplacement, number(row) + u'F'),
                                     member.displacement(loads, along),
                                     isCouple(along) ? Unit::NewtonSquareMetre : Unit::NewtonCubicMetre));
    }
    sheet.say(Tr::tr("The conditions of compatibility are that each of these displacements is zero:"));
    for (std::size_t row = 0; row < count; ++row) {
        Sum sum;
        for (std::size_t column = 0; column < count; ++column)
            sum.add(unit[row][column] * redundants[column].on(sheet));
        sheet.write(sheet.letters(sum.total() + loaded[row], loaded[row].node()->gauge) + Math::sign(u'=') +
                    Math::number(0));
    }
    sheet.say(Tr::tr("Hence"));
    for (const Action& redundant : redundants) {
        sheet.focusOn({redundant.part->id});
        sheet.derive(redundant.symbol,
                     count == 1 && loaded[0].value() != 0 ? -loaded[0] / unit[0][0] : redundant.value,
                     redundant.unit());
    }
}

/// Inner pins go first, then the outer ones, then the couples of walls, and last their forces.
std::vector<Action> releaseRedundants(ReleasedMember& member, std::vector<Action> reactions) {
    const double first = reactions.front().z;
    const double last = reactions.back().z;
    std::ranges::stable_sort(reactions, {}, [=](const Action& reaction) {
        if (reaction.part->shape == Shape::Wall)
            return isCouple(reaction) ? 2 : 3;
        return reaction.z == first || reaction.z == last ? 1 : 0;
    });
    std::vector<Action> redundants;
    for (const Action& reaction : reactions)
        if (member.release(reaction))
            redundants.push_back(reaction);
    return redundants;
}

} // namespace

Member memberOf(const Scheme& scheme, double unit) {
    Member member{scheme.length / unit, {}, {}};
    for (const Part& part : scheme.parts) {
        if (part.isSupport())
            member.supports.push_back({part.z / unit, part.shape == Shape::Wall});
        else if (part.shape == Shape::Hinge)
            member.hinges.push_back(part.z / unit);
    }
    return member;
}

std::vector<Action> writeRedundants(const Scheme& scheme, const std::vector<Action>& all,
                                    const std::vector<RigidityStep>& rigidity, Sheet& sheet) {
    std::vector<Action> reactions;
    std::vector<Action> loads;
    std::ranges::partition_copy(all, std::back_inserter(reactions), std::back_inserter(loads),
                                &Action::isReaction);
    ReleasedMember member(scheme, rigidity);
    std::vector<Action> redundants = releaseRedundants(member, reactions);
    if (redundants.empty())
        return redundants;
    Prose names;
    for (const Action& redundant : redundants)
        names.addItem(redundant.symbol);
    sheet.say(Tr::tr("Statics gives only %1 equations for %2 reactions, so the degree of static "
                     "indeterminacy is %3. By the force method, we release the redundant restraints and put "
                     "their reactions in their place: %4."),
              {QString::number(reactions.size() - redundants.size()), QString::number(reactions.size()),
               QString::number(redundants.size()), names});
    if (redundants.size() <= mostWrittenRedundants) {
        writeCompatibility(member, redundants, loads, sheet);
        return redundants;
    }
    sheet.say(Tr::tr("The conditions that the displacement along each of them is zero give"));
    for (const Action& redundant : redundants)
        sheet.state(redundant.symbol, redundant.value, redundant.unit());
    return redundants;
}

} // namespace epure
