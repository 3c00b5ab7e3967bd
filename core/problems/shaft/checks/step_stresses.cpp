#include "core/member/sections.h"
#include "core/problems/shaft/shaft_quantities.h"
#include "core/problems/shaft/shaft_schema.h"
#include "core/problems/shaft/solved_shaft.h"
#include "core/problems/shaft/step_sizing.h"

namespace epure::shaft {

namespace {

void warnOfAxialStress(const SolvedShaft& solved, const Step& step, double stress, double allowable) {
    const double axial = std::abs(solved.curve(quantities::axialForce).peakWithin(step.from, step.to).value) /
                         RoundSection{step.diameter, step.boreRatio}.area().value();
    if (axial > 0.01 * allowable && stress + axial > allowable * (1 + usualOverstress / 100))
        solved.sheet.warn(
            Tr::tr("Step %1 passes only because the equivalent moment leaves out the axial force, "
                   "which adds up to %2.")
                .arg(step.name, solved.sheet.amount(axial, Unit::Megapascal)));
}

Record checkStep(const SolvedShaft& solved, const Step& step) {
    namespace q = quantities;
    Sheet& sheet = solved.sheet;
    sheet.focusOn({step.id});
    Prose sizes =
        sheet.equality(symbol(symbols::diameter, step.name), step.diameter, Unit::Millimetre, asGiven);
    if (step.boreRatio > 0)
        sizes.addItem(sheet.equality(symbol(symbols::boreRatio), step.boreRatio, Unit::None));
    sheet.say(step.isSized ? Tr::tr("Step %1 is sized by its largest moment (%2):") : Tr::tr("Step %1 (%2):"),
              {step.name, sizes});
    const Term moment = largestMoment(solved, step.from, step.to);
    if (const double z = solved.curve(q::equivalentMoment).peakWithin(step.from, step.to).z;
        pointName(solved.scheme, z).isEmpty())
        sheet.remark(
            Tr::tr("Its diagram is highest at %1, with %2."),
            {sheet.equality(symbol(symbols::alongAxis), z, spanLength),
             sheet.equality(Symbol::of(q::equivalentMoment.symbol), moment.value(), Unit::NewtonMetre)});
    const Symbol name = Symbol::of(q::equivalentStress.symbol);
    const Term stress = sheet.derive(name,
                                     timesTenTo(moment, 3) / sheet.derive(symbol(symbols::modulus),
                                                                          step.section(sheet).modulus(),
                                                                          Unit::CubicMillimetre),
                                     Unit::Megapascal);
    Record record{step.id,
                  step.name,
                  {{&q::from, step.from},
                   {&q::to, step.to},
                   {&q::length, step.to - step.from},
                   {&q::diameter, step.diameter},
                   {&q::equivalentStress, stress.value()}}};
    if (step.boreRatio > 0)
        record.values.push_back({&q::bore, step.boreRatio * step.diameter});
    const std::optional<double> allowable = solved.shaft.sizing.allowable;
    if (!allowable)
        return record;
    record.values.push_back(
        {&q::requiredDiameter, requiredDiameter(moment.value(), *allowable, step.boreRatio).value()});
    record.passes = judgeStress({step.id, Tr::tr("Strength, step %1").arg(step.name), name, stress.value(),
                                 Bound::AtMost, *allowable, Unit::Megapascal, symbol(symbols::allowable)},
                                usualOverstress, sheet);
    if (record.passes == true)
        warnOfAxialStress(solved, step, stress.value(), *allowable);
    if (stress.value() > *allowable)
        record.values.push_back({&q::overstress, (stress.value() / *allowable - 1) * 100});
    return record;
}

} // namespace

void checkSteps(const SolvedShaft& solved) {
    namespace q = quantities;
    if (solved.shaft.steps.empty())
        return;
    Sheet& sheet = solved.sheet;
    sheet.section(Tr::tr("Steps of the shaft and their stresses"));
    sheet.say(
        solved.scheme.requiredDiameter.empty()
            ? Tr::tr("Figure %1 shows the stepped shaft. The largest equivalent stress of each step follows "
                     "from its diameter.")
            : Tr::tr("Figure %1 shows the stepped shaft, and the required diameter as a dashed curve. The "
                     "largest equivalent stress of each step may exceed the allowable one by up to 5 %."),
        {sheet.nextFigure()});
    if (solved.curve(q::axialForce).peak().value != 0)
        sheet.remark(Tr::tr("The stress from the axial force is left out."));
    addOutlineFigure(sheet);
    RecordList list = member::stepList();
    for (const Step& step : solved.shaft.steps)
        list.records.push_back(checkStep(solved, step));
    solved.solution.addList(std::move(list), QT_TRANSLATE_NOOP("Epure", "Steps"),
                            {&q::length, &q::diameter, &q::bore, &q::equivalentStress}, pages::strength);

    const std::optional<double> blank = solved.shaft.material.largestBlank;
    if (const double thickest = std::ranges::max(solved.shaft.steps, {}, &Step::diameter).diameter;
        blank && thickest > *blank)
        sheet.warn(
            Tr::tr("The table gives this steel's figures for blanks up to %1, but the shaft is %2 thick.")
                .arg(sheet.amount(*blank, Unit::Millimetre), sheet.amount(thickest, Unit::Millimetre)));
}

} // namespace epure::shaft
