#pragma once

#include "app/figures/typeset/box.h"
#include "core/working/math.h"

namespace epure {

[[nodiscard]] Box setFormula(const Math& math, const BookType& type);
/// The formula in lines no wider than `width`, where its signs allow that.
[[nodiscard]] std::vector<Math> formulaLines(const Math& math, double width, const BookType& type);

} // namespace epure
