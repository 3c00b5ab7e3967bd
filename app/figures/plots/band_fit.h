#pragma once

#include "core/solution/solution.h"

namespace epure {

/// What one diagram asks of its band.
struct BandNeed {
    const Quantity* quantity = nullptr;
    /// How far its curve reaches from the axis, as it is drawn, in the diagram's bare unit.
    double above = 0;
    double below = 0;
    /// All such diagrams of a figure have one scale.
    bool sharesScale = false;
    /// Pixels at each edge of the band, beyond the usual room for values.
    double margin = 0;
};

/// The height and the scale that a diagram is given, in pixels.
struct BandFit {
    const Quantity* quantity = nullptr;
    double height = 0;
    /// From the band's top to the axis.
    double base = 0;
    /// 0 while there is no curve to set it.
    double pixelsPerUnit = 0;

    bool operator==(const BandFit&) const = default;
};

using BandFits = std::vector<BandFit>;

/// Each curve as large as it can be. Diagrams with one scale divide their height by what each needs.
[[nodiscard]] BandFits fitBands(const std::vector<BandNeed>& needs, double height);

/// The held bands, changed no more than it takes to keep each curve inside: first its axis moves, then it
/// borrows from the bands that share its scale, and only then does the scale fall. With `release` from 0 to 1
/// they go over to the `fitted` ones. If they were held for other diagrams, it is the fitted ones.
[[nodiscard]] BandFits heldBands(const std::vector<BandNeed>& needs, const BandFits& held,
                                 const BandFits& fitted, double release);

} // namespace epure
