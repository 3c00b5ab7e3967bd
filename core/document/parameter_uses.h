#pragma once

#include "core/document/document.h"

namespace epure {

namespace reading {
class Scope;
}

/// The parameters that another one's formula names.
[[nodiscard]] QStringList parametersIn(const Document& document, const Parameter& parameter);

/// Has the scope take each pure parameter in the unit of the field that it is a term of, as l2 is of l1 + l2.
void presumeUnits(const Document& document, reading::Scope& scope);

} // namespace epure
