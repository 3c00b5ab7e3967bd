#include "app/figures/plots/diagram_layout.h"

#include "app/figures/picture/label_placer.h"
#include "app/figures/plots/value_labels.h"
#include "core/text/numbers.h"

#include <algorithm>

namespace epure {
namespace {

constexpr double hatchPitch = 6;

constexpr double signRadius = 6.5;

/// The lowest and the highest point of each column of pixels. The time to paint a zigzag grows with the
/// square of its points.
std::vector<CurvePoint> envelopeOf(const std::vector<CurvePoint>& outline, const ZScale& scale) {
    std::vector<CurvePoint> kept;
    for (auto first = outline.begin(); first != outline.end();) {
        const auto last = std::find_if(first, outline.end(), [&](const CurvePoint& point) {
            return scale.x(point.z) >= scale.x(first->z) + 1;
        });
        const auto [lowest, highest] = std::ranges::minmax_element(first, last, {}, &CurvePoint::value);
        for (auto point = first; point != last; ++point)
            if (point == lowest || point == highest || point == outline.begin() || point + 1 == outline.end())
                kept.push_back(*point);
        first = last;
    }
    return kept;
}

class DiagramBuilder {
public:
    DiagramBuilder(const Diagram& diagram, const DiagramFrame& frame, const Inks& inks,
                   const Lettering& lettering)
        : m_diagram(diagram), m_frame(frame), m_inks(inks), m_lettering(lettering),
          m_ink(inks.diagram(diagram.role)),
          m_view{frame.scale.z(frame.band.area.left()), frame.scale.z(frame.band.area.right())},
          m_placer(frame.band.area.adjusted(1, 0, -2, 0)) {
        m_layout.band = frame.band;
        m_placer.reserve(frame.title);
    }

    DiagramLayout draw() && {
        const Curve& curve = m_diagram.curve;
        m_layout.outline = curve.outline(m_view.from, m_view.to, 5 / m_frame.scale.pixelsPerMillimetre);
        if (m_frame.revealedTo)
            hideBeyond(*m_frame.revealedTo);
        if (static_cast<double>(m_layout.outline.size()) > m_frame.band.area.width())
            m_layout.outline = envelopeOf(m_layout.outline, m_frame.scale);
        QPolygonF edge;
        for (const CurvePoint& point : m_layout.outline)
            edge.push_back(onPage(point));
        if (edge.isEmpty())
            return std::move(m_layout);
        m_placer.avoid(edge);
        const QLineF axis(edge.front().x(), m_layout.band.baseY, edge.back().x(), m_layout.band.baseY);
        m_placer.avoid(axis);
        m_layout.marks.rules({axis}, {m_inks.line, 1.1});
        if (m_inks.tint > 0)
            m_layout.tint.wash(edge << axis.p2() << axis.p1(), m_inks.washed(m_ink, m_inks.tint));

        const QList<QLineF> ordinates = hatch(axis);
        m_layout.hatching.rules(ordinates, {m_inks.washed(m_ink, m_inks.tint > 0 ? 0.45 : 1), 0.45});
        labelValues(m_diagram, m_frame, m_view, markCriticalSection(), m_inks, m_lettering, m_placer,
                    m_layout);
        for (const double z : m_diagram.dimensioned)
            dimensionPlace(z);
        if (m_frame.ghost)
            drawGhost(*m_frame.ghost);
        drawSigns(ordinates);
        return std::move(m_layout);
    }

private:
    [[nodiscard]] QPointF onPage(const CurvePoint& point) const {
        return m_layout.band.place(point, m_frame.scale);
    }

    [[nodiscard]] QString textOf(double value) const {
        return m_frame.notation.number(value, m_diagram.quantity->gauge());
    }

    void hideBeyond(double z) {
        std::vector<CurvePoint>& outline = m_layout.outline;
        std::erase_if(outline, [z](const CurvePoint& point) { return point.z >= z; });
        outline.insert(outline.end(), {{z, m_diagram.curve.at(z, Side::Left)}, {z, 0}});
        m_view.to = std::min(m_view.to, z);
    }

