#pragma once

#include "core/working/sheet.h"

namespace epure {

/// The last section of any worked solution: the table of its results or checks, and what follows from them.
void conclude(const Solution& solution, Sheet& sheet);

} // namespace epure
