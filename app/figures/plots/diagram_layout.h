#pragma once

#include "app/figures/picture/inks.h"
#include "app/figures/picture/omission.h"
#include "app/figures/picture/picture.h"
#include "app/figures/picture/z_scale.h"
#include <span>

namespace epure {

/// The side of the member on which bending moments are drawn.
enum class Fibre : std::uint8_t { Compressed, Tensioned };

/// The fibre that the notation sets, or else `otherwise`.
[[nodiscard]] inline Fibre fibreOf(const Notation& notation, Fibre otherwise) {
    return notation.onTensionedFibre.value_or(otherwise == Fibre::Tensioned) ? Fibre::Tensioned
                                                                             : Fibre::Compressed;
}

/// The strip of a figure that one diagram has, and its vertical scale.
struct Band {
    QRectF area;
    double baseY = 0;
    /// Negative when positive values are drawn downward.
    double pixelsPerUnit = 1;

    [[nodiscard]] double y(double value) const { return baseY - value * pixelsPerUnit; }
    [[nodiscard]] double value(double y) const { return (baseY - y) / pixelsPerUnit; }
    [[nodiscard]] QPointF place(const CurvePoint& point, const ZScale& scale) const {
        return {scale.x(point.z), y(point.value)};
    }
};

struct DiagramFrame {
    Band band;
    ZScale scale;
    std::optional<CriticalSection> critical;
    const Curve* ghost = nullptr;
    /// A break of the diagram, right of which nothing is drawn yet.
    std::optional<double> revealedTo{};
    /// The scheme's stations, in order.
    std::span<const double> stations{};
    Notation notation{};
    /// An export leaves no value out.
    bool isForPaper = false;
    /// The title's box, which values keep clear of.
    QRectF title{};
};

struct DiagramLayout {
    Band band;
    /// For the graph, which draws the curve.
    std::vector<CurvePoint> outline;
    /// Both lie under the curve; the figure's guide lines go between the tint and the hatching.
    Picture tint;
    Picture hatching;
    /// Over the curve: the axis, signs, values and the most loaded section.
    Picture marks;
    /// Filled only for a figure on paper.
    std::vector<Omission> omissions;
};

[[nodiscard]] DiagramLayout layOutDiagram(const Diagram& diagram, const DiagramFrame& frame, const Inks& inks,
                                          const Lettering& lettering);

/// The symbol and the unit, for the margin beside a diagram.
[[nodiscard]] Picture drawTitle(const Diagram& diagram, const Notation& notation, const QRectF& area,
                                const Inks& inks, const Lettering& lettering);

} // namespace epure
