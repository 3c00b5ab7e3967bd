#pragma once

#include "core/solution/kind.h"
#include "core/working/sheet.h"

namespace epure {

/// A full working has n equations of up to n terms, so beyond this many places with a support or a load only
/// results are written. A spread load counts twice.
inline constexpr std::ptrdiff_t mostWrittenPlaces = 36;
/// The limit on those places, steps and sections together, since each step or section takes a page.
inline constexpr std::ptrdiff_t mostWrittenElements = 80;

[[nodiscard]] bool isTooLargeToWriteOut(const Document& document);

/// Writes the data, the `method` and every result of a solved member, up to the conclusion.
void writeAsTables(const Document& document, const Scheme& scheme, const Solution& solution, Text method,
                   Sheet& sheet);

} // namespace epure
