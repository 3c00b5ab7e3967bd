#pragma once

#include <Qt>

namespace epure {

/// Shift or Alt make any drag go in its finest steps.
[[nodiscard]] inline bool asksForFineSteps(Qt::KeyboardModifiers modifiers) {
    return modifiers.testAnyFlags(Qt::ShiftModifier | Qt::AltModifier);
}

} // namespace epure
