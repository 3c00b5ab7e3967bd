#include "app/figures/plots/value_marks.h"

#include "core/text/numbers.h"

#include <algorithm>

namespace epure {
namespace {

/// Every value in order along the curve, a level piece counting as one.
std::vector<ValueMark> allValues(const Curve& curve) {
    std::vector<ValueMark> marks;
    const Grid& grid = curve.grid();
    auto extremum = curve.extrema().begin();
    bool endsInJump = false;
    for (std::size_t piece = 0; piece < grid.pieceCount(); ++piece) {
        const double start = grid.start(piece);
        const double end = grid.start(piece + 1);
        const auto sideOfJump = [&](Side side) { return endsInJump ? std::optional(side) : std::nullopt; };
        marks.push_back({{start, curve.at(start, Side::Right)}, sideOfJump(Side::Right), {start, start}});
        endsInJump = end < grid.length() && curve.jumpsAt(end);
        if (curve.isConstantOn(piece)) {
            marks.back().extent.to = end;
            continue;
        }
        for (; extremum != curve.extrema().end() && extremum->z < end; ++extremum)
            marks.push_back({*extremum, std::nullopt, {extremum->z, extremum->z}});
        marks.push_back({{end, curve.at(end, Side::Left)}, sideOfJump(Side::Left), {end, end}});
    }
    return marks;
}

} // namespace

std::vector<ValueMark> valueMarks(const Curve& curve, ZRange view, const Notation& notation, Gauge gauge) {
    const double lastDigitShare = std::pow(10.0, 1 - notation.digits);
    const auto readTheSame = [&](double one, double other) {
        return one == other || (std::abs(one - other) < lastDigitShare * std::abs(one) &&
                                notation.number(one, gauge) == notation.number(other, gauge));
    };
    std::vector<ValueMark> marks;
    for (const ValueMark& mark : allValues(curve)) {
        // The curve is monotonic between neighbouring marks, so it is level between two that print alike.
        if (marks.empty() || !readTheSame(marks.back().point.value, mark.point.value)) {
            marks.push_back(mark);
            continue;
        }
        ValueMark& merged = marks.back();
        merged.extent.to = mark.extent.to;
        merged.side = std::nullopt;
        if (std::abs(mark.point.value) > std::abs(merged.point.value))
            merged.point.value = mark.point.value;
    }
    std::erase_if(marks, [&](const ValueMark& mark) {
        return mark.point.value == 0 || mark.extent.to < view.from || mark.extent.from > view.to;
    });
    for (ValueMark& mark : marks) {
        if (mark.extent.size() > 0) {
            mark.point.z = (std::max(mark.extent.from, view.from) + std::min(mark.extent.to, view.to)) / 2;
            mark.side = std::nullopt;
        }
    }
    return marks;
}

} // namespace epure
