#pragma once

#include "core/working/working.h"

namespace epure {

/// The first section of a working, with no answers in its figures, and the list of what is to be done.
[[nodiscard]] Working assignmentOf(Working working);

/// The sentence that lists the tasks; empty if the working has only its data and its conclusion.
[[nodiscard]] Prose tasksOf(const Working& working);

} // namespace epure
