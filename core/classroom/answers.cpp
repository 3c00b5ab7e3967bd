#include "core/classroom/answers.h"

#include <cmath>

namespace epure {
namespace {

/// How near a slip's result must come to the student's value. This is much tighter than the tolerance of
/// marking, or else some slip would fit any number.
double precisionOf(double value, double tolerance) {
    const double size = std::abs(value);
    if (size == 0)
        return 1e-9;
    const double thirdDigit = std::pow(10.0, std::floor(std::log10(size)) - 2);
    const bool isRounded = std::abs(std::remainder(size, thirdDigit)) < 1e-6 * thirdDigit;
    return std::min(size * std::max(tolerance / 100, 1e-3), 0.002 * size + (isRounded ? thirdDigit / 2 : 0));
}

} // namespace

std::map<std::size_t, Marking> markAnswers(const std::vector<Derivation>& steps,
                                           const std::map<std::size_t, QString>& answers, double tolerance,
                                           const Notation& notation) {
    std::map<std::size_t, Marking> markings;
    std::map<std::size_t, double> typed;
    for (const auto& [index, text] : answers) {
        const Derivation& step = steps.at(index);
        const std::optional<Amount> amount = parseAmount(text, step.unit);
        if (!amount || (amount->unit != Unit::None && amount->unit != step.unit)) {
            markings[index] = {Marking::Mark::Unreadable};
            continue;
        }
        const double unit = notation.sizeOfUnit(step.gauge());
        double value = amount->unit == Unit::None ? amount->value * unit : amount->value;
        // The working gives only the magnitude, so an answer of either sign is right.
        if (step.isWrittenBySize)
            value = -std::abs(value);
        typed[index] = value;
        if (std::abs(value - step.value) <= std::abs(step.value) * (tolerance / 100 + 1e-12))
            markings[index] = {Marking::Mark::Right};
        else
            markings[index] = {Marking::Mark::Wrong,
                               diagnose(steps, typed, index, precisionOf(value / unit, tolerance) * unit)};
    }
    return markings;
}

} // namespace epure
