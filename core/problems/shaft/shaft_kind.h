#pragma once

#include "core/solution/kind.h"

namespace epure::shaft {

[[nodiscard]] const Kind& kind();

} // namespace epure::shaft
