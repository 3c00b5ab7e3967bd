#pragma once

namespace epure {

/// A stretch of the member, in mm.
struct ZRange {
    double from = 0;
    double to = 1;

    [[nodiscard]] double size() const { return to - from; }
    bool operator==(const ZRange&) const = default;
};

/// The one mapping of z to pixels that the scheme and all diagrams share.
struct ZScale {
    double xOfZero = 0;
    double pixelsPerMillimetre = 1;
    /// The unit that positions are shown in, in mm. A drag snaps to round numbers of it.
    double unit = 1;

    [[nodiscard]] double x(double z) const { return xOfZero + z * pixelsPerMillimetre; }
    [[nodiscard]] double z(double x) const { return (x - xOfZero) / pixelsPerMillimetre; }
};

} // namespace epure
