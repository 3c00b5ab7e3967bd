#pragma once

#include "core/solution/table_text.h"

namespace epure {

/// Tab-separated lines for a spreadsheet, which takes the numbers as numbers and no name as a formula.
[[nodiscard]] QString toTabSeparated(const std::vector<TextTable>& tables);

/// The same as HTML, which a word processor pastes as tables.
[[nodiscard]] QString toHtml(const std::vector<TextTable>& tables);

} // namespace epure
