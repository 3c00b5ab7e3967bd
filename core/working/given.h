#pragma once

#include "core/working/sheet.h"

namespace epure {

/// Begins a working with the document's data in tables, and a figure of what is given.
void writeGiven(const Document& document, Sheet& sheet, const QStringList& givenDiagrams = {});

} // namespace epure