    /// Dimensions `z` from the previous break, on the side of the axis that the curve leaves free.
    void dimensionPlace(double z) {
        const Grid& grid = m_diagram.curve.grid();
        const double from = grid.start(std::max<std::size_t>(grid.breakFrom(z), 1) - 1);
        if (from < m_view.from || z > m_view.to)
            return;
        const double base = m_layout.band.baseY;
        const double side = m_layout.band.y(m_diagram.curve.at((from + z) / 2, Side::Left)) < base ? 1 : -1;
        const RichText text = m_frame.notation.amount(z - from, spanLength);
        const Stroke thin{m_inks.line, 0.6};
        const double y = base + (side > 0 ? 18 : -7);
        const QLineF line(m_frame.scale.x(from), y, m_frame.scale.x(z), y);
        m_layout.marks.rules(
            {line, {line.x1(), base, line.x1(), y + 2 * side}, {line.x2(), base, line.x2(), y + 2 * side}},
            thin);
        if (line.length() > 16) {
            m_layout.marks.arrowHead(line.p1(), {-1, 0}, m_inks.line, 7);
            m_layout.marks.arrowHead(line.p2(), {1, 0}, m_inks.line, 7);
        }
        std::optional<QRectF> box = boxBeside(m_lettering.size(text), line.center(), {0, -1}, 1.5);
        if (line.length() < box->width() + 4 || !m_placer.take(*box))
            box = m_placer.takeNear(box->size(), line.center(), {0, side}, 31);
        m_placer.avoid(line);
        if (box)
            m_layout.marks.label({*box, text, m_inks.line});
        else if (m_frame.isForPaper)
            m_layout.omissions.push_back(
                {RichText(m_frame.notation.spelt(symbols::stretchLength)) + QStringLiteral(" = ") + text,
                 placeNote({from, z}, m_frame.notation), m_inks.line});
    }

    void drawGhost(const Curve& ghost) {
        QPolygonF edge;
        for (const CurvePoint& point :
             ghost.outline(m_view.from, m_view.to, 5 / m_frame.scale.pixelsPerMillimetre))
            edge.push_back(onPage(point));
        const QColor grey = m_inks.washed(m_inks.line, 0.6);
        m_layout.hatching.polyline(edge, {grey, 1.4, Qt::DashLine});
        const CurvePoint peak = ghost.peak();
        if (peak.value == 0 || textOf(peak.value) == textOf(m_diagram.curve.peak().value))
            return;
        const RichText text(QStringLiteral("(%1)").arg(textOf(peak.value)), Face::Italic);
        if (const std::optional<QRectF> box =
                m_placer.takeNear(m_lettering.size(text), onPage(peak),
                                  {0, onPage(peak).y() <= m_layout.band.baseY ? -1.0 : 1.0}, 18))
            m_layout.marks.label({*box, text, grey, m_inks.paper});
    }

    /// Evenly spaced from the member's left end, so that the strokes move with the diagram when it is panned.
    [[nodiscard]] QList<QLineF> hatch(const QLineF& axis) const {
        QList<QLineF> ordinates;
        const double origin = std::round(m_frame.scale.xOfZero);
        const double first = origin + hatchPitch * (std::floor((axis.x1() - origin) / hatchPitch) + 1);
        const int count = static_cast<int>(std::ceil((axis.x2() - first) / hatchPitch));
        for (int index = 0; index < count; ++index) {
            const double x = first + index * hatchPitch;
            const double value = m_diagram.curve.at(m_frame.scale.z(x), Side::Left);
            ordinates.push_back({x, axis.y1(), x, m_layout.band.y(value)});
        }
        return ordinates;
    }

