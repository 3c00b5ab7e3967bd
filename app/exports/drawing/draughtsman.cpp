#include "app/exports/drawing/draughtsman.h"

#include "app/exports/drawing/drawing_sheet.h"
#include "app/figures/picture/label_placer.h"

#include <optional>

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
    // Lines at the same x continue each other on purpose.
    if (const double gap = std::abs(one.x1() - other.x1());
        one.dx() != 0 || other.dx() != 0 || gap > 1.5 || gap < 0.01)
        return false;
    return std::min(std::max(one.y1(), one.y2()), std::max(other.y1(), other.y2())) -
               std::max(std::min(one.y1(), one.y2()), std::min(other.y1(), other.y2())) >
           3;
}

/// What an item takes up.
struct Footprint {
    std::vector<QRectF> boxes;
    std::vector<QLineF> segments;
    std::vector<QLineF> leaders;
    /// How many of the leading `segments` are the item's straight lines.
    std::size_t lineCount;
    QRectF reach;

    explicit Footprint(const Linework& item)
        : boxes(item.boxes()), segments(item.segments()), lineCount(item.lines.size()),
          reach(withClearance(item.bounds(), 1)) {
        for (const Linework::Line& each : item.lines)
            if (each.pen == Pen::Leader)
                leaders.push_back(each.line);
    }
};

/// How badly two items get in each other's way.
struct Clash {
    int touches = 0;
    int crossings = 0;
};

bool mayMeet(const QLineF& line, const QRectF& box) {
    return std::max(line.x1(), line.x2()) >= box.left() && std::min(line.x1(), line.x2()) <= box.right() &&
           std::max(line.y1(), line.y2()) >= box.top() && std::min(line.y1(), line.y2()) <= box.bottom();
}

int crossingsOf(const QLineF& line, std::span<const QLineF> others) {
    const QRectF around = QRectF(line.p1(), line.p2()).normalized().adjusted(-2, -2, 2, 2);
    int count = 0;
    for (const QLineF& each : others)
        if (mayMeet(each, around))
            count +=
                static_cast<int>(crossInside(each, line)) + 3 * static_cast<int>(runTogether(each, line));
    return count;
}

Clash clashOf(const Footprint& own, const Footprint& other) {
    Clash clash;
    if (!own.reach.intersects(other.reach))
        return clash;
    const auto entering = [](const std::vector<QLineF>& lines, const QRectF& box) {
        const QRectF clear = withClearance(box, 0.45);
        return static_cast<int>(std::ranges::any_of(
            lines, [&](const QLineF& line) { return mayMeet(line, clear) && crosses(line, clear); }));
    };
    for (const QRectF& box : own.boxes) {
        clash.touches += entering(other.segments, box);
        for (const QRectF& each : other.boxes)
            clash.touches += static_cast<int>(each.intersects(withClearance(box, 0.8)));
    }
    for (const QRectF& box : other.boxes)
        clash.touches += box.intersects(own.reach) ? entering(own.segments, box) : 0;
    for (const QLineF& leader : own.leaders)
        for (const QLineF& each : other.leaders)
            clash.touches += static_cast<int>(leader.intersects(each) == QLineF::BoundedIntersection ||
                                              runTogether(leader, each) ||
                                              (leader.p1() - each.p1()).manhattanLength() < 1.5);
    for (const QLineF& line : other.segments)
        if (mayMeet(line, own.reach))
            clash.crossings += crossingsOf(line, std::span(own.segments).first(own.lineCount));
    return clash;
}

/// Places the requests in turn, then keeps moving those that touch others until none do. A touch costs more
/// with each round that it lasts.
class WaySearch {
public:
    WaySearch(const std::vector<Linework>& fixed, const std::vector<std::vector<Linework>>& requests) {
        for (const Linework& item : fixed)
            m_fixed.emplace_back(item);
        for (const std::vector<Linework>& ways : requests)
            m_requests.push_back({&ways, std::vector<std::optional<Way>>(ways.size()),
                                  std::vector<double>(requests.size(), touchCost)});
    }

    /// The index of the way chosen for each request, and how many requests still touch something.
    std::pair<std::vector<std::size_t>, int> best() {
        constexpr int mostRounds = 150;
        // On a sheet this full, searching would take minutes and find nothing.
        constexpr std::size_t hopeless = 40;
        if (m_requests.size() > 6 * hopeless)
            return {std::vector<std::size_t>(m_requests.size()), countTouching()};
        tidy();
        std::pair<std::vector<std::size_t>, int> found{{}, std::numeric_limits<int>::max()};
        for (int round = 0; round < mostRounds; ++round) {
            std::vector<std::size_t> touching = findTouching();
            if (touching.empty())
                tidy();
            if (std::ssize(touching) < found.second) {
                found = {{}, static_cast<int>(touching.size())};
                for (const Request& request : m_requests)
                    found.first.push_back(request.chosen.value_or(0));
            }
            if (touching.empty() || touching.size() > hopeless)
                break;
            // Vary the order, or two requests could swap places for ever.
            std::ranges::rotate(touching, touching.begin() + round % std::ssize(touching));
            for (const std::size_t index : touching)
                m_requests[index].chosen = cheapestWay(index);
        }
        return found;
    }

private:
    /// One crossing is as bad as going this many ways further down the list.
    static constexpr double crossingCost = 14;
    static constexpr double touchCost = 3000;

