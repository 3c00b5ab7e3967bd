#pragma once

#include "core/solution/kind.h"
#include "core/working/sheet.h"

namespace epure {

/// The last section of any worked solution: the table of its results or checks, and what follows from them.
void conclude(const Solution& solution, Sheet& sheet);

/// The analysis of a solved problem, with the sheet's warnings and verdicts in its solution.
[[nodiscard]] Analysis solvedAs(Scheme scheme, Solution solution, const Sheet& sheet);
/// The same for a problem whose results are one record, with the margin of each check.
[[nodiscard]] Analysis solvedAs(Scheme scheme, Record results, const Sheet& sheet);

} // namespace epure
