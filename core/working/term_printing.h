#pragma once

#include "core/working/math.h"
#include "core/working/term.h"

namespace epure {

[[nodiscard]] Math inSymbols(const Term& term);

/// With the numbers put in. They have as many significant figures as the result, or as many more as it takes
/// for a calculator to give the printed result from them.
[[nodiscard]] Math inNumbers(const Term& term, int resultDigits = 4);

/// The term's value; zero if it is only the rounding error of a sum that cancels.
[[nodiscard]] double cleanValue(const Term& term);

} // namespace epure
