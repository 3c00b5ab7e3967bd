#pragma once

#include <cstddef>
#include <memory>
#include <optional>
#include <vector>

namespace epure {

/// Two positions on a member closer than this are one place: 0.1 + 0.2 must meet 0.3.
[[nodiscard]] constexpr double placeTolerance(double length) {
    return 1e-11 * length;
}

/// The places where something changes along a member, which cut it into pieces. Cheap to copy.
class Grid {
public:
    /// The ends are always breaks. `places` may repeat and come in any order.
    Grid(double length, std::vector<double> places);

    [[nodiscard]] const std::vector<double>& breaks() const { return *m_breaks; }
    [[nodiscard]] double length() const { return m_breaks->back(); }
    [[nodiscard]] std::size_t pieceCount() const { return m_breaks->size() - 1; }
    [[nodiscard]] double start(std::size_t piece) const { return (*m_breaks)[piece]; }
    [[nodiscard]] double width(std::size_t piece) const { return start(piece + 1) - start(piece); }
    /// The first break at or right of `z`; the last one for a `z` beyond the member.
    [[nodiscard]] std::size_t breakFrom(double z) const;
    [[nodiscard]] std::optional<std::size_t> breakAt(double z) const;

private:
    std::shared_ptr<const std::vector<double>> m_breaks;
};

} // namespace epure
