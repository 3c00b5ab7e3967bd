#include "app/figures/plots/value_labels.h"

#include "app/figures/plots/value_marks.h"
#include "core/text/numbers.h"

#include <algorithm>

namespace epure {

namespace {

class ValueLabeller {
public:
    ValueLabeller(const Diagram& diagram, const DiagramFrame& frame, const Inks& inks,
                  const Lettering& lettering, LabelPlacer& placer, DiagramLayout& layout)
        : m_diagram(diagram), m_frame(frame), m_inks(inks), m_lettering(lettering), m_placer(placer),
          m_layout(layout) {}

    void labelValues(ZRange view, bool startsWithCritical) {
        std::vector<ValueMark> marks =
            valueMarks(m_diagram.curve, view, m_frame.notation, m_diagram.quantity->gauge());
        std::erase_if(marks, [this](const ValueMark& mark) {
            return mark.extent.from == m_frame.revealedTo &&
                   (mark.side == Side::Right || mark.extent.size() > 0) &&
                   m_diagram.curve.jumpsAt(mark.extent.from);
        });
        if (m_diagram.role == DiagramRole::Displacement)
            std::erase_if(marks, [this](const ValueMark& mark) { return isAtBareShoulder(mark); });
        // The largest values go first, since they matter most when there is no room for all.
        std::ranges::stable_sort(marks, std::greater(),
                                 [](const ValueMark& mark) { return std::abs(mark.point.value); });
        if (startsWithCritical && m_frame.critical && !marks.empty())
            marks.front().point.z = m_frame.critical->z;
        // With too many marks, leaders would be hard to follow and the search for room would slow a drag.
        m_isPacked =
            static_cast<double>(marks.size()) > m_frame.band.area.width() / (m_frame.isForPaper ? 14 : 26);
        if (m_isPacked)
            marks = spacedOut(marks);
        if (m_diagram.curve.peak().value == 0)
            labelValue(
                {{(std::max(view.from, 0.0) + std::min(view.to, m_diagram.curve.grid().length())) / 2, 0},
                 {},
                 {}},
                0, false);
        std::optional<QRectF> criticalBox;
        for (const ValueMark& mark : marks) {
            const bool isCritical = startsWithCritical && &mark == &marks.front();
            const std::optional<QRectF> box = labelValue(mark, leanOf(mark, marks), isCritical);
            if (!box)
                omit(mark);
            if (isCritical)
                criticalBox = box;
            // The critical section is named after all values, or at once if some values are dropped anyway.
            if (criticalBox && (m_isPacked || &mark == &marks.back())) {
                nameCriticalSection(*criticalBox);
                criticalBox.reset();
            }
        }
    }

private:
    [[nodiscard]] QPointF onPage(const CurvePoint& point) const {
        return m_layout.band.place(point, m_frame.scale);
    }

    /// A shaft's elastic line has a break at every shoulder, where nobody asks for its value.
    [[nodiscard]] bool isAtBareShoulder(const ValueMark& mark) const {
        const double tolerance = placeTolerance(m_diagram.curve.grid().length());
        const auto station = std::ranges::lower_bound(m_frame.stations, mark.extent.from - tolerance);
        return (station == m_frame.stations.end() || *station > mark.extent.to + tolerance) &&
               !isExtremum(mark) && mark.point.value != m_diagram.curve.peak().value;
    }

    void omit(const ValueMark& mark) {
        if (!m_frame.isForPaper)
            return;
        const Notation& notation = m_frame.notation;
        m_layout.omissions.push_back(
            {RichText(notation.spelt(m_diagram.quantity->symbol)) +
                 (QStringLiteral(" = ") + notation.amount(mark.point.value, m_diagram.quantity->gauge())),
             placeNote(mark.extent, notation, mark.side), m_inks.diagram(m_diagram.role)});
    }

    /// Omits each mark that is close to one before it.
    [[nodiscard]] std::vector<ValueMark> spacedOut(const std::vector<ValueMark>& marks) {
        std::vector<ValueMark> kept;
        for (const ValueMark& mark : marks) {
            const auto isClose = [&](const ValueMark& other) {
                const QPointF away = onPage(mark.point) - onPage(other.point);
                return std::abs(away.x()) < 80 && std::abs(away.y()) < 40;
            };
            if (std::ranges::none_of(kept, isClose))
                kept.push_back(mark);
            else
                omit(mark);
        }
        return kept;
    }

