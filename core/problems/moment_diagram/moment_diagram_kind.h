#pragma once

#include "core/solution/kind.h"

namespace epure::moment_diagram {

[[nodiscard]] const Kind& kind();

} // namespace epure::moment_diagram
