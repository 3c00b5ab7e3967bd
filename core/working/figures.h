#pragma once

#include "core/working/sheet.h"

namespace epure {

/// A figure of the scheme over these diagrams, with the sentence that refers to it.
void showDiagrams(const QStringList& keys, const QString& caption, Sheet& sheet);

/// The same for drawings to scale.
void showDepictions(std::vector<Depiction> depictions, const QString& caption, Sheet& sheet);

} // namespace epure
