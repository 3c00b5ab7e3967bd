#include "core/mechanics/piecewise.h"

#include <algorithm>
#include <cmath>

namespace epure {

void Piecewise::setPiece(std::size_t index, const Polynomial& polynomial) {
    const std::span<const double> given = polynomial.coefficients();
    if (given.size() > m_terms) {
        std::vector<double> wider(m_grid.pieceCount() * given.size());
        for (std::size_t each = 0; m_terms > 0 && each < m_grid.pieceCount(); ++each)
            std::ranges::copy(coefficients(each), &wider[each * given.size()]);
        m_coefficients = std::move(wider);
        m_terms = given.size();
    }
    for (std::size_t power = 0; power < m_terms; ++power)
        m_coefficients[index * m_terms + power] = power < given.size() ? given[power] : 0;
}

double Piecewise::at(double z, Side side) const {
    const std::size_t next = m_grid.breakFrom(z);
    const std::size_t count = m_grid.pieceCount();
    const double tolerance = placeTolerance(m_grid.length());
    const bool onBreak = std::abs(m_grid.start(next) - z) <= tolerance;
    const bool vanishes = m_beyondEnds == BeyondEnds::Zero;
    if (next == 0 && (side == Side::Left || !onBreak))
        return vanishes ? 0 : atStartOf(0);
    if (z > m_grid.length() + tolerance || (next == count && onBreak && side == Side::Right))
        return vanishes ? 0 : atEndOf(count - 1);
    if (onBreak)
        return side == Side::Right ? atStartOf(next) : atEndOf(next - 1);
    return inPiece(next - 1, z - m_grid.start(next - 1));
}

void Piecewise::dropNoise(double noise) {
    m_noise = noise;
    for (std::size_t index = 0; index < m_grid.pieceCount(); ++index) {
        double reach = 1;
        for (double& coefficient : std::span(m_coefficients).subspan(index * m_terms, m_terms)) {
            // Judged over the whole member: on a very short piece, even a real slope adds little.
            coefficient = std::abs(coefficient) * reach <= noise ? 0 : coefficient;
            reach *= m_grid.length();
        }
    }
}

bool Piecewise::isZero() const {
    return std::ranges::all_of(m_coefficients, [](double each) { return each == 0; });
}

Piecewise Piecewise::on(const Grid& coarser) const {
    Piecewise result(coarser, m_beyondEnds);
    result.m_noise = m_noise;
    for (std::size_t index = 0; index < coarser.pieceCount(); ++index)
        result.setPiece(index,
                        piece(std::min(m_grid.breakFrom(coarser.start(index)), m_grid.pieceCount() - 1)));
    return result;
}

Piecewise Piecewise::scaled(double factor) const {
    Piecewise result = *this;
    for (double& coefficient : result.m_coefficients)
        coefficient *= factor;
    result.m_noise *= std::abs(factor);
    return result;
}

} // namespace epure
