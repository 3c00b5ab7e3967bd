#pragma once

#include "app/figures/scheme/scheme_layout.h"

namespace epure {

/// Fits the drawings into `area`, in a row or in a column, whichever shows them larger.
[[nodiscard]] SchemeLayout layOutDepictions(const std::vector<Depiction>& depictions,
                                            const Notation& notation, const QRectF& area,
                                            const Highlights& highlights, const Inks& inks,
                                            const Lettering& lettering);

/// How much of the height of `room` the drawings fill.
[[nodiscard]] double depictionsHeight(const std::vector<Depiction>& depictions, QSizeF room);

} // namespace epure