    /// Which way a label leans (−1, 0 or 1): away from a close neighbour, so that their labels do not swap.
    [[nodiscard]] double leanOf(const ValueMark& mark, const std::vector<ValueMark>& marks) const {
        int lean = 0;
        for (const ValueMark& other : marks)
            if (const QPointF away = onPage(mark.point) - onPage(other.point);
                std::abs(away.x()) < 24 && std::abs(away.y()) < 12)
                lean += static_cast<int>(away.x() > 0) - static_cast<int>(away.x() < 0);
        return std::clamp(lean, -1, 1);
    }

    std::optional<QRectF> labelValue(const ValueMark& mark, double lean, bool isCritical) {
        const RichText text(m_frame.notation.number(mark.point.value, m_diagram.quantity->gauge()),
                            isCritical ? Face::Bold : Face::Upright);
        const QColor colour = isCritical ? m_inks.alarm : m_inks.line;
        const QSizeF size = m_lettering.size(text);
        const QPointF anchor = onPage(mark.point);
        const double outwards = anchor.y() <= m_layout.band.baseY ? -1 : 1;
        const double aside =
            static_cast<int>(mark.side == Side::Right) - static_cast<int>(mark.side == Side::Left);

        const auto takeClose = [&](double vertical) {
            return mark.side ? takeOnOwnSide(size, anchor, {aside, vertical})
                             : m_placer.takeNear(size, anchor, {lean, vertical}, 9, lean == 0 ? 65 : 45);
        };
        std::optional<QRectF> box = takeClose(outwards);
        // A value in a notch is clearer inside its field than far away.
        if (!box)
            box = takeClose(-outwards);
        if (!box && (!m_isPacked || isCritical))
            box = m_placer.takeNear(size, anchor, {aside, outwards}, 52, 180, [&](const QRectF& room) {
                return !m_placer.crossesALabel(leaderTo(room, anchor));
            });
        if (!box)
            return std::nullopt;
        if (const QLineF leader = leaderTo(*box, anchor); leader.length() > 10.5) {
            m_layout.marks.polyline(QList{leader.p1(), leader.p2()}, {colour, 0.5});
            m_placer.avoid(leader);
        }
        if (isExtremum(mark) && !isCritical)
            m_layout.marks.circle(anchor, 1.8, {}, m_inks.diagram(m_diagram.role));
        m_layout.marks.label({*box, text, colour, m_inks.paper});
        return box;
    }

    /// A value at a jump must stay on its side of the jump, so it may only slide away from the curve.
    std::optional<QRectF> takeOnOwnSide(QSizeF size, QPointF anchor, QPointF corner) {
        for (const double lift : {0, 2, 4, 7, 10})
            if (const QRectF box = boxBeside(
                    size, anchor + QPointF(corner.x() * (labelGap / 2 - 2.9), corner.y() * lift), corner, 3);
                m_placer.take(box))
                return box;
        return std::nullopt;
    }

    [[nodiscard]] bool isExtremum(const ValueMark& mark) const {
        return std::ranges::find(m_diagram.curve.extrema(), mark.point.z, &CurvePoint::z) !=
               m_diagram.curve.extrema().end();
    }

    void nameCriticalSection(const QRectF& valueBox) {
        const RichText name(Tr::tr("most loaded section"), Face::Italic);
        const QSizeF size = m_lettering.size(name);
        const double y = valueBox.center().y();
        for (const QRectF& box : {boxBeside(size, {valueBox.left(), y}, {-1, 0}, labelGap + 0.5),
                                  boxBeside(size, {valueBox.right(), y}, {1, 0}, labelGap + 0.5)}) {
            if (m_placer.take(box)) {
                m_layout.marks.label({box, name, m_inks.alarm, m_inks.paper});
                return;
            }
        }
    }

    const Diagram& m_diagram;
    const DiagramFrame& m_frame;
    const Inks& m_inks;
    const Lettering& m_lettering;
    LabelPlacer& m_placer;
    DiagramLayout& m_layout;
    bool m_isPacked = false;
};

} // namespace

void labelValues(const Diagram& diagram, const DiagramFrame& frame, ZRange view, bool hasCriticalSection,
                 const Inks& inks, const Lettering& lettering, LabelPlacer& placer, DiagramLayout& layout) {
    ValueLabeller(diagram, frame, inks, lettering, placer, layout).labelValues(view, hasCriticalSection);
}

} // namespace epure
