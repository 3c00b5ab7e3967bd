#pragma once

#include "core/mechanics/piecewise.h"

#include <functional>

namespace epure {

struct CurvePoint {
    double z = 0;
    double value = 0;
};

/// What a diagram shows: a piecewise polynomial, or the root of the summed squares of several.
/// Values that are only rounding noise beside the curve's size, or that of its loads, read as exactly zero.
class Curve {
public:
    explicit Curve(Piecewise function);
    /// √(a² + b² + …) of functions on one grid.
    [[nodiscard]] static Curve resultant(std::vector<Piecewise> components);

    /// Computes a magnitude from the values of several functions on one grid.
    using Rule = std::function<double(std::span<const double>)>;
    [[nodiscard]] static Curve composed(std::vector<Piecewise> components, Rule rule);

    [[nodiscard]] const Grid& grid() const { return m_components.front().grid(); }
    [[nodiscard]] double at(double z, Side side) const;
    [[nodiscard]] bool jumpsAt(double z) const;
    /// False for a resultant, which has a size but no sign.
    [[nodiscard]] bool isSigned() const { return !m_isResultant; }
    [[nodiscard]] bool isConstantOn(std::size_t piece) const;
    /// The local maxima and minima that lie between breaks, left to right.
    [[nodiscard]] const std::vector<CurvePoint>& extrema() const { return m_extrema; }
    /// The value of largest magnitude, with its sign; the leftmost of equals.
    [[nodiscard]] CurvePoint peak() const { return m_peak; }
    /// The same within a stretch, seen from inside it.
    [[nodiscard]] CurvePoint peakWithin(double from, double to) const;
    /// The least and the largest value on the member, with their signs.
    [[nodiscard]] double least() const { return m_least; }
    [[nodiscard]] double most() const { return m_most; }
    [[nodiscard]] double range() const { return m_most - m_least; }

    /// A polyline over the pieces that reach into [from, to], with both points of every jump and every
    /// extremum. Curved parts get a point at least every `step`.
    [[nodiscard]] std::vector<CurvePoint> outline(double from, double to, double step) const;

private:
    Curve(std::vector<Piecewise> components, bool isResultant, Rule rule = {});

    template <typename ValueOf>
    [[nodiscard]] double combine(ValueOf valueOf) const;
    [[nodiscard]] double inPiece(std::size_t piece, double offset) const;
    [[nodiscard]] bool isStraightOn(std::size_t piece) const;
    [[nodiscard]] std::vector<double> turningOffsets(std::size_t piece) const;
    [[nodiscard]] std::vector<double> searchedTurns(std::size_t piece) const;
    void findExtrema();

    std::vector<Piecewise> m_components;
    bool m_isResultant = false;
    Rule m_rule;
    double m_noise = 0;
    std::vector<CurvePoint> m_extrema;
    CurvePoint m_peak;
    double m_least = 0;
    double m_most = 0;
};

} // namespace epure
