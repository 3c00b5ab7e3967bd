#pragma once

#include "core/solution/kind.h"

namespace epure::torsion {

[[nodiscard]] const Kind& kind();

} // namespace epure::torsion
