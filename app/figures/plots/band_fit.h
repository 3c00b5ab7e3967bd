#pragma once

#include "core/solution/solution.h"

namespace epure {

/// What one diagram asks of its band.
struct BandNeed {
    const Quantity* quantity = nullptr;
    /// How far its curve reaches from the axis, as it is drawn, in the diagram's bare unit.
    double above = 0;
    double below = 0;
    /// All diagrams of a figure with this flag use one scale.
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
    /// 0 while there is no curve to set the scale.
    double pixelsPerUnit = 0;

    bool operator==(const BandFit&) const = default;
};

using BandFits = std::vector<BandFit>;

/// Makes each curve as large as possible. Diagrams that share a scale divide their height by need.
[[nodiscard]] BandFits fitBands(const std::vector<BandNeed>& needs, double height);

/// The `held` bands, changed just enough to keep each curve inside: first the axis moves, then the band
/// borrows height from bands that share its scale, and only then does the scale shrink. `release`, from 0 to
/// 1, blends the result into `fitted`. Returns `fitted` if `held` is for other diagrams.
[[nodiscard]] BandFits heldBands(const std::vector<BandNeed>& needs, const BandFits& held,
                                 const BandFits& fitted, double release);

} // namespace epure
