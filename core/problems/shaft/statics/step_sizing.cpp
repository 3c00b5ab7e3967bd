#include "core/problems/shaft/step_sizing.h"

#include <algorithm>

namespace epure::shaft {
namespace {

std::vector<double> sizesFor(const Shaft& shaft, const Curve& equivalent) {
    Sheet silent(Sheet::Mode::Silent);
    std::vector<double> sizes;
    for (const Step& step : shaft.steps) {
        const double required = requiredDiameter(equivalent.peakWithin(step.from, step.to).value,
                                                 shaft.sizing.allowable.value_or(1), step.boreRatio)
                                    .value();
        const double own = required > 0 ? roundedSize(required, shaft.sizing, silent) : 0;
        sizes.push_back(step.isSized ? own : step.diameter);
    }
    member::shareSizes(shaft.steps, sizes);
    return sizes;
}

} // namespace

Term requiredDiameter(const Term& moment, const Term& allowable, const std::optional<Term>& boreRatio) {
    return cubeRoot(32 * timesTenTo(moment, 3) / RoundSection{1, boreRatio}.lessBore(piValue * allowable, 4));
}

void sizeSteps(Shaft& shaft, const std::vector<AppliedLoad>& applied) {
    if (std::ranges::none_of(shaft.steps, &Step::isSized))
        return;
    Shaft uniform = shaft;
    uniform.steps.clear();
    constexpr int freeRounds = 8;
    for (int round = 0; round < 5 * freeRounds; ++round) {
        const std::vector<double> sizes = sizesFor(
            shaft, solveStatics(round == 0 ? uniform : shaft, applied).equivalentMoment(shaft.theory));
        bool changed = false;
        for (std::size_t index = 0; Step & step : shaft.steps) {
            // Rounded sizes can swing between two sets for ever; growing only ends that on the safe side.
            const double size = std::max(sizes[index++], round < freeRounds ? 0 : step.diameter);
            changed = std::exchange(step.diameter, size) != size || changed;
        }
        if (!changed || shaft.bearings.size() == 2)
            return;
    }
}

} // namespace epure::shaft
