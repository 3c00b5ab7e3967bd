#include "app/picture/label_placer.h"

#include "core/mechanics/vector3.h"

#include <algorithm>

namespace epure {
namespace {

struct Attempt {
    double gap;
    double turn;
};

/// Best first; a turn of 30° is as bad as 3 pixels more of gap.
const std::vector<Attempt>& attempts() {
    static const std::vector<Attempt> sorted = [] {
        std::vector<Attempt> all;
        for (const double gap : {3, 6, 9, 13, 18, 24, 31, 40, 52})
            for (const double turn : {0, 15, -15, 30, -30, 45, -45, 65, -65, 90, -90, 135, -135, 180})
                all.push_back({gap, turn});
        std::ranges::stable_sort(all, {},
                                 [](const Attempt& each) { return each.gap + std::abs(each.turn) / 10; });
        return all;
    }();
    return sorted;
}

} // namespace

QRectF boxBeside(QSizeF size, QPointF anchor, QPointF towards, double gap) {
    const QPointF reach = towards / std::max(std::abs(towards.x()), std::abs(towards.y()));
    const QPointF centre =
        anchor + QPointF(reach.x() * (size.width() / 2 + gap), reach.y() * (size.height() / 2 + gap));
    return {centre - QPointF(size.width(), size.height()) / 2, size};
}

QLineF leaderTo(const QRectF& box, QPointF anchor) {
    return {
        anchor,
        {std::clamp(anchor.x(), box.left(), box.right()), std::clamp(anchor.y(), box.top(), box.bottom())}};
}

bool crosses(const QLineF& line, const QRectF& box) {
    if (std::max(line.x1(), line.x2()) < box.left() || std::min(line.x1(), line.x2()) > box.right() ||
        std::max(line.y1(), line.y2()) < box.top() || std::min(line.y1(), line.y2()) > box.bottom())
        return false;
    // Their bounds overlap, so the line misses only if the whole box is on one side of it.
    const QPointF centre = box.center() - line.p1();
    return std::abs(line.dx() * centre.y() - line.dy() * centre.x()) <=
           (std::abs(line.dx()) * box.height() + std::abs(line.dy()) * box.width()) / 2;
}

void LabelPlacer::avoid(const QPolygonF& polyline) {
    for (qsizetype index = 1; index < polyline.size(); ++index)
        m_lines.emplace_back(polyline[index - 1], polyline[index]);
}

bool LabelPlacer::isFree(const QRectF& box) const {
    const QRectF clearOfLines = box.adjusted(-2, -1.5, 2, 1.5);
    const QRectF clearOfBoxes = box.adjusted(-2.5, -0.5, 2.5, 0.5);
    return m_frame.contains(box) &&
           std::ranges::none_of(m_boxes,
                                [&](const QRectF& other) { return other.intersects(clearOfBoxes); }) &&
           std::ranges::none_of(m_lines, [&](const QLineF& line) { return crosses(line, clearOfLines); });
}

bool LabelPlacer::take(const QRectF& box) {
    if (!isFree(box))
        return false;
    avoid(box);
    return true;
}

std::optional<QRectF> LabelPlacer::takeNear(QSizeF size, QPointF anchor, QPointF towards, double reach,
                                            double turn) {
    for (const Attempt& attempt : attempts()) {
        if (attempt.gap > reach || std::abs(attempt.turn) > turn)
            continue;
        const Vector3 by = directionAt(attempt.turn);
        const QPointF direction(towards.x() * by.x - towards.y() * by.y,
                                towards.x() * by.y + towards.y() * by.x);
        QRectF box = boxBeside(size, anchor, direction, attempt.gap);
        // Above or below its anchor, a label can slide along the frame's side and stay as close.
        if (box.bottom() < anchor.y() || box.top() > anchor.y())
            box.moveLeft(
                std::max(m_frame.left() + 0.01, std::min(box.left(), m_frame.right() - box.width() - 0.01)));
        if (take(box))
            return box;
    }
    return std::nullopt;
}

} // namespace epure
