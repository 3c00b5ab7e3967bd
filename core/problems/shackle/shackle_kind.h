#pragma once

#include "core/solution/kind.h"

namespace epure::shackle {

[[nodiscard]] const Kind& kind();

} // namespace epure::shackle
