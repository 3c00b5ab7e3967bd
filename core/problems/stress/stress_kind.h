#pragma once

#include "core/solution/kind.h"

namespace epure::stress {

[[nodiscard]] const Kind& kind();

} // namespace epure::stress
