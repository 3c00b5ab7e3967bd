#include "core/problems/shaft/design_input.h"

#include "core/problems/shaft/shaft_schema.h"
#include "core/strength/fatigue_safety.h"

namespace epure::shaft {
namespace {

Step readStep(const Element& element, const Shaft& shaft, Evaluator& evaluator) {
    Step step{
        .id = element.id(),
        .name = element.name(),
        .from = shaft.steps.empty() ? 0 : shaft.steps.back().to,
        .diameter = evaluator.numberOrZero(element, fields::stepDiameter),
        .isSized = isEmpty(element.entry(fields::stepDiameter)),
        .boreRatio = evaluator.numberOrZero(element, fields::boreRatio),
        .group = textOfEntry(element.entry(fields::group)).trimmed(),
        .elasticModulus =
            evaluator.number(element, fields::stepElasticModulus).value_or(shaft.material.elasticModulus),
        .shearModulus =
            evaluator.number(element, fields::stepShearModulus).value_or(shaft.material.shearModulus)};
    const std::optional<double> length = evaluator.number(element, fields::stepLength);
    step.to = length ? step.from + *length : shaft.length;
    if (step.isSized && !shaft.sizing.allowable)
        evaluator.report({step.id,
                          &fields::stepDiameter,
                          Tr::tr("Enter the diameter, or give an allowable stress to have it sized."),
                          {{shaft.sizing.id, &design::allowable}}});
    const double bore = evaluator.numberOrZero(element, fields::bore);
    if (bore > 0 && (step.isSized || step.boreRatio > 0))
        evaluator.report({step.id, &fields::bore,
                          Tr::tr("Give the bore with the diameter, or else the bore ratio alone.")});
    else if (bore > 0 && bore >= step.diameter)
        evaluator.report({step.id,
                          &fields::bore,
                          Tr::tr("The bore must be smaller than the diameter."),
                          {{step.id, &fields::stepDiameter}}});
    else if (bore > 0)
        step.boreRatio = bore / step.diameter;
    return step;
}

void readSteps(const Document& document, Evaluator& evaluator, Shaft& shaft) {
    bool isOpen = false;
    for (const Element& element : document.elements()) {
        if (&element.type() != &types::segment)
            continue;
        if (isOpen)
            evaluator.report({shaft.steps.back().id, &fields::stepLength,
                              Tr::tr("Enter the length: only the last step may leave it empty.")});
        isOpen = isEmpty(element.entry(fields::stepLength));
        shaft.steps.push_back(readStep(element, shaft, evaluator));
    }
    if (shaft.steps.empty() || !evaluator.problems().empty())
        return;
    Step& last = shaft.steps.back();
    const double tolerance = placeTolerance(shaft.length);
    if (std::abs(last.to - shaft.length) > tolerance || last.from >= shaft.length - tolerance)
        evaluator.report({last.id,
                          &fields::stepLength,
                          Tr::tr("The steps add up to %1, but the shaft is %2 long. Correct a length; the "
                                 "last step may leave its own empty to take the rest.")
                              .arg(formatAmount(isOpen ? last.from : last.to, Unit::Millimetre, 8),
                                   formatAmount(shaft.length, Unit::Millimetre, 8)),
                          {{ElementId::Root, &fields::length}}});
    else
        last.to = shaft.length;
}

void checkNeeds(const Document& document, const Shaft& shaft, Evaluator& evaluator) {
    for (const ElementType* type :
         {&fatigue::checkType, &types::stiffness, &types::bearingCheck, &types::keyCheck})
        if (const Element* check = document.first(*type); check && shaft.steps.empty())
            evaluator.report(
                {check->id(), nullptr,
                 Tr::tr("This check needs the diameters. Add steps to the shaft, or delete the check.")});
    if (shaft.bearingCheck && shaft.speed <= 0)
        evaluator.report({ElementId::Root, &fields::speed,
                          Tr::tr("The life of bearings needs a speed above zero. Enter it.")});
    if (!shaft.fatigue)
        return;
    if (const std::optional<Problem> problem = fatigue::checkMaterial(*shaft.fatigue, shaft.material))
        evaluator.report(*problem);
    if (shaft.fatigue->medium && shaft.speed <= 0)
        evaluator.report({ElementId::Root, &fields::speed,
                          Tr::tr("The corrosion factor needs a speed above zero. Enter it.")});
}

} // namespace

void readDesign(const Document& document, Evaluator& evaluator, Shaft& shaft) {
    shaft.material = readMaterial(document, evaluator);
    shaft.sizing = readSizing(document.first(types::sizing), shaft.material, evaluator);
    readSteps(document, evaluator, shaft);
    shaft.fatigue = fatigue::readCheck(document, evaluator);
    if (const Element* limits = document.first(types::stiffness))
        shaft.stiffness = {limits->id(), evaluator.number(*limits, fields::deflectionLimit),
                           evaluator.numberOrZero(*limits, fields::wheelSlopeLimit),
                           evaluator.numberOrZero(*limits, fields::bearingSlopeLimit),
                           evaluator.numberOrZero(*limits, fields::speedMargin)};
    if (const Element* check = document.first(types::bearingCheck))
        shaft.bearingCheck = {
            check->id(), evaluator.numberOrZero(*check, fields::requiredLife),
            Evaluator::choice<BearingSeries>(*check, fields::bearingSeries).value_or(BearingSeries::Any),
            evaluator.numberOrZero(*check, fields::serviceFactor),
            evaluator.numberOrZero(*check, fields::temperatureFactor)};
    if (const Element* check = document.first(types::keyCheck))
        shaft.keyCheck = {check->id(), evaluator.numberOrZero(*check, fields::crushingLimit)};
    if (evaluator.problems().empty())
        checkNeeds(document, shaft, evaluator);
}

} // namespace epure::shaft
