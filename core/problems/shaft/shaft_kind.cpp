#include "core/problems/shaft/shaft_kind.h"

#include "core/problems/shaft/shaft_checks.h"
#include "core/problems/shaft/shaft_defaults.h"
#include "core/problems/shaft/shaft_input.h"
#include "core/problems/shaft/shaft_schema.h"
#include "core/problems/shaft/shaft_scheme.h"
#include "core/problems/shaft/shaft_solution.h"
#include "core/problems/shaft/torque_balance.h"

namespace epure::shaft {
namespace {

Analysis analyseShaft(const Document& document) {
    Input input = readInput(document);
    const Shaft& shaft = input.shaft;
    Analysis analysis{{}, {}, std::move(input.problems)};
    std::vector<Problem>& problems = analysis.problems;

    // A shaft with unreadable fields lacks elements, so further checks would only mislead.
    std::optional<TorqueBalance> balance;
    if (problems.empty()) {
        problems = checkLayout(shaft);
        const std::vector<Problem> wheelProblems = checkWheels(shaft);
        problems.insert(problems.end(), wheelProblems.begin(), wheelProblems.end());
        if (wheelProblems.empty())
            balance = balanceTorques(shaft);
        if (balance && balance->problem)
            problems.push_back(*balance->problem);
    }

    std::vector<AppliedLoad> applied;
    applied.reserve(shaft.loads.size());
    for (std::size_t index = 0; index < shaft.loads.size(); ++index) {
        const Load& load = shaft.loads[index];
        applied.push_back(apply(load, balance ? balance->torques[index] : givenTorque(shaft, load)));
    }
    if (!balance || !problems.empty()) {
        analysis.scheme = schemeOf(shaft, applied, {});
        return analysis;
    }
    const Statics statics = solveStatics(shaft, applied);
    analysis.scheme = schemeOf(shaft, applied, statics.reactions);
    Solution solution = solutionOf(shaft, applied, statics);
    solution.warnings = balance->warnings;
    analysis.solution = std::move(solution);
    return analysis;
}

} // namespace

const Kind& kind() {
    static constexpr Kind shaftKind{&schema, analyseShaft, blankDocument, addElement};
    return shaftKind;
}

} // namespace epure::shaft
