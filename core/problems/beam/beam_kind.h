#pragma once

#include "core/solution/kind.h"

namespace epure::beam {

[[nodiscard]] const Kind& kind();

} // namespace epure::beam
