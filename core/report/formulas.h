#pragma once

#include "core/working/working.h"

namespace epure {

/// Puts each general formula, numbered, before its first use, and explains each symbol at its first use.
void explainFormulas(std::vector<Block>& blocks, const Notation& notation);

/// Ends each formula as the sentence that it stands in asks.
void punctuateFormulas(std::vector<Block>& blocks);

} // namespace epure
