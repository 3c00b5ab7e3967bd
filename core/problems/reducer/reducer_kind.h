#pragma once

#include "core/solution/kind.h"

namespace epure::reducer {

[[nodiscard]] const Kind& kind();

} // namespace epure::reducer
