#include "core/mechanics/polynomial.h"

#include <algorithm>
#include <numeric>
#include <stdexcept>

namespace epure {
namespace {

double bisect(const Polynomial& polynomial, double low, double high) {
    const bool rising = polynomial(low) < 0;
    for (int halving = 0; halving < 60; ++halving) {
        const double middle = std::midpoint(low, high);
        const double value = polynomial(middle);
        if (value == 0)
            return middle;
        ((value < 0) == rising ? low : high) = middle;
    }
    return std::midpoint(low, high);
}

} // namespace

Polynomial::Polynomial(std::initializer_list<double> coefficients) : Polynomial(std::span(coefficients)) {}

Polynomial::Polynomial(std::span<const double> coefficients) {
    setTerms(coefficients.size());
    std::ranges::copy(coefficients, m_coefficients.begin());
    dropLeadingZeros();
}

Polynomial Polynomial::derivative() const {
    Polynomial result;
    result.m_terms = degree();
    for (std::size_t power = 1; power < m_terms; ++power)
        result.m_coefficients[power - 1] = m_coefficients[power] * static_cast<double>(power);
    return result;
}

Polynomial Polynomial::integral(double atZero) const {
    Polynomial result;
    result.setTerms(m_terms + 1);
    result.m_coefficients[0] = atZero;
    for (std::size_t power = 0; power < m_terms; ++power)
        result.m_coefficients[power + 1] = m_coefficients[power] / static_cast<double>(power + 1);
    result.dropLeadingZeros();
    return result;
}

std::vector<double> Polynomial::signChanges(double from, double to) const {
    if (degree() == 0)
        return {};
    // Between the derivative's sign changes the polynomial is monotonic and crosses zero at most once.
    std::vector<double> stops = derivative().signChanges(from, to);
    stops.push_back(to);
    std::vector<double> roots;
    double low = from;
    for (const double high : stops) {
        const double atLow = (*this)(low);
        const double atHigh = (*this)(high);
        if (atHigh == 0)
            continue;
        if (atLow != 0 && (atLow < 0) != (atHigh < 0))
            roots.push_back(bisect(*this, low, high));
        low = high;
    }
    return roots;
}

Polynomial& Polynomial::operator+=(const Polynomial& other) {
    m_terms = std::max(m_terms, other.m_terms);
    for (std::size_t power = 0; power < other.m_terms; ++power)
        m_coefficients[power] += other.m_coefficients[power];
    dropLeadingZeros();
    return *this;
}

Polynomial Polynomial::operator*(double factor) const {
    Polynomial result = *this;
    for (std::size_t power = 0; power < m_terms; ++power)
        result.m_coefficients[power] *= factor;
    result.dropLeadingZeros();
    return result;
}

Polynomial Polynomial::operator*(const Polynomial& other) const {
    Polynomial result;
    if (m_terms == 0 || other.m_terms == 0)
        return result;
    result.setTerms(m_terms + other.m_terms - 1);
    for (std::size_t mine = 0; mine < m_terms; ++mine)
        for (std::size_t theirs = 0; theirs < other.m_terms; ++theirs)
            result.m_coefficients[mine + theirs] += m_coefficients[mine] * other.m_coefficients[theirs];
    return result;
}

void Polynomial::setTerms(std::size_t terms) {
    if (terms > maxTerms)
        throw std::length_error("Polynomial: the degree is too high");
    m_terms = terms;
}

void Polynomial::dropLeadingZeros() {
    while (m_terms > 0 && m_coefficients[m_terms - 1] == 0)
        --m_terms;
}

} // namespace epure
