#pragma once

#include "core/solution/depiction.h"

/// Each shows a joint from the side and from above. Sizes are in mm; one of 0 is not known, and is not
/// dimensioned.
namespace epure::weld {

[[nodiscard]] Depiction depictButt(double width, double thickness, double endLoss);
[[nodiscard]] Depiction depictFillets(double width, double thickness, double leg, double length, int welds,
                                      bool isLengthFound);

} // namespace epure::weld
