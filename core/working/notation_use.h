#pragma once

#include "core/working/working.h"

#include <QMap>

namespace epure {

/// What of a notation bears on one problem, so that the rest need not be offered.
struct NotationUse {
    /// With the label of a field or a result that has the symbol, if there is one.
    QMap<const Meaning*, QString> symbols;
    QList<UnitRole> units;
};

/// `working` is null for a document that cannot be solved.
[[nodiscard]] NotationUse notationUseOf(const Document& document, const Working* working);

} // namespace epure
