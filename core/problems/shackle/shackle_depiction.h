#pragma once

#include "core/solution/depiction.h"

namespace epure::shackle {

/// In mm.
struct Sizes {
    QString thread{};
    double threadDiameter = 0;
    /// Across its flats.
    double nutWidth = 0;
    double nutHeight = 0;
    double pin = 0;
    double eyeWidth = 0;
    double eye = 0;
    /// Between the axes of the bow's legs.
    double span = 0;
    double bow = 0;
    /// From the pin's axis to the inside of the bow.
    double height = 0;
};

/// From the front, cut through the pin, and from the side.
[[nodiscard]] Depiction depictShackle(const Sizes& sizes);

} // namespace epure::shackle
