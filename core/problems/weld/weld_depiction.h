#pragma once

#include "core/solution/depiction.h"

/// Each function shows a joint from the side and from above. Sizes are in mm; a size of 0 is unknown and is
/// not dimensioned.
namespace epure::weld {

[[nodiscard]] Depiction depictButt(double width, double thickness, double endLoss);
[[nodiscard]] Depiction depictFillets(double width, double thickness, double leg, double length, int welds,
                                      bool isLengthFound);

} // namespace epure::weld
