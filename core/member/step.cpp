#include "core/member/step.h"

#include "core/member/member_fields.h"
#include "core/strength/design_fields.h"
#include "core/text/numbers.h"

namespace epure::member {
namespace {

void checkStepSection(const Element& element, const Step& step, const StepRules& rules,
                      Evaluator& evaluator) {
    const auto gives = [&](const Field& field) { return !isEmpty(element.entry(field)); };
    const auto refuse = [&](const Field& field, const QString& message) {
        evaluator.report({step.id, &field, message});
    };
    const bool isRectangle = gives(fields::width) || gives(fields::height);
    if (element.has(fields::inertia)) {
        if (!gives(fields::inertia))
            refuse(fields::inertia, Tr::tr("Enter a number."));
    } else if (std::ranges::count(
                   std::array{gives(fields::stepDiameter) || gives(fields::bore) || gives(fields::boreRatio),
                              isRectangle, gives(fields::area)},
                   true) > 1) {
        refuse(gives(fields::area) ? fields::area : fields::width,
               Tr::tr("Give the section in one way only: as a circle, as a rectangle or by its area."));
    } else if (gives(fields::width) != gives(fields::height)) {
        refuse(gives(fields::width) ? fields::height : fields::width,
               Tr::tr("A rectangle needs both its width and its height."));
    } else if (step.isSized && !rules.canBeSized) {
        evaluator.report({step.id,
                          &fields::stepDiameter,
                          Tr::tr("Enter the diameter, or give an allowable stress to have it sized."),
                          {{rules.sizing, &design::allowable}, {rules.sizing, &design::allowableShear}}});
    } else if (step.bore > 0 && ((step.isSized && !rules.sizesRoundABore) || step.boreRatio > 0)) {
        refuse(fields::bore, Tr::tr("Give the bore with the diameter, or else the bore ratio alone."));
    } else if (step.diameter > 0 && step.bore >= step.diameter) {
        evaluator.report({step.id,
                          &fields::bore,
                          Tr::tr("The bore must be smaller than the diameter."),
                          {{step.id, &fields::stepDiameter}}});
    }
}

Step readStep(const Element& element, double from, const Material& material, const StepRules& rules,
              Evaluator& evaluator) {
    const auto number = [&](const Field& field) { return evaluator.numberOrZero(element, field); };
    const std::optional<double> length = evaluator.number(element, fields::stepLength);
    Step step{
        .id = element.id(),
        .name = element.name(),
        .from = from,
        .to = length ? from + *length : rules.length.value_or(from),
        .diameter = number(fields::stepDiameter),
        .isSized = element.has(fields::stepDiameter) &&
                   std::ranges::all_of(
                       std::array{&fields::stepDiameter, &fields::width, &fields::height, &fields::area},
                       [&](const Field* field) { return isEmpty(element.entry(*field)); }),
        .boreRatio = number(fields::boreRatio),
        .group = textOfEntry(element.entry(fields::group)).trimmed(),
        .elasticModulus =
            evaluator.number(element, fields::stepElasticModulus).value_or(material.elasticModulus),
        .shearModulus = evaluator.number(element, fields::stepShearModulus).value_or(material.shearModulus),
        .bore = number(fields::bore),
        .width = number(fields::width),
        .height = number(fields::height),
        .area = number(fields::area),
        .inertia = number(fields::inertia)};
    checkStepSection(element, step, rules, evaluator);
    if (step.bore < step.diameter)
        step.resize(step.diameter);
    return step;
}

void fitToLength(Step& last, bool isOpen, double length, Evaluator& evaluator) {
    const double tolerance = placeTolerance(length);
    if (std::abs(last.to - length) > tolerance || last.from >= length - tolerance)
        evaluator.report({last.id,
                          &fields::stepLength,
                          Tr::tr("The steps add up to %1, but the whole length is %2. Correct a length; the "
                                 "last step may leave its own empty to take the rest.")
                              .arg(evaluator.notation().amount(isOpen ? last.from : last.to, spanLength, 8),
                                   evaluator.notation().amount(length, spanLength, 8)),
                          {{ElementId::Root, &fields::length}}});
    else
        last.to = length;
}

} // namespace

OutlineStep Step::outline(const Notation& notation) const {
    OutlineStep drawn{id, from, to, diameter, diameter * boreRatio, {}, isSized, name};
    if (inertia > 0) {
        drawn.diameter = std::pow(inertia, 0.25);
        // In mm⁴ the label would be too long to fit on the step.
        const bool isInMillimetres = notation.sizeOfUnit(Unit::QuarticMillimetre) == 1;
        drawn.label = notation.spelt(symbols::inertia).plain() + QStringLiteral(" = ") +
                      (isInMillimetres ? notation.number(inertia / 1e4) + u' ' + Tr::tr("cm⁴")
                                       : notation.amount(inertia, Unit::QuarticMillimetre));
    } else if (area > 0) {
        drawn.diameter = std::sqrt(4 * area / piValue);
        drawn.label = notation.spelt(symbols::area).plain() + QStringLiteral(" = ") +
                      notation.amount(area, Unit::SquareMillimetre);
    } else if (height > 0) {
        drawn.diameter = height;
        drawn.label = notation.number(width, Unit::Millimetre, asGiven) + u'×' +
                      notation.number(height, Unit::Millimetre, asGiven);
    }
    return drawn;
}

std::vector<Step> readSteps(const Document& document, Evaluator& evaluator, const Material& material,
                            const StepRules& rules) {
    std::vector<Step> steps;
    bool isOpen = false;
    for (const Element& element : document.elements()) {
        if (!element.has(fields::stepLength))
            continue;
        if (isOpen && rules.length)
            evaluator.report({steps.back().id, &fields::stepLength,
                              Tr::tr("Enter the length: only the last step may leave it empty.")});
        isOpen = isEmpty(element.entry(fields::stepLength));
        if (isOpen && !rules.length)
            evaluator.report({element.id(), &fields::stepLength, Tr::tr("Enter a number.")});
        steps.push_back(readStep(element, steps.empty() ? 0 : steps.back().to, material, rules, evaluator));
    }
    if (rules.length && !steps.empty() && evaluator.problems().empty())
        fitToLength(steps.back(), isOpen, *rules.length, evaluator);
    return steps;
}

void fillUnloaded(std::vector<double>& sizes) {
    const auto loaded = std::ranges::find_if(sizes, [](double size) { return size > 0; });
    // With no load at all, any size will do.
    double neighbour = loaded == sizes.end() ? 10 : *loaded;
    for (double& size : sizes)
        neighbour = size = size > 0 ? size : neighbour;
}

void shareSizes(const std::vector<Step>& steps, std::vector<double>& sizes) {
    const auto shareASize = [](const Step& one, const Step& other) {
        return one.isSized && other.isSized && !one.group.isEmpty() && one.group == other.group;
    };
    for (std::size_t index = 0; index < sizes.size(); ++index)
        for (std::size_t other = 0; other < sizes.size(); ++other)
            if (shareASize(steps[index], steps[other]))
                sizes[index] = std::max(sizes[index], sizes[other]);
    fillUnloaded(sizes);
}

} // namespace epure::member
