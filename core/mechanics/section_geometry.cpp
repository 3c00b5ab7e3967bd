#include "core/mechanics/section_geometry.h"

#include <algorithm>
#include <cmath>

namespace epure {
namespace {

using ShapeForm = SectionShape::Form;

struct Slice {
    double area;
    /// About the shape's base.
    double moment;
};

/// The part of a shape from its base to the distance `t`, up to a constant.
Slice sliceOf(const SectionShape& shape, double t) {
    const double b = shape.width;
    if (shape.form == ShapeForm::Rectangle)
        return {b * t, b * t * t / 2};
    if (shape.form == ShapeForm::Triangle)
        return {b * t * (1 - t / (2 * shape.height)), b * t * t * (0.5 - t / (3 * shape.height))};
    const double r = b / 2;
    const double centre = shape.form == ShapeForm::Circle ? r : 0;
    const double s = std::clamp(t - centre, -r, r);
    const double half = std::sqrt((r - s) * (r + s));
    const double area = s * half + r * r * std::asin(s / r);
    return {area, centre * area - 2 * half * half * half / 3};
}

bool shareArea(const SectionShape& one, const SectionShape& other) {
    const double tolerance = 1e-7 * std::min({one.width, one.height, other.width, other.height});
    double low = std::max(one.bottom(), other.bottom());
    double high = std::min(one.top(), other.top());
    if (high - low <= tolerance)
        return false;
    // Both are convex, so the sum of their widths has one peak.
    const auto reach = [&](double level) { return (one.widthAt(level) + other.widthAt(level)) / 2; };
    for (int round = 0; round < 60; ++round) {
        const double third = (high - low) / 3;
        if (reach(low + third) < reach(high - third))
            low += third;
        else
            high -= third;
    }
    return reach((low + high) / 2) > std::abs(one.x - other.x) + tolerance;
}

bool isCovered(const SectionShape& hole, double level, const std::vector<SectionShape>& shapes) {
    std::vector<std::pair<double, double>> chords;
    for (const SectionShape& solid : shapes)
        if (const double half = solid.widthAt(level) / 2; !solid.isHole && half > 0)
            chords.emplace_back(solid.x - half, solid.x + half);
    std::ranges::sort(chords);
    const double tolerance = 1e-7 * hole.width;
    double reached = hole.x - hole.widthAt(level) / 2;
    for (const auto& [from, to] : chords)
        if (from <= reached + tolerance)
            reached = std::max(reached, to);
    return reached >= hole.x + hole.widthAt(level) / 2 - tolerance;
}

/// Cuts [from, to] out of the chords, and drops remnants no longer than `least`.
std::vector<std::pair<double, double>> chordsWithout(const std::vector<std::pair<double, double>>& chords,
                                                     double from, double to, double least) {
    std::vector<std::pair<double, double>> rest;
    for (const auto& [left, right] : chords) {
        if (right <= from || left >= to) {
            rest.emplace_back(left, right);
            continue;
        }
        if (from - left > least)
            rest.emplace_back(left, from);
        if (right - to > least)
            rest.emplace_back(to, right);
    }
    return rest;
}

} // namespace

double SectionShape::widthAt(double level) const {
    const double t = (isFlipped ? y - level : level - y) / height;
    if (t < 0 || t > 1)
        return 0;
    if (form == ShapeForm::Rectangle || form == ShapeForm::Triangle)
        return form == ShapeForm::Rectangle ? width : width * (1 - t);
    return width * std::sqrt(form == ShapeForm::Circle ? 4 * t * (1 - t) : 1 - t * t);
}

double SectionShape::momentAbove(double level, double axis) const {
    const double cut = std::clamp(isFlipped ? y - level : level - y, 0.0, height);
    const Slice near = sliceOf(*this, isFlipped ? 0 : cut);
    const Slice far = sliceOf(*this, isFlipped ? cut : height);
    const double moment =
        (far.area - near.area) * (y - axis) + (far.moment - near.moment) * (isFlipped ? -1 : 1);
    return isHole ? -moment : moment;
}

double SectionGeometry::bottom() const {
    return levels().front();
}

double SectionGeometry::top() const {
    return levels().back();
}

double SectionGeometry::widthAt(double level) const {
    double width = 0;
    for (const SectionShape& shape : shapes)
        width += shape.widthAt(level) * (shape.isHole ? -1 : 1);
    return width;
}

double SectionGeometry::momentAbove(double level, double axis) const {
    double moment = 0;
    for (const SectionShape& shape : shapes)
        moment += shape.momentAbove(level, axis);
    return moment;
}

std::optional<std::pair<double, double>> SectionGeometry::edgesAt(double level, double side) const {
    const double beside = level + side * 1e-10 * (top() - bottom());
    std::vector<std::pair<double, double>> chords;
    for (const SectionShape& solid : shapes)
        if (const double half = solid.widthAt(beside) / 2; !solid.isHole && half > 0)
            chords.emplace_back(solid.x - half, solid.x + half);
    for (const SectionShape& hole : shapes)
        if (const double half = hole.widthAt(beside) / 2; hole.isHole && half > 0)
            chords = chordsWithout(chords, hole.x - half, hole.x + half, 1e-7 * hole.width);
    if (chords.empty())
        return std::nullopt;
    return {{std::ranges::min(chords).first,
             std::ranges::max(chords, {}, [](const auto& chord) { return chord.second; }).second}};
}

std::pair<double, double> SectionGeometry::farthestPoint(double slope, double side) const {
    // The farthest point is a corner, or the point where a line of this slope touches an arc.
    std::vector<double> heights;
    for (const SectionShape& shape : shapes) {
        heights.insert(heights.end(), {shape.bottom(), shape.top()});
        if (shape.form == ShapeForm::Circle || shape.form == ShapeForm::Semicircle)
            heights.push_back(
                (shape.form == ShapeForm::Circle ? (shape.bottom() + shape.top()) / 2 : shape.y) +
                side * shape.width / 2 / std::hypot(1, slope));
    }
    std::optional<std::pair<double, double>> farthest;
    for (const double y : heights) {
        for (const double beside : {-1.0, 1.0}) {
            const std::optional<std::pair<double, double>> edges = edgesAt(y, beside);
            if (!edges)
                continue;
            const double x = side * slope > 0 ? edges->first : edges->second;
            if (!farthest || side * (y - farthest->second - slope * (x - farthest->first)) > 0)
                farthest = {x, y};
        }
    }
    return farthest.value_or(std::pair(0.0, 0.0));
}

std::vector<double> SectionGeometry::levels() const {
    std::vector<double> all;
    for (const SectionShape& shape : shapes)
        all.insert(all.end(), {shape.bottom(), shape.top()});
    std::ranges::sort(all);
    const double tolerance = 1e-9 * (all.back() - all.front());
    all.erase(
        std::ranges::unique(all, [=](double low, double high) { return high - low <= tolerance; }).begin(),
        all.end());
    // A hole may take the whole width of the outermost bands.
    const auto isVoid = [&](double low, double high) { return widthAt((low + high) / 2) <= tolerance; };
    while (all.size() > 2 && isVoid(all[all.size() - 2], all.back()))
        all.pop_back();
    while (all.size() > 2 && isVoid(all[0], all[1]))
        all.erase(all.begin());
    return all;
}

SectionGeometry SectionGeometry::upsideDown(double axis) const {
    SectionGeometry turned = *this;
    for (SectionShape& shape : turned.shapes) {
        shape.y = 2 * axis - shape.y;
        shape.isFlipped = !shape.isFlipped;
    }
    return turned;
}

std::optional<std::pair<std::size_t, std::size_t>> SectionGeometry::overlap() const {
    for (std::size_t later = 1; later < shapes.size(); ++later)
        for (std::size_t earlier = 0; earlier < later; ++earlier)
            if (shapes[earlier].isHole == shapes[later].isHole && shareArea(shapes[earlier], shapes[later]))
                return {{earlier, later}};
    return std::nullopt;
}

std::optional<std::size_t> SectionGeometry::strayHole() const {
    constexpr int samples = 256;
    for (std::size_t index = 0; index < shapes.size(); ++index) {
        const SectionShape& hole = shapes[index];
        if (!hole.isHole)
            continue;
        // Also test beside each shape's top and bottom, where a thin gap could lie between the samples.
        const double aside = 1e-6 * hole.height;
        std::vector<double> heights;
        for (const SectionShape& shape : shapes)
            heights.insert(heights.end(), {shape.bottom() - aside, shape.bottom() + aside,
                                           shape.top() - aside, shape.top() + aside});
        for (int sample = 0; sample < samples; ++sample)
            heights.push_back(hole.bottom() + hole.height * (sample + 0.5) / samples);
        if (!std::ranges::all_of(heights, [&](double level) { return isCovered(hole, level, shapes); }))
            return index;
    }
    return std::nullopt;
}

} // namespace epure