    struct Way {
        Footprint footprint;
        /// The clash with the fixed items.
        Clash clash;
    };
    struct Request {
        const std::vector<Linework>* items;
        /// Each way is measured when it is first tried.
        std::vector<std::optional<Way>> ways;
        /// What it costs to touch each of the other requests.
        std::vector<double> costs;
        std::optional<std::size_t> chosen{};
    };

    const Way& wayOf(Request& request, std::size_t index) const {
        std::optional<Way>& way = request.ways[index];
        if (way)
            return *way;
        Way measured{Footprint((*request.items)[index]), {}};
        measured.clash.touches = withClearance(sheetFrame, -2).contains(measured.footprint.reach) ? 0 : 100;
        for (const Footprint& fixed : m_fixed) {
            const Clash clash = clashOf(measured.footprint, fixed);
            measured.clash = {measured.clash.touches + clash.touches,
                              measured.clash.crossings + clash.crossings};
        }
        return way.emplace(std::move(measured));
    }

    const Way& chosenWay(Request& request) const { return wayOf(request, request.chosen.value_or(0)); }

    std::size_t cheapestWay(std::size_t index) {
        Request& request = m_requests[index];
        std::size_t cheapest = 0;
        double least = 1e300;
        for (std::size_t each = 0; each < request.ways.size() && static_cast<double>(each) < least; ++each) {
            const Way& way = wayOf(request, each);
            // Touching a fixed item costs far more, since that item will never move away.
            double cost = static_cast<double>(each) + 1e4 * touchCost * way.clash.touches +
                          crossingCost * way.clash.crossings;
            for (std::size_t other = 0; other < m_requests.size() && cost < least; ++other) {
                if (other == index || !m_requests[other].chosen)
                    continue;
                const Clash clash = clashOf(way.footprint, chosenWay(m_requests[other]).footprint);
                cost += (clash.touches > 0 ? request.costs[other] : 0) + crossingCost * clash.crossings;
            }
            if (cost < least)
                std::tie(cheapest, least) = std::pair(each, cost);
        }
        return cheapest;
    }

    /// The requests that touch something. Also raises the cost of each touch between two requests.
    std::vector<std::size_t> findTouching() {
        std::vector<std::size_t> touching;
        for (std::size_t index = 0; index < m_requests.size(); ++index) {
            Request& request = m_requests[index];
            bool touches = chosenWay(request).clash.touches > 0;
            for (std::size_t other = 0; other < m_requests.size(); ++other)
                if (other != index &&
                    clashOf(chosenWay(request).footprint, chosenWay(m_requests[other]).footprint).touches >
                        0) {
                    request.costs[other] += touchCost;
                    touches = true;
                }
            if (touches)
                touching.push_back(index);
        }
        return touching;
    }

    int countTouching() {
        return static_cast<int>(std::ranges::count_if(m_requests, [this](Request& request) {
            const Way& way = chosenWay(request);
            return way.clash.touches > 0 || std::ranges::any_of(m_requests, [&](Request& other) {
                       return &other != &request &&
                              clashOf(way.footprint, chosenWay(other).footprint).touches > 0;
                   });
        }));
    }

    /// Gives each item in turn the best place that the others leave.
    void tidy() {
        for (std::size_t index = 0; index < m_requests.size(); ++index)
            m_requests[index].chosen = cheapestWay(index);
    }

    std::vector<Footprint> m_fixed;
    std::vector<Request> m_requests;
};

} // namespace

std::vector<QRectF> Draughtsman::boxesAcross(double y) const {
    std::vector<QRectF> found;
    for (const Linework& item : m_items)
        std::ranges::copy_if(item.boxes(), std::back_inserter(found), [y](const QRectF& box) {
            return box.top() - 0.5 < y && y < box.bottom() + 0.5;
        });
    std::ranges::sort(found, {}, &QRectF::left);
    return found;
}

void Draughtsman::place(std::vector<Linework> ways) {
    const auto enters = [this](const Linework& way) {
        return std::ranges::any_of(way.boxes(),
                                   [this](const QRectF& box) { return box.intersects(m_reserved); }) ||
               std::ranges::any_of(way.lines, [this](const Linework::Line& each) {
                   return each.pen == Pen::Leader && !m_reserved.isEmpty() && crosses(each.line, m_reserved);
               });
    };
    if (!std::ranges::all_of(ways, enters))
        std::erase_if(ways, enters);
    if (!ways.empty())
        m_requests.push_back(std::move(ways));
}

void Draughtsman::settle() {

    const auto [chosen, crowded] = WaySearch(m_items, m_requests).best();
    for (std::size_t index = 0; index < chosen.size(); ++index)
        draw(std::move(m_requests[index][chosen[index]]));
    m_crowded = crowded;
    m_requests.clear();
}

} // namespace epure
