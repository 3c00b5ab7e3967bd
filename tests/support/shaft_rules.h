#pragma once

#include "core/document/document.h"

namespace epure::test {

/// How strictly a shaft is checked against the rules for making and assembling it.
enum class Rigour : std::uint8_t {
    /// A course text fixes the main diameters, so a bearing need not clear a key: the key is fitted later.
    Course,
    Design
};

/// The first rule that the shaft breaks; empty if it breaks none. It knows only the saved file, the JSON
/// results and the reference tables, and none of the code that designs or assembles a shaft.
[[nodiscard]] QString firstBrokenRule(const Document& shaft, Rigour rigour = Rigour::Design);

} // namespace epure::test
