#pragma once

#include "core/standards/table_reading.h"

namespace epure {

/// A parallel key of GOST 23360, in mm.
struct ParallelKey {
    double width = 0;
    double height = 0;
    /// Of the keyway in the shaft.
    double depth = 0;
    /// The standard lengths that this section comes in, rising.
    std::vector<double> lengths;

    /// The longest of them that leaves a rim at both ends of a seat this long.
    [[nodiscard]] std::optional<double> longestIn(double seat) const;
    /// By how much the keyway may be deeper.
    [[nodiscard]] double depthTolerance() const;
};

/// The key for a shaft's diameter. `where` names the seat, for the warning outside the table.
[[nodiscard]] ParallelKey keyFor(double diameter, Sheet& sheet, const QString& where);

} // namespace epure
