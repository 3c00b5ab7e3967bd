#pragma once

#include "core/solution/kind.h"

namespace epure::bar {

[[nodiscard]] const Kind& kind();

} // namespace epure::bar
