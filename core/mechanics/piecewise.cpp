#include "core/mechanics/piecewise.h"

#include <cmath>

namespace epure {

Piecewise::Piecewise(Grid places, BeyondEnds beyond)
    : grid(std::move(places)), pieces(grid.pieceCount()), beyondEnds(beyond) {}

double Piecewise::at(double z, Side side) const {
    const std::size_t next = grid.breakFrom(z);
    const double tolerance = placeTolerance(grid.length());
    const bool onBreak = std::abs(grid.start(next) - z) <= tolerance;
    const bool vanishes = beyondEnds == BeyondEnds::Zero;
    if (next == 0 && (side == Side::Left || !onBreak))
        return vanishes ? 0 : pieces.front()(0);
    if (z > grid.length() + tolerance || (next == pieces.size() && onBreak && side == Side::Right))
        return vanishes ? 0 : atEndOf(pieces.size() - 1);
    if (onBreak)
        return side == Side::Right ? pieces[next](0) : atEndOf(next - 1);
    return pieces[next - 1](z - grid.start(next - 1));
}

Piecewise Piecewise::scaled(double factor) const {
    Piecewise result = *this;
    for (Polynomial& piece : result.pieces)
        piece = piece * factor;
    return result;
}

} // namespace epure
