#pragma once

#include "core/document/variant_table.h"

#include <optional>

class QWidget;

namespace epure {

/// Asks for a class's codes, each of which must match a variant of the table. `text` keeps the pasted list
/// between calls. Returns nothing if the user cancels.
[[nodiscard]] std::optional<QStringList> askForCodes(QWidget* parent, const VariantTable& table,
                                                     QString& text, bool mayBeNone);

} // namespace epure
