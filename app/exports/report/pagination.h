#pragma once

#include "app/exports/report/galley.h"

namespace epure {

struct PlacedSlice {
    Slice slice;
    /// Below the top margin.
    double top;
};
using PageOfSlices = std::vector<PlacedSlice>;

/// The height of the text, in pixels.
struct PageRoom {
    double first = page::textHeight;
    double others = page::textHeight;
    /// Whether to shrink a figure that nearly fits. Not for Word, whose page breaks differ from ours.
    bool mayShrink = true;
};

/// A figure that does not fit goes to the top of the next page, and the text after it fills the gap.
[[nodiscard]] std::vector<PageOfSlices> paginate(const std::vector<Slice>& galley, const PageRoom& room);

} // namespace epure
