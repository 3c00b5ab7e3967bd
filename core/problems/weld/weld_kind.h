#pragma once

#include "core/solution/kind.h"

namespace epure::weld {

[[nodiscard]] const Kind& kind();

} // namespace epure::weld
