#pragma once

#include "app/figures/picture/label_placer.h"
#include "app/figures/scheme/scheme_layout.h"

namespace epure {

inline constexpr QPointF upwards{0, -1};
inline constexpr QPointF downwards{0, 1};
inline constexpr QPointF rightwards{1, 0};
/// Where a unit along x lands: away from the viewer, foreshortened. z and y keep their length, so the scheme
/// shares its z scale with the diagrams even in axonometry.
inline constexpr QPointF inDepth{0.48, -0.36};

[[nodiscard]] inline QPointF projected(const Vector3& vector) {
    return inDepth * vector.x + upwards * vector.y + rightwards * vector.z;
}

/// A name or a force, placed once all shapes are known.
struct Caption {
    ElementId owner = ElementId::Root;
    RichText text{};
    /// Such as "3555 N"; dropped when there is no room for it.
    QString value{};
    QColor colour{};
    QPointF anchor{};
    QPointF towards = upwards;
    /// It is placed last, and may move further than the others.
    bool isLoose = false;
};

/// A scheme while it is being drawn: the picture, what labels must keep clear of, and what can be grabbed.
class Sketch {
public:
    static constexpr double arrowLength = 30;
    static constexpr double shaftRadius = 3;

    /// `room` is the height above the axis that shapes and their captions may use.
    Sketch(const SchemeFrame& schemeFrame, double axisY, double room, Highlights highlights,
           const Inks& colours, const Lettering& letters);

    const SchemeFrame& frame;
    const Inks& inks;
    const Lettering& lettering;
    SchemeLayout layout;
    LabelPlacer placer;
    /// The x of the member's right end.
    double shaftEnd = 0;

    Body body = Body::Shaft;
    Notation notation;
    /// The steps of a bar or a beam.
    std::vector<QRectF> bodies;

    [[nodiscard]] double room() const { return m_room; }
    [[nodiscard]] QPointF onAxis(double z) const { return {frame.scale.x(z), layout.axisY}; }
    [[nodiscard]] bool isInView(double z) const;

    /// `usual`, unless the part is selected or at fault.
    [[nodiscard]] QColor colourOf(ElementId element, const QColor& usual) const;
    [[nodiscard]] QColor colourOf(const Part& part, const QColor& usual) const {
        return colourOf(part.id, usual);
    }
    [[nodiscard]] Stroke outlineOf(const Part& part) const { return {colourOf(part, inks.line), 1.4}; }
    /// Loads, reactions and the internal forces on a cut each have their own.
    [[nodiscard]] const QColor& inkOf(const Part& load) const;
    /// Half the member's thickness there; at a shoulder, that of the thicker step.
    [[nodiscard]] double radiusAt(double z) const;
    [[nodiscard]] QColor bodyOf(const Part& part) const;

    /// Makes the area grab the part, and keeps labels off it.
    void claim(const Part& part, const QRectF& area);
    void caption(Caption request);

    /// An arrow along `span`, which runs away from what is loaded: it points that way for a positive `force`,
    /// and back for a negative one. The caption stands at the far end.
    void force(const Part& part, const QLineF& span, double force, const Symbol& symbol,
               const QColor& colour);
    /// A bent arrow in the plane of `u` and `v`, turning from u to v for a positive `moment`.
    void moment(const Part& part, QPointF centre, QPointF u, QPointF v, double moment, const Symbol& symbol);

    /// Places the captions and hands over the result.
    [[nodiscard]] SchemeLayout finish() &&;

private:
    struct Placement {
        LabelPlacer placer;
        Picture picture;
        std::vector<Handle> handles;
        /// Values have left a force no room even for its name.
        bool crowded = false;
    };

    bool place(const Caption& caption, std::initializer_list<RichText> lines, double reach,
               Placement& placement) const;
    /// Without wheels there is room to move a value aside rather than drop it.
    [[nodiscard]] bool insistsOnValues() const { return body != Body::Shaft; }
    /// Near its place, or else as the scheme allows: further off, or over an extension line.
    bool placeWithValue(const Caption& caption, Placement& placement) const;
    [[nodiscard]] Placement placeCaptions(bool withValues) const;

    double m_room;
    Highlights m_highlights;
    std::vector<Caption> m_captions;
};

/// The symbol that the part is given, or else the one that its name makes.
[[nodiscard]] inline Symbol symbolOf(const Part& part, AxisIndex axis = AxisIndex::None) {
    return part.symbol.value_or(part.nameAsSymbol().along(axis));
}

} // namespace epure
