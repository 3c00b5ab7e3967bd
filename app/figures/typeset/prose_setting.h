#pragma once

#include "app/figures/typeset/box.h"
#include "core/working/working.h"

namespace epure {

enum class Alignment : std::uint8_t { Left, Centre, Right, Justified };

struct Measure {
    double width = 0;
    Alignment alignment = Alignment::Left;
    /// The indent of the first line.
    double indent = 0;
    Letters letters = Letters::Upright;
};

/// Lines whose origin is at the left edge of the measure.
[[nodiscard]] std::vector<Box> setProse(const Prose& prose, const Measure& measure, const BookType& type);

/// The widths that prose needs: for its longest word, and for all of it on one line.
struct ProseWidths {
    double least = 0;
    double most = 0;
};
[[nodiscard]] ProseWidths widthsOf(const Prose& prose, const BookType& type);

} // namespace epure
