#pragma once

#include "core/solution/kind.h"
#include "core/working/sheet.h"

namespace epure {

/// Term by term, each of n equations has up to n terms. Beyond this many places with a support or a load, a
/// spread load counting twice, only results are written.
inline constexpr std::ptrdiff_t mostWrittenPlaces = 36;
/// Steps and sections cost a page each, and may be this many together with those.
inline constexpr std::ptrdiff_t mostWrittenElements = 80;

[[nodiscard]] bool isTooLargeToWriteOut(const Document& document);

/// Writes the data, the `method` and every result of a solved member, up to the conclusion.
void writeAsTables(const Document& document, const Scheme& scheme, const Solution& solution, Text method,
                   Sheet& sheet);

} // namespace epure
