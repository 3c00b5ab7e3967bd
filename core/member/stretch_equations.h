#pragma once

#include "core/member/actions.h"

namespace epure {

/// Writes Q(z) and M(z) for each stretch by the method of sections, with their values at its ends and
/// extrema.
void writeStretchEquations(const Scheme& scheme, const Diagram& shear, const Diagram& moment, Sheet& sheet);

} // namespace epure
