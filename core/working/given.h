#pragma once

#include "core/working/sheet.h"

namespace epure {

/// Begins a working with the document's data in tables, and a figure of what is given. The `idle` field has a
/// usual value that this problem does not use.
void writeGiven(const Document& document, Sheet& sheet, const QStringList& givenDiagrams = {},
                const Field* idle = nullptr);

/// Whether those tables have a value of this field of the material.
[[nodiscard]] bool isTypedInMaterial(const Document& document, const Field& field);

/// The data as sentences, with formulas as typed. Without `withPlaces`, positions are left to a figure.
[[nodiscard]] Prose givenInLetters(const Document& document, bool withPlaces);

} // namespace epure
