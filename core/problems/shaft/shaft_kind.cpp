#include "core/problems/shaft/shaft_kind.h"

#include "core/problems/shaft/design_commands.h"
#include "core/problems/shaft/shaft_calculation.h"
#include "core/problems/shaft/shaft_defaults.h"
#include "core/problems/shaft/shaft_schema.h"

namespace epure::shaft {
namespace {

Analysis calculateDocument(const Document& document, Sheet& sheet) {
    return calculate(readInput(document), sheet);
}

constexpr std::array commands{
    KindCommand{"adopt", QT_TRANSLATE_NOOP("Epure", "Adopt these diameters"), &types::sizing, adoptDiameters},
    KindCommand{"propose", QT_TRANSLATE_NOOP("Epure", "Propose sections"), &fatigue::checkType,
                addProposedSections}};

constexpr std::array resultPages{Page{QT_TRANSLATE_NOOP("Epure", "Forces and moments")},
                                 Page{QT_TRANSLATE_NOOP("Epure", "Strength"), true},
                                 Page{QT_TRANSLATE_NOOP("Epure", "Stiffness"), true}};

} // namespace

const Kind& kind() {
    static constexpr Kind shaftKind{&schema,           QT_TRANSLATE_NOOP("Epure", "Calculation of a shaft"),
                                    calculateDocument, blankDocument,
                                    addElement,        commands,
                                    resultPages};
    return shaftKind;
}

} // namespace epure::shaft
