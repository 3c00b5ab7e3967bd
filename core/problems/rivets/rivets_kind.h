#pragma once

#include "core/solution/kind.h"

namespace epure::rivets {

[[nodiscard]] const Kind& kind();

} // namespace epure::rivets
