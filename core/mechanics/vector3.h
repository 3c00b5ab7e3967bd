#pragma once

#include <cmath>
#include <numbers>

namespace epure {

/// z runs along the member and y up; seen from the right end, x points right.
struct Vector3 {
    double x = 0;
    double y = 0;
    double z = 0;

    [[nodiscard]] double length() const { return std::hypot(x, y, z); }
    [[nodiscard]] Vector3 operator+(const Vector3& other) const {
        return {x + other.x, y + other.y, z + other.z};
    }
    [[nodiscard]] Vector3 operator*(double factor) const { return {x * factor, y * factor, z * factor}; }
    bool operator==(const Vector3&) const = default;
};

[[nodiscard]] constexpr double radians(double degrees) {
    return degrees * std::numbers::pi / 180;
}

/// The unit vector across the member at `degrees` from +x towards +y. It is exact along the axes, so that a
/// vertical force leaves nothing in the horizontal plane.
[[nodiscard]] inline Vector3 directionAt(double degrees) {
    const double angle = radians(std::remainder(degrees, 360.0));
    const auto exact = [](double value) { return std::abs(value) < 1e-15 ? 0 : value; };
    return {exact(std::cos(angle)), exact(std::sin(angle)), 0};
}

} // namespace epure
