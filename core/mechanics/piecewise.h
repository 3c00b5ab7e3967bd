#pragma once

#include "core/mechanics/grid.h"
#include "core/mechanics/polynomial.h"

#include <cstdint>

namespace epure {

enum class Side : std::uint8_t { Left, Right };

/// What a function is just outside the member: internal forces vanish, displacements carry on.
enum class BeyondEnds : std::uint8_t { Zero, Continuous };

/// A function along a member: one polynomial for each piece of a grid, in the distance from the piece's
/// start. It starts as zero.
class Piecewise {
public:
    Piecewise(Grid grid, BeyondEnds beyondEnds) : m_grid(std::move(grid)), m_beyondEnds(beyondEnds) {}

    [[nodiscard]] const Grid& grid() const { return m_grid; }
    [[nodiscard]] Polynomial piece(std::size_t index) const { return Polynomial(coefficients(index)); }
    void setPiece(std::size_t index, const Polynomial& polynomial);
    void addToPiece(std::size_t index, Polynomial polynomial) { setPiece(index, polynomial += piece(index)); }

    /// The limit from one side; the two differ at a jump.
    [[nodiscard]] double at(double z, Side side) const;
    [[nodiscard]] double inPiece(std::size_t index, double offset) const {
        return Polynomial::evaluate(coefficients(index), offset);
    }
    [[nodiscard]] double atStartOf(std::size_t index) const { return inPiece(index, 0); }
    [[nodiscard]] double atEndOf(std::size_t index) const { return inPiece(index, m_grid.width(index)); }
    /// Values up to this size are rounding noise.
    [[nodiscard]] double noise() const { return m_noise; }
    /// Sets that size, and removes each term that would stay within it over the whole member.
    void dropNoise(double noise);
    [[nodiscard]] bool isZero() const;
    [[nodiscard]] Piecewise scaled(double factor) const;
    /// The same function on a grid with fewer breaks; it must be smooth across those that are dropped.
    [[nodiscard]] Piecewise on(const Grid& coarser) const;

private:
    [[nodiscard]] std::span<const double> coefficients(std::size_t index) const {
        return std::span(m_coefficients).subspan(index * m_terms, m_terms);
    }

    Grid m_grid;
    BeyondEnds m_beyondEnds;
    // Only as many terms as the highest piece has: on a long member, fresh memory costs more than arithmetic.
    std::size_t m_terms = 0;
    std::vector<double> m_coefficients;
    double m_noise = 0;
};

/// The value right of a break less that left of it, for a function that is zero beyond the ends.
[[nodiscard]] inline double jumpAt(const Piecewise& function, std::size_t at) {
    return (at < function.grid().pieceCount() ? function.atStartOf(at) : 0) -
           (at > 0 ? function.atEndOf(at - 1) : 0);
}

} // namespace epure
