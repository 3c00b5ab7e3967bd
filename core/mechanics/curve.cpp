#include "core/mechanics/curve.h"

#include <algorithm>
#include <cmath>

namespace epure {
namespace {

constexpr double relativeNoise = 1e-11;

} // namespace

Curve::Curve(Piecewise function) : Curve({std::move(function)}, false) {}

Curve::Curve(std::vector<Piecewise> components, bool isResultant, Rule rule)
    : m_components(std::move(components)), m_isResultant(isResultant), m_rule(std::move(rule)) {
    double size = 0;
    for (std::size_t piece = 0; piece < grid().pieceCount(); ++piece)
        for (const double share : {0.0, 0.3, 1.0})
            size = std::max(size, std::abs(inPiece(piece, share * grid().width(piece))));
    m_noise = relativeNoise * size;
    for (const Piecewise& component : m_components)
        m_noise = std::max(m_noise, component.noise());
    findExtrema();
}

Curve Curve::resultant(std::vector<Piecewise> components) {
    return {std::move(components), true};
}

Curve Curve::composed(std::vector<Piecewise> components, Rule rule) {
    return {std::move(components), true, std::move(rule)};
}

template <typename ValueOf>
double Curve::combine(ValueOf valueOf) const {
    double value = 0;
    if (m_rule) {
        std::vector<double> parts(m_components.size());
        std::ranges::transform(m_components, parts.begin(), valueOf);
        value = m_rule(parts);
    } else if (m_isResultant) {
        for (const Piecewise& component : m_components) {
            const double part = valueOf(component);
            value += part * part;
        }
        value = std::sqrt(value);
    } else {
        value = valueOf(m_components.front());
    }
    return std::abs(value) <= m_noise ? 0 : value;
}

double Curve::at(double z, Side side) const {
    return combine([&](const Piecewise& component) { return component.at(z, side); });
}

double Curve::inPiece(std::size_t piece, double offset) const {
    return combine([&](const Piecewise& component) { return component.inPiece(piece, offset); });
}

bool Curve::jumpsAt(double z) const {
    return std::abs(at(z, Side::Left) - at(z, Side::Right)) > m_noise;
}

bool Curve::isConstantOn(std::size_t piece) const {
    const double first = inPiece(piece, 0);
    return std::ranges::all_of(std::array{0.2, 0.4, 0.6, 0.8, 1.0}, [&](double share) {
        return std::abs(inPiece(piece, share * grid().width(piece)) - first) <= m_noise;
    });
}

bool Curve::isStraightOn(std::size_t piece) const {
    const std::size_t straightDegree = m_isResultant ? 0 : 1;
    return std::ranges::all_of(m_components, [&](const Piecewise& component) {
        return component.piece(piece).degree() <= straightDegree;
    });
}

/// A Rule has no derivative, so its turns are found among evenly spread samples and then narrowed down.
std::vector<double> Curve::searchedTurns(std::size_t piece) const {
    constexpr int samples = 32;
    const double width = grid().width(piece);
    // The samples beside the ends catch a turn in the first and the last interval.
    std::vector<double> places{0, 1e-4 * width};
    for (int index = 1; index < samples; ++index)
        places.push_back(width * index / samples);
    places.insert(places.end(), {(1 - 1e-4) * width, width});
    std::vector<double> values(places.size());
    std::ranges::transform(places, values.begin(), [&](double offset) { return inPiece(piece, offset); });
    std::vector<double> turns;
    for (std::size_t index = 1; index + 1 < places.size(); ++index) {
        const double rise = values[index] - values[index - 1];
        if (std::abs(rise) <= m_noise || rise * (values[index + 1] - values[index]) > 0)
            continue;
        double left = places[index - 1];
        double right = places[index + 1];
        while (right - left > 1e-10 * width) {
            const double third = (right - left) / 3;
            if (rise * (inPiece(piece, right - third) - inPiece(piece, left + third)) > 0)
                left += third;
            else
                right -= third;
        }
        turns.push_back((left + right) / 2);
    }
    return turns;
}

std::vector<double> Curve::turningOffsets(std::size_t piece) const {
    if (m_rule)
        return searchedTurns(piece);
    // A root of summed squares turns where the sum of f·f′ changes sign.
    Polynomial rate;
    for (const Piecewise& component : m_components) {
        const Polynomial function = component.piece(piece);
        rate += m_isResultant ? function * function.derivative() : function.derivative();
    }
    return rate.signChanges(0, grid().width(piece));
}

void Curve::findExtrema() {
    m_least = m_most = inPiece(0, 0);
    const auto offer = [this](double z, double value) {
        m_least = std::min(m_least, value);
        m_most = std::max(m_most, value);
        if (std::abs(value) > std::abs(m_peak.value) + m_noise)
            m_peak = {z, value};
    };
    for (std::size_t piece = 0; piece < grid().pieceCount(); ++piece) {
        const double start = grid().start(piece);
        const double width = grid().width(piece);
        offer(start, inPiece(piece, 0));
        for (const double offset : turningOffsets(piece)) {
            const double value = inPiece(piece, offset);
            const double nearerEnd = inPiece(piece, offset < width / 2 ? 0 : width);
            // Rounding moves a turn that belongs to a break slightly into the piece.
            if (std::abs(value - nearerEnd) <= m_noise)
                continue;
            m_extrema.push_back({start + offset, value});
            offer(start + offset, value);
        }
        offer(grid().start(piece + 1), inPiece(piece, width));
    }
}

CurvePoint Curve::peakWithin(double from, double to) const {
    CurvePoint best{from, at(from, Side::Right)};
    const auto offer = [&](double z, Side side) {
        if (const double value = at(z, side); std::abs(value) > std::abs(best.value) + m_noise)
            best = {z, value};
    };
    for (std::size_t index = grid().breakFrom(from) + (grid().breakAt(from) ? 1 : 0);
         index < grid().breakFrom(to); ++index)
        for (const Side side : {Side::Left, Side::Right})
            offer(grid().start(index), side);
    for (const CurvePoint& extremum : m_extrema)
        if (extremum.z > from && extremum.z < to)
            offer(extremum.z, Side::Left);
    offer(to, Side::Left);
    return best;
}

std::vector<CurvePoint> Curve::outline(double from, double to, double step) const {
    std::vector<CurvePoint> points;
    auto extremum = m_extrema.begin();
    const auto add = [&](double z, double value) {
        for (; extremum != m_extrema.end() && extremum->z < z; ++extremum)
            if (!points.empty() && extremum->z > points.back().z)
                points.push_back(*extremum);
        if (points.empty() || points.back().z != z || std::abs(points.back().value - value) > m_noise)
            points.push_back({z, value});
    };
    for (std::size_t piece = 0; piece < grid().pieceCount(); ++piece) {
        const double start = grid().start(piece);
        const double end = grid().start(piece + 1);
        if (end < from || start > to)
            continue;
        const double first = std::max(start, from);
        const double last = std::min(end, to);
        const int steps = isStraightOn(piece) ? 1 : static_cast<int>((last - first) / step) + 1;
        if (first == 0)
            add(0, at(0, Side::Left));
        for (int index = 0; index <= steps; ++index) {
            const double z = std::lerp(first, last, static_cast<double>(index) / steps);
            add(z, inPiece(piece, z - start));
        }
        if (last == grid().length())
            add(last, at(last, Side::Right));
    }
    return points;
}

} // namespace epure
