#pragma once

#include "core/member/actions.h"

namespace epure {

/// Writes Q(z) and M(z) of each stretch by the method of sections, with their end values and extrema.
void writeStretchEquations(const Scheme& scheme, const Diagram& shear, const Diagram& moment, Sheet& sheet);

/// The same for the normal force of a bar under a spread load.
void writeNormalForceEquations(const Scheme& scheme, const Diagram& force, Sheet& sheet);

} // namespace epure
