#pragma once

#include "core/mechanics/grid.h"
#include "core/mechanics/polynomial.h"

#include <cstdint>

namespace epure {

enum class Side : std::uint8_t { Left, Right };

/// What a function is just outside the member: internal forces vanish, displacements carry on.
enum class BeyondEnds : std::uint8_t { Zero, Continuous };

/// A function along a member: one polynomial for each piece of a grid, in the distance from the piece's
/// start.
struct Piecewise {
    Grid grid;
    std::vector<Polynomial> pieces;
    BeyondEnds beyondEnds = BeyondEnds::Zero;

    Piecewise(Grid places, BeyondEnds beyond);

    /// The limit from one side; the two differ at a jump.
    [[nodiscard]] double at(double z, Side side) const;
    [[nodiscard]] double atEndOf(std::size_t piece) const { return pieces[piece](grid.width(piece)); }
    [[nodiscard]] Piecewise scaled(double factor) const;
};

} // namespace epure