    /// Returns whether the critical section is in this diagram and in view.
    bool markCriticalSection() {
        const std::optional<CriticalSection>& section = m_frame.critical;
        if (!section || section->diagram != m_diagram.quantity || section->z < m_view.from ||
            section->z > m_view.to)
            return false;
        const CurvePoint peak{section->z, m_diagram.curve.at(section->z, section->side)};
        const QPointF top = onPage(peak);
        const QLineF ordinate(top, {top.x(), m_layout.band.baseY});
        m_layout.marks.polyline(QList{ordinate.p1(), ordinate.p2()}, {m_inks.alarm, 2.2});
        m_layout.marks.circle(top, 3, {}, m_inks.alarm);
        m_placer.avoid(ordinate);
        return true;
    }

    /// One sign for each run of ordinates on one side of the axis.
    void drawSigns(const QList<QLineF>& ordinates) {
        const auto sideOf = [](const QLineF& line) {
            return static_cast<int>(line.dy() > 0) - static_cast<int>(line.dy() < 0);
        };
        for (auto first = ordinates.begin(); first != ordinates.end();) {
            const auto last = std::find_if(
                first, ordinates.end(), [&](const QLineF& line) { return sideOf(line) != sideOf(*first); });
            drawSign({first, last});
            first = last;
        }
    }

    /// Draws the sign as near to the field's centroid as it fits.
    void drawSign(std::vector<QLineF> field) {
        double area = 0;
        double moment = 0;
        for (const QLineF& line : field) {
            area += std::abs(line.dy());
            moment += std::abs(line.dy()) * line.x1();
        }
        std::erase_if(field, [](const QLineF& line) { return std::abs(line.dy()) < 2 * signRadius + 2; });
        std::ranges::stable_sort(field, {},
                                 [&](const QLineF& line) { return std::abs(line.x1() - moment / area); });
        for (const QLineF& line : field) {
            const QPointF centre(line.x1(), std::round(line.center().y()));
            if (const QPointF corner(signRadius, signRadius);
                !m_placer.take({centre - corner, centre + corner}))
                continue;
            const Stroke stroke{m_ink, 1};
            m_layout.marks.circle(centre, signRadius, stroke, m_inks.paper);
            m_layout.marks.polyline(QList{centre - QPointF(3.5, 0), centre + QPointF(3.5, 0)}, stroke);
            if (m_layout.band.value(line.y2()) > 0)
                m_layout.marks.polyline(QList{centre - QPointF(0, 3.5), centre + QPointF(0, 3.5)}, stroke);
            return;
        }
    }

    const Diagram& m_diagram;
    const DiagramFrame& m_frame;
    const Inks& m_inks;
    const Lettering& m_lettering;
    QColor m_ink;
    ZRange m_view;
    LabelPlacer m_placer;
    DiagramLayout m_layout;
};

} // namespace

DiagramLayout layOutDiagram(const Diagram& diagram, const DiagramFrame& frame, const Inks& inks,
                            const Lettering& lettering) {
    return DiagramBuilder(diagram, frame, inks, lettering).draw();
}

Picture drawTitle(const Diagram& diagram, const Notation& notation, const QRectF& area, const Inks& inks,
                  const Lettering& lettering) {
    //: The title of a diagram: %1 is its symbol and %2 its unit.
    const QStringList around = Tr::tr("%1, %2").split(QStringLiteral("%1"));
    const RichText name = RichText(around.front()) + notation.spelt(diagram.quantity->symbol);
    const QString unit = notation.unitName(diagram.quantity->gauge());
    std::vector lines{name + around.back().arg(unit)};
    if (lettering.size(lines.front()).width() > area.width() + 4)
        lines = {name + around.back().arg(QString()).trimmed(), unit};
    Picture picture;
    for (double top = std::round(area.center().y()) + 2 - 8 * static_cast<double>(lines.size());
         const RichText& line : lines) {
        picture.label({{QPointF(area.left(), top), lettering.size(line)}, line, inks.diagram(diagram.role)});
        top += 17;
    }
    return picture;
}

} // namespace epure
