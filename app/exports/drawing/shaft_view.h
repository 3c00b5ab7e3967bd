#pragma once

#include "app/exports/drawing/linework.h"
#include "core/drawing/shaft_drawing.h"

namespace epure {

/// The scales of GOST 2.302, largest first.
inline constexpr std::array standardScales{10.0, 5.0, 4.0, 2.5,  2.0,  1.0,  0.5, 0.4,
                                           0.25, 0.2, 0.1, 0.05, 0.04, 0.02, 0.01};
[[nodiscard]] QString scaleText(double scale);

/// The main view: where the shaft lies on the sheet. Long plain steps are shortened by a break.
class ShaftView {
public:
    static constexpr double axis = 104;
    /// The diameter over the tips of a worm's thread, in pitch diameters.
    static constexpr double wormTips = 1.2;

    /// Nothing if the shaft does not fit at this scale.
    [[nodiscard]] static std::optional<ShaftView> fitted(const ShaftDrawing& drawing, double scale);

    /// Set for a crowded sheet: tolerance frames share leaders, and the radii of keyways (given only
    /// for reference) are left out.
    bool isCompact = false;

    [[nodiscard]] double scale() const { return m_scale; }
    [[nodiscard]] double x(double z) const;
    [[nodiscard]] double radius(const Surface& surface) const {
        return surface.diameter.nominal * m_scale / 2;
    }
    /// The x at this share of the surface's length, and the y of its upper line.
    [[nodiscard]] double along(const Surface& surface, double share) const {
        return std::lerp(x(surface.from), x(surface.to), share);
    }
    [[nodiscard]] double top(const Surface& surface) const { return axis - radius(surface); }
    /// The x of the feature's two ends.
    [[nodiscard]] std::pair<double, double> extentOf(const Feature& feature) const;
    /// At a shoulder, the larger of the two radii.
    [[nodiscard]] double radiusAt(double z) const;
    [[nodiscard]] double largestRadius() const { return m_largestRadius; }
    [[nodiscard]] Linework outline() const;

private:
    ShaftView(const ShaftDrawing& drawing, double scale);

    [[nodiscard]] const Shoulder* shoulderAt(std::size_t boundary) const;
    /// The x at which a shortened surface is broken, away from its features.
    [[nodiscard]] double breakOf(std::size_t surface) const;
    /// The length that a fillet, a groove or a chamfer takes from the surface at this boundary.
    [[nodiscard]] double setback(std::size_t surface, std::size_t boundary) const;
    void drawSurface(std::size_t index, Linework& work) const;
    void drawBoundary(std::size_t index, Linework& work) const;

    const ShaftDrawing* m_drawing;
    double m_scale;
    double m_largestRadius = 0;
    /// The x of each boundary between surfaces, the ends included.
    std::vector<double> m_edges;
};

} // namespace epure
