#include "app/exports/drawing/draughtsman.h"

#include "app/exports/drawing/drawing_sheet.h"
#include "app/figures/picture/label_placer.h"

#include <set>

namespace epure {
namespace {

QRectF withClearance(const QRectF& box, double clearance) {
    return box.adjusted(-clearance, -clearance, clearance, clearance);
}

bool crossInside(const QLineF& one, const QLineF& other) {
    QPointF at;
    if (one.intersects(other, &at) != QLineF::BoundedIntersection)
        return false;
    return std::ranges::none_of(std::array{one.p1(), one.p2(), other.p1(), other.p2()},
                                [&](QPointF end) { return (end - at).manhattanLength() < 0.3; });
}

/// Two upright lines this close would read as one.
bool runTogether(const QLineF& one, const QLineF& other) {
    // A line that only prolongs another is meant to.
    if (const double gap = std::abs(one.x1() - other.x1());
        one.dx() != 0 || other.dx() != 0 || gap > 1.5 || gap < 0.01)
        return false;
    return std::min(std::max(one.y1(), one.y2()), std::max(other.y1(), other.y2())) -
               std::max(std::min(one.y1(), one.y2()), std::min(other.y1(), other.y2())) >
           3;
}

} // namespace

void Draughtsman::Occupied::add(const Linework& item) {
    std::ranges::copy(item.boxes(), std::back_inserter(boxes));
    std::ranges::copy(item.segments(), std::back_inserter(segments));
}

void Draughtsman::draw(Linework item) {
    m_occupied.add(item);
    m_items.push_back(std::move(item));
}

std::vector<QRectF> Draughtsman::boxesAcross(double y) const {
    std::vector<QRectF> found;
    std::ranges::copy_if(m_occupied.boxes, std::back_inserter(found),
                         [y](const QRectF& box) { return box.top() - 0.5 < y && y < box.bottom() + 0.5; });
    std::ranges::sort(found, {}, &QRectF::left);
    return found;
}

int Draughtsman::Occupied::touchesOf(const Linework& way) const {
    std::ptrdiff_t touches = withClearance(sheetFrame, -3).contains(way.bounds()) ? 0 : 100;
    for (const QRectF& box : way.boxes()) {
        touches += std::ranges::count_if(boxes, [clear = withClearance(box, 0.8)](const QRectF& other) {
            return other.intersects(clear);
        });
        touches += std::ranges::count_if(segments, [clear = withClearance(box, 0.45)](const QLineF& line) {
            return crosses(line, clear);
        });
    }
    for (const QLineF& line : way.segments())
        touches += std::ranges::count_if(
            boxes, [&](const QRectF& box) { return crosses(line, withClearance(box, 0.45)); });
    return static_cast<int>(touches);
}

int Draughtsman::Occupied::crossingsOf(const Linework& way) const {
    int crossings = 0;
    for (const Linework::Line& own : way.lines)
        for (const QLineF& other : segments)
            crossings += static_cast<int>(crossInside(own.line, other)) +
                         3 * static_cast<int>(runTogether(own.line, other));
    return crossings;
}

std::pair<const Linework*, bool> Draughtsman::Occupied::choose(const std::vector<Linework>& ways) const {
    // One crossing is as bad as going this many ways further down the list.
    constexpr double crossingCost = 12;
    constexpr double touchCost = 1e4;
    std::size_t best = 0;
    double leastCost = 1e300;
    for (std::size_t index = 0; index < ways.size() && static_cast<double>(index) < leastCost; ++index) {
        const int touches = touchesOf(ways[index]);
        const double cost = static_cast<double>(index) +
                            (touches > 0 ? touchCost * touches : crossingCost * crossingsOf(ways[index]));
        if (cost < leastCost) {
            leastCost = cost;
            best = index;
        }
    }
    return {&ways[best], leastCost < touchCost};
}

void Draughtsman::settle() {
    constexpr int mostRounds = 25;
    constexpr std::size_t hopeless = 30;
    std::vector<const std::vector<Linework>*> order;
    for (const std::vector<Linework>& ways : m_requests)
        if (!ways.empty())
            order.push_back(&ways);
    std::vector<const Linework*> best;
    m_crowded = std::numeric_limits<int>::max();
    for (int round = 0; round < mostRounds && m_crowded > 0; ++round) {
        Occupied occupied = m_occupied;
        std::vector<const Linework*> chosen;
        std::set<const std::vector<Linework>*> unplaced;
        for (const std::vector<Linework>* ways : order) {
            // On a sheet this full, searching would take minutes and find nothing.
            const auto [way, isFree] =
                unplaced.size() < hopeless ? occupied.choose(*ways) : std::pair(&ways->front(), false);
            occupied.add(*chosen.emplace_back(way));
            if (!isFree)
                unplaced.insert(ways);
        }
        if (std::ssize(unplaced) < m_crowded) {
            m_crowded = static_cast<int>(unplaced.size());
            best = std::move(chosen);
        }
        // No order will help a sheet that is this full.
        if (m_crowded > 12 || m_requests.size() > 8 * hopeless)
            break;
        std::ranges::stable_partition(
            order, [&](const std::vector<Linework>* ways) { return unplaced.contains(ways); });
    }
    for (const Linework* way : best)
        draw(*way);
    m_requests.clear();
}

} // namespace epure
