#pragma once

#include <cstdint>
#include <optional>
#include <vector>

namespace epure {

/// A simple figure of a cross-section, symmetric about its own upright axis.
struct SectionShape {
    enum class Form : std::uint8_t { Rectangle, Triangle, Circle, Semicircle };

    Form form = Form::Rectangle;
    /// For a circle both are its diameter, and a semicircle is half as high as it is wide.
    double width = 0;
    double height = 0;
    /// The middle of its base; a circle's base is its lowest point.
    double x = 0;
    double y = 0;
    /// It hangs below its base.
    bool isFlipped = false;
    bool isHole = false;

    [[nodiscard]] double bottom() const { return isFlipped ? y - height : y; }
    [[nodiscard]] double top() const { return bottom() + height; }
    /// Zero beyond its top and bottom.
    [[nodiscard]] double widthAt(double level) const;
    /// The static moment of the part above `level` about the line at `axis`; negative for a hole.
    [[nodiscard]] double momentAbove(double level, double axis) const;
};

/// The shapes of a section, holes among them.
struct SectionGeometry {
    std::vector<SectionShape> shapes{};

    [[nodiscard]] double bottom() const;
    [[nodiscard]] double top() const;
    [[nodiscard]] double widthAt(double level) const;
    [[nodiscard]] double momentAbove(double level, double axis) const;
    /// The left and the right edge of the material just beside a level, above it for a positive `side`.
    [[nodiscard]] std::optional<std::pair<double, double>> edgesAt(double level, double side) const;
    /// The x and y of the point where y − slope·x is largest, or least for a negative `side`.
    [[nodiscard]] std::pair<double, double> farthestPoint(double slope, double side) const;
    /// The heights at which a shape begins or ends, rising, each once.
    [[nodiscard]] std::vector<double> levels() const;
    /// Turned over about the line at `axis`.
    [[nodiscard]] SectionGeometry upsideDown(double axis) const;

    /// The first two solids, or two holes, that share some area.
    [[nodiscard]] std::optional<std::pair<std::size_t, std::size_t>> overlap() const;
    /// The first hole that reaches out of the solids.
    [[nodiscard]] std::optional<std::size_t> strayHole() const;
};

} // namespace epure
