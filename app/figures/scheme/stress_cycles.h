#pragma once

#include "app/figures/picture/inks.h"
#include "app/figures/picture/picture.h"

namespace epure {

/// σ and τ of a section against time, side by side, each to its own scale.
[[nodiscard]] Picture drawStressCycles(const CheckedSection& section, const Notation& notation,
                                       const QRectF& area, const Inks& inks, const Lettering& lettering);

} // namespace epure
