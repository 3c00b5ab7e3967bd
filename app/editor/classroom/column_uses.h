#pragma once

#include "core/variants/layout/printed_table.h"

namespace epure {

class Document;

/// The uses that the user can choose for a column. Includes the code place of `present`, even a rare one.
[[nodiscard]] std::vector<ColumnUse> offeredUses(const Document& document, const ColumnUse& present);
[[nodiscard]] QString labelOf(const ColumnUse& use);
/// Compares two uses, ignoring their units and whether they were guessed or chosen.
[[nodiscard]] bool isSameUse(const ColumnUse& one, const ColumnUse& other);

} // namespace epure
