#pragma once

#include <array>
#include <cstddef>
#include <initializer_list>
#include <span>
#include <vector>

namespace epure {

/// c0 + c1·t + c2·t² + …, stored without allocation.
class Polynomial {
public:
    /// A deflection is of degree 5, and the extrema of a resultant need it times its derivative.
    static constexpr std::size_t maxTerms = 10;

    Polynomial() = default;
    Polynomial(std::initializer_list<double> coefficients);

    explicit Polynomial(std::span<const double> coefficients);

    [[nodiscard]] static double evaluate(std::span<const double> coefficients, double t) {
        double value = 0;
        for (std::size_t power = coefficients.size(); power-- > 0;)
            value = value * t + coefficients[power];
        return value;
    }
    [[nodiscard]] double operator()(double t) const { return evaluate(coefficients(), t); }
    [[nodiscard]] std::span<const double> coefficients() const {
        return std::span(m_coefficients).first(m_terms);
    }

    /// 0 for a constant, zero included.
    [[nodiscard]] std::size_t degree() const { return m_terms > 0 ? m_terms - 1 : 0; }
    [[nodiscard]] Polynomial derivative() const;
    /// The antiderivative that equals `atZero` at t = 0.
    [[nodiscard]] Polynomial integral(double atZero) const;
    /// Where the polynomial changes sign strictly between `from` and `to`, in rising order.
    [[nodiscard]] std::vector<double> signChanges(double from, double to) const;

    Polynomial& operator+=(const Polynomial& other);
    [[nodiscard]] Polynomial operator*(double factor) const;
    [[nodiscard]] Polynomial operator*(const Polynomial& other) const;

private:
    void setTerms(std::size_t terms);
    void dropLeadingZeros();

    std::array<double, maxTerms> m_coefficients{};
    std::size_t m_terms = 0;
};

} // namespace epure
