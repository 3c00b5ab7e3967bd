#include "core/member/stretch_equations.h"

#include "core/member/sections.h"
#include "core/text/numbers.h"
#include "core/working/term_printing.h"

namespace epure {
namespace {

/// The equilibrium of what lies to one side of a cut in a stretch, with lengths in metres.
class StretchEquations {
public:
    StretchEquations(const std::vector<Action>& all, double from, double to, const Sheet& sheet)
        : m_sheet(sheet), m_middle((from + to) / 2) {
        const auto reaches = [this](Side side) {
            return [this, side](const Action& action) {
                return side == Side::Left ? action.z < m_middle : endOf(action) > m_middle;
            };
        };
        if (std::ranges::count_if(all, reaches(Side::Right)) <
            std::ranges::count_if(all, reaches(Side::Left)))
            m_kept = Side::Right;
        std::ranges::copy_if(all, std::back_inserter(m_actions), reaches(m_kept));
    }

    [[nodiscard]] Side kept() const { return m_kept; }

    [[nodiscard]] Term valueAt(const Term& z, bool isMoment) const {
        const bool negated = !isMoment && m_kept == Side::Right;
        Sum sum;
        for (const Action& action : m_actions) {
            if (action.form == Action::Form::Couple && isMoment)
                sum.add(action.on(m_sheet), m_kept == Side::Left);
            else if (action.z < m_middle && endOf(action) > m_middle)
                addCutSpread(action, z, isMoment ? 2 : 1, negated, sum);
            else
                for (const Resultant& resultant : resultantsOf(action, m_sheet))
                    sum.add(isMoment ? resultant.force * arm(z, resultant.z) : resultant.force, negated);
        }
        return sum.total();
    }

private:
    static double endOf(const Action& action) {
        return action.form == Action::Form::Spread ? action.to : action.z;
    }

    [[nodiscard]] Term metres(double length) const {
        return m_sheet.found({}, tidied(length / 1000), Unit::Metre);
    }

    [[nodiscard]] Term arm(const Term& z, double place) const {
        if (m_kept == Side::Right)
            return metres(place) - z;
        return place == 0 ? z : z - metres(place);
    }

    /// `order` is 1 for the force of the part that is kept, and 2 for its moment.
    void addCutSpread(const Action& spread, const Term& z, int order, bool negated, Sum& sum) const {
        auto [near, far] = intensitiesOf(spread, m_sheet);
        if (m_kept == Side::Right)
            std::swap(near, far);
        const Term reach = arm(z, m_kept == Side::Left ? spread.z : spread.to);
        if (near.value() != 0)
            sum.add(order == 1 ? timesTenTo(near, 3) * reach : timesTenTo(near, 3) * power(reach, 2) / 2,
                    negated);
        if (near.value() != far.value())
            sum.add(timesTenTo(near.value() == 0 ? far : far - near, 3) * power(reach, order + 1) /
                        ((order == 1 ? 2 : 6) * metres(spread.to - spread.z)),
                    negated);
    }

    const Sheet& m_sheet;
    double m_middle;
    Side m_kept = Side::Left;
    std::vector<Action> m_actions;
};

void writeExtremum(const Scheme& scheme, const StretchEquations& equations, const Diagram& shear, double from,
                   double z, Sheet& sheet) {
    sheet.focusOn(Focus::at(z));
    sheet.say(
        Tr::tr("Within the stretch the shear force passes through zero, and the moment has an extremum:"));
    const Term start = valueAt(scheme, shear, {from, Side::Right}, sheet);
    const bool isStraight = std::abs(shear.curve.at((from + z) / 2, Side::Left) - start.value() / 2) <=
                            1e-9 * std::abs(start.value());
    const QString stretch = stretchName(scheme, {z});
    Term place = z / 1000;
    if (isStraight && start.value() != 0) {
        const Term reach =
            start / timesTenTo(sheet.found(symbol(symbols::intensity), -start.value() / (z - from),
                                           Unit::NewtonPerMillimetre),
                               3);
        place = from == 0 ? -reach : sheet.found({}, from / 1000, Unit::Metre) - reach;
    }
    place = sheet.derive(symbol(symbols::alongAxis, stretch), place, Unit::Metre);
    sheet.derive(symbol(symbols::moment, stretch), equations.valueAt(place, true), Unit::NewtonMetre);
}

} // namespace

void writeStretchEquations(const Scheme& scheme, const Diagram& shear, const Diagram& moment, Sheet& sheet) {
    const std::vector<Action> all = actionsIn(scheme, Plane::Vertical);
    const std::vector<double> stations = scheme.stations();
    for (std::size_t index = 1; index < stations.size(); ++index) {
        const Cut first{stations[index - 1], Side::Right};
        const Cut last{stations[index], Side::Left};
        const StretchEquations equations(all, first.z, last.z, sheet);
        sheet.focusOn({.stretch = {{first.z, last.z}}});
        sheet.say(equations.kept() == Side::Left
                      ? Tr::tr("Stretch %1, %2 ≤ {z} ≤ %3; we keep the left part:")
                      : Tr::tr("Stretch %1, %2 ≤ {z} ≤ %3; we keep the right part:"),
                  {stretchName(scheme, first), sheet.notation().number(first.z / 1000, Unit::Metre, asGiven),
                   sheet.amount(last.z / 1000, Unit::Metre, asGiven)});
        for (const Diagram* diagram : {&shear, &moment}) {
            const bool isMoment = diagram == &moment;
            sheet.write(sheet.letters(Symbol::of(diagram->quantity->symbol)) +
                        (Math() + sheet.letters(symbol(symbols::alongAxis))).bracketed() + Math::sign(u'=') +
                        sheet.letters(equations.valueAt(
                                          sheet.found(symbol(symbols::alongAxis), 1, Unit::Metre), isMoment),
                                      diagram->quantity->unit));
            for (const Cut cut : {first, last}) {
                // Where the diagram goes on unbroken, the stretch before has given this value.
                if (index > 1 && cut.z == first.z && !diagram->curve.jumpsAt(cut.z))
                    sheet.state(symbolAt(scheme, *diagram, cut), diagram->curve.at(cut.z, cut.side),
                                diagram->quantity->unit);
                else
                    sheet.derive(
                        symbolAt(scheme, *diagram, cut),
                        equations.valueAt(sheet.found({}, tidied(cut.z / 1000), Unit::Metre), isMoment),
                        diagram->quantity->unit);
            }
        }
        for (const CurvePoint& extremum : moment.curve.extrema())
            if (extremum.z > first.z && extremum.z < last.z)
                writeExtremum(scheme, equations, shear, first.z, extremum.z, sheet);
    }
    sheet.focusOn({});
}

} // namespace epure
