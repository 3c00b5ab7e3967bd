#include "app/figures/picture/label_placer.h"

#include "core/mechanics/vector3.h"

#include <algorithm>
#include <limits>
#include <span>

namespace epure {
namespace {

constexpr double stripWidth = 40;

struct Attempt {
    double gap;
    double turn;
    Vector3 rotation;
};

/// Best first; a turn of 30° is as bad as 3 pixels more of gap.
const std::vector<Attempt>& attempts() {
    static const std::vector<Attempt> sorted = [] {
        std::vector<Attempt> all;
        for (const double gap : {3, 6, 9, 13, 18, 24, 31, 40, 52})
            for (const double turn : {0, 15, -15, 30, -30, 45, -45, 65, -65, 90, -90, 135, -135, 180})
                all.push_back({gap, turn, directionAt(turn)});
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
    // The bounding boxes overlap, so the line misses only if the whole box is on one side of it.
    const QPointF centre = box.center() - line.p1();
    return std::abs(line.dx() * centre.y() - line.dy() * centre.x()) <=
           (std::abs(line.dx()) * box.height() + std::abs(line.dy()) * box.width()) / 2;
}

double distanceBetween(const QPolygonF& polyline, const QRectF& box) {
    double leastSquare = std::numeric_limits<double>::infinity();
    const auto count = [&](QPointF gap) {
        leastSquare = std::min(leastSquare, QPointF::dotProduct(gap, gap));
    };
    for (const QPointF& point : polyline)
        count(leaderTo(box, point).p2() - point);
    for (qsizetype index = 1; index < polyline.size(); ++index) {
        const QLineF line(polyline[index - 1], polyline[index]);
        if (crosses(line, box))
            return 0;
        const QPointF along = line.p2() - line.p1();
        const double square = std::max(QPointF::dotProduct(along, along), 1e-9);
        for (const QPointF& corner : {box.topLeft(), box.topRight(), box.bottomLeft(), box.bottomRight()})
            count(corner - line.pointAt(std::clamp(QPointF::dotProduct(corner - line.p1(), along) / square,
                                                   0.0, 1.0)));
    }
    return std::sqrt(leastSquare);
}

LabelPlacer::LabelPlacer(const QRectF& frame)
    : m_frame(frame), m_strips(1 + static_cast<std::size_t>(std::max(0.0, frame.width()) / stripWidth)) {}

std::size_t LabelPlacer::stripAt(double x) const {
    // Written so that a NaN falls into the first strip.
    return static_cast<std::size_t>(
        std::min(std::max(0.0, (x - m_frame.left()) / stripWidth), static_cast<double>(m_strips.size() - 1)));
}

void LabelPlacer::add(const QRectF& box, std::vector<QRectF> Strip::* list) {
    for (std::size_t strip = stripAt(box.left()); strip <= stripAt(box.right()); ++strip)
        (m_strips[strip].*list).push_back(box);
}

void LabelPlacer::avoid(const QRectF& box) {
    add(box.normalized(), &Strip::boxes);
}

void LabelPlacer::reserve(const QRectF& box) {
    add(box, &Strip::labels);
}

bool LabelPlacer::crossesALabel(const QLineF& line) const {
    const std::size_t last = stripAt(std::max(line.x1(), line.x2()));
    for (std::size_t strip = stripAt(std::min(line.x1(), line.x2())); strip <= last; ++strip)
        if (std::ranges::any_of(m_strips[strip].labels,
                                [&](const QRectF& box) { return crosses(line, box); }))
            return true;
    return false;
}

void LabelPlacer::add(const QLineF& line, std::vector<QLineF> Strip::* list) {
    for (std::size_t strip = stripAt(std::min(line.x1(), line.x2()));
         strip <= stripAt(std::max(line.x1(), line.x2())); ++strip)
        (m_strips[strip].*list).push_back(line);
}

void LabelPlacer::avoid(const QLineF& line) {
    add(line, &Strip::lines);
}

void LabelPlacer::avoidFaint(const QLineF& line) {
    add(line, &Strip::faintLines);
}

void LabelPlacer::avoid(const QPolygonF& polyline) {
    for (qsizetype index = 1; index < polyline.size(); ++index)
        avoid(QLineF(polyline[index - 1], polyline[index]));
}

bool LabelPlacer::isFree(const QRectF& box) const {
    const bool isInside = box.left() >= m_frame.left() && box.right() <= m_frame.right() &&
                          box.top() >= m_frame.top() && box.bottom() <= m_frame.bottom();
    if (!isInside)
        return false;
    const QRectF clearOfLines = box.adjusted(-2, -1.5, 2, 1.5);
    const QRectF clear = box.adjusted(-labelGap, -1.5, labelGap, 1.5);
    const auto overlapping = [](const QRectF& room) {
        return [room](const QRectF& other) {
            return other.top() < room.bottom() && other.bottom() > room.top() &&
                   other.left() < room.right() && other.right() > room.left();
        };
    };
    const auto isCrossing = [&](const QLineF& line) { return crosses(line, clearOfLines); };
    const std::size_t first = stripAt(clear.left());
    return std::ranges::none_of(
        std::span(m_strips).subspan(first, stripAt(clear.right()) - first + 1), [&](const Strip& strip) {
            return std::ranges::any_of(strip.labels, overlapping(clear)) ||
                   std::ranges::any_of(strip.boxes, overlapping(box.adjusted(-2.5, -0.5, 2.5, 0.5))) ||
                   std::ranges::any_of(strip.lines, isCrossing) ||
                   (!m_coversFaintLines && std::ranges::any_of(strip.faintLines, isCrossing));
        });
}

bool LabelPlacer::take(const QRectF& box) {
    if (!isFree(box))
        return false;
    reserve(box);
    return true;
}

std::optional<QRectF> LabelPlacer::takeNear(QSizeF size, QPointF anchor, QPointF towards, double reach,
                                            double turn, const std::function<bool(const QRectF&)>& suits) {
    for (const Attempt& attempt : attempts()) {
        if (attempt.gap + std::abs(attempt.turn) / 10 > reach + turn / 10)
            break;
        if (attempt.gap > reach || std::abs(attempt.turn) > turn)
            continue;
        const Vector3& by = attempt.rotation;
        const QPointF direction(towards.x() * by.x - towards.y() * by.y,
                                towards.x() * by.y + towards.y() * by.x);
        QRectF box = boxBeside(size, anchor, direction, attempt.gap);
        // Above or below its anchor, a label can slide along the frame's side and stay as close.
        if (box.bottom() < anchor.y() || box.top() > anchor.y())
            box.moveLeft(
                std::max(m_frame.left() + 0.01, std::min(box.left(), m_frame.right() - box.width() - 0.01)));
        if (isFree(box) && (!suits || suits(box))) {
            reserve(box);
            return box;
        }
    }
    return std::nullopt;
}

} // namespace epure
