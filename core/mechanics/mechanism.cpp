#include "core/mechanics/mechanism.h"

#include <algorithm>
#include <cmath>

namespace epure {
namespace {

/// The rigid links between a member's hinges. A link is held by a wall or by two points that cannot move.
class Linkage {
public:
    explicit Linkage(const Member& member)
        : m_links(member.length, member.hinges), m_isStill(m_links.breaks().size()),
          m_pivots(m_links.pieceCount()) {
        for (const Support& support : member.supports) {
            const std::optional<std::size_t> joint = m_links.breakAt(support.z);
            const std::size_t link = std::max<std::size_t>(m_links.breakFrom(support.z), 1) - 1;
            if (support.isFixed)
                m_isStill[link] = m_isStill[link + 1] = true;
            else if (joint)
                m_isStill[*joint] = true;
            else
                m_pivots[link].push_back(support.z);
        }
        // Stillness passes from link to link, in either direction.
        for (std::size_t link = 0; link < m_pivots.size(); ++link)
            hold(link);
        for (std::size_t link = m_pivots.size(); link-- > 0;)
            hold(link);
    }

    [[nodiscard]] std::vector<std::vector<CurvePoint>> motions() const {
        std::vector<std::vector<CurvePoint>> all;
        for (std::size_t link = 0; link < m_pivots.size(); ++link) {
            if (m_isStill[link] && m_isStill[link + 1])
                continue;
            if (link == 0 || m_isStill[link])
                all.push_back({{m_links.start(link), m_isStill[link] ? 0.0 : 1.0}});
            const CurvePoint start = all.back().back();
            const double end = m_links.start(link + 1);
            const double free = m_isStill[link + 1] ? 0 : 1;
            all.back().push_back({end, m_pivots[link].empty() ? free
                                                              : start.value * (end - m_pivots[link].front()) /
                                                                    (start.z - m_pivots[link].front())});
        }
        return all;
    }

private:
    void hold(std::size_t link) {
        if (m_pivots[link].size() + static_cast<std::size_t>(m_isStill[link]) +
                static_cast<std::size_t>(m_isStill[link + 1]) >=
            2)
            m_isStill[link] = m_isStill[link + 1] = true;
    }

    Grid m_links;
    std::vector<bool> m_isStill;
    std::vector<std::vector<double>> m_pivots;
};

} // namespace

std::vector<std::vector<CurvePoint>> motionsOf(const Member& member) {
    std::vector<std::vector<CurvePoint>> motions = Linkage(member).motions();
    for (std::vector<CurvePoint>& motion : motions) {
        const double largest = std::abs(std::ranges::max(motion, {}, [](const CurvePoint& point) {
                                            return std::abs(point.value);
                                        }).value);
        for (CurvePoint& point : motion)
            point.value /= largest;
    }
    return motions;
}

} // namespace epure
