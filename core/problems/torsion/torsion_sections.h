#pragma once

#include "core/problems/torsion/twisted_shaft.h"

namespace epure::torsion {

/// What is worked out for the most loaded section, beside the shaft itself.
struct SectionTasks {
    struct Hollow {
        ElementId id;
        double ratio;
    };
    struct Flange {
        ElementId id;
        int bolts;
        double circleRatio;
        double allowable;
    };

    std::optional<Hollow> hollow;
    std::optional<Flange> flange;
};

[[nodiscard]] SectionTasks readSectionTasks(const Document& document, const TwistedShaft& shaft,
                                            Evaluator& evaluator);

/// For a flange on `step`, which carries `torque`.
void sizeBolts(const SectionTasks::Flange& flange, TwistedShaft& shaft, const Term& torque,
               const member::Step& step, Solution& solution, Sheet& sheet);

/// Draws the stresses over the section, compares it with a tube, and sizes the bolts of a flange.
void workSections(const SectionTasks& tasks, TwistedShaft& shaft, Solution& solution, Sheet& sheet);

} // namespace epure::torsion
