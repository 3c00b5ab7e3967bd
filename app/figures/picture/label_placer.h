#pragma once

#include <QLineF>
#include <QPolygonF>
#include <QRectF>

#include <functional>
#include <optional>
#include <vector>

namespace epure {

/// Between labels that stand side by side: more than two spaces, so that they never read as one.
inline constexpr double labelGap = 8.5;

/// Finds room for labels inside a frame, clear of lines, shapes and each other.
class LabelPlacer {
public:
    explicit LabelPlacer(const QRectF& frame);

    void avoid(const QRectF& box);
    void avoid(const QLineF& line);
    void avoid(const QPolygonF& polyline);

    /// A thin line that labels may cover after `setCoversFaintLines(true)`.
    void avoidFaint(const QLineF& line);
    void setCoversFaintLines(bool covers) { m_coversFaintLines = covers; }
    [[nodiscard]] bool coversFaintLines() const { return m_coversFaintLines; }

    [[nodiscard]] bool isFree(const QRectF& box) const;
    /// Takes the box for a label if it is free.
    bool take(const QRectF& box);
    /// Takes the box even if it is not free.
    void reserve(const QRectF& box);
    [[nodiscard]] bool crossesALabel(const QLineF& line) const;

    /// Takes the best free box within `reach` of `anchor`: the closest, and the nearest to the direction
    /// `towards`, deviating by at most `turn` degrees. If `suits` is given, it must also accept the box.
    std::optional<QRectF> takeNear(QSizeF size, QPointF anchor, QPointF towards, double reach,
                                   double turn = 180, const std::function<bool(const QRectF&)>& suits = {});

private:
    /// The obstacles in one vertical strip of the frame, so that a box is tested only against those nearby.
    struct Strip {
        std::vector<QRectF> boxes;
        std::vector<QRectF> labels;
        std::vector<QLineF> lines;
        std::vector<QLineF> faintLines;
    };

    [[nodiscard]] std::size_t stripAt(double x) const;
    void add(const QRectF& box, std::vector<QRectF> Strip::* list);
    void add(const QLineF& line, std::vector<QLineF> Strip::* list);

    QRectF m_frame;
    std::vector<Strip> m_strips;
    bool m_coversFaintLines = false;
};

/// The box of this size that lies `gap` away from `anchor` on the side that `towards` points to.
[[nodiscard]] QRectF boxBeside(QSizeF size, QPointF anchor, QPointF towards, double gap);

/// The shortest line from `anchor` to the box.
[[nodiscard]] QLineF leaderTo(const QRectF& box, QPointF anchor);

[[nodiscard]] bool crosses(const QLineF& line, const QRectF& box);

[[nodiscard]] double distanceBetween(const QPolygonF& polyline, const QRectF& box);

} // namespace epure
