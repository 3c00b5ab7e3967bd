#pragma once

#include "core/solution/solution.h"

/// What the check of keys and the drawing share.
namespace epure::key {

inline constexpr Field keyLength{
    .key = "key_length",
    .label = QT_TRANSLATE_NOOP("Epure", "Key length"),
    .symbol = symbols::stretchLength,
    .help = QT_TRANSLATE_NOOP("Epure", "With its rounded ends. If it is empty, the check of keys takes the "
                                       "shortest standard one that will do and fits its step."),
    .unit = Unit::Millimetre,
    .range = {1, 1e4},
    .folded = true};

namespace quantities {
inline constexpr Quantity keyLength = quantityOf(key::keyLength);
}

} // namespace epure::key
