#include "app/exports/report/pagination.h"

#include <deque>

namespace epure {
namespace {

class Paginator {
public:
    explicit Paginator(const PageRoom& room) : m_room(room) {}

    std::vector<PageOfSlices> run(std::span<const Slice> rest) && {
        while (!rest.empty()) {
            const Group group = rest.first(keptTogether(rest));
            rest = rest.subspan(group.size());
            if (group.front().illustration)
                addFigure(group);
            else
                addText(group);
        }
        while (!m_waiting.empty())
            turnPage();
        return std::move(m_pages);
    }

private:
    using Group = std::span<const Slice>;

    /// How many slices must share a page. While a figure is postponed, paragraphs and tables stay whole, so
    /// that the figure lands between blocks.
    [[nodiscard]] std::size_t keptTogether(Group rest) const {
        std::size_t count = 1;
        while (count < rest.size() && !rest[count].illustration &&
               (rest[count - 1].keepsWithNext ||
                (!m_waiting.empty() && rest[count].block == rest[count - 1].block)) &&
               (!rest.front().illustration || rest[count].block == rest.front().block))
            ++count;
        return count;
    }

    [[nodiscard]] double left() const { return (m_pages.size() == 1 ? m_room.first : m_room.others) - m_y; }

    [[nodiscard]] double heightOf(Group group) const {
        double height = m_pages.back().empty() ? -group.front().gapAbove : 0;
        for (const Slice& slice : group)
            height += slice.gapAbove + slice.height();
        return height;
    }

    void put(Slice slice) {
        m_y += m_pages.back().empty() ? 0 : slice.gapAbove;
        const double top = std::exchange(m_y, m_y + slice.height());
        m_pages.back().push_back({std::move(slice), top});
    }

    bool putFigure(Group figure) {
        constexpr double leastScale = 0.82;
        Slice picture = figure.front();
        const double share = std::min(1.0, 1 + (left() - heightOf(figure)) / picture.height());
        const bool mayShrink = m_room.mayShrink && picture.scale * share >= leastScale;
        if (share < 1 && !mayShrink && !m_pages.back().empty())
            return false;
        picture.scale *= share;
        put(std::move(picture));
        for (const Slice& line : figure.subspan(1))
            put(line);
        return true;
    }

    void addFigure(Group figure) {
        if (!m_waiting.empty() || !putFigure(figure))
            m_waiting.push_back(figure);
    }

    void turnPage() {
        m_pages.emplace_back();
        m_y = 0;
        while (!m_waiting.empty() && putFigure(m_waiting.front()))
            m_waiting.pop_front();
    }

    /// A figure stays in its own section, unless that would leave much of the page empty.
    [[nodiscard]] bool waitsForFigures(const Slice& slice) const {
        return slice.followsFigures || (slice.isHeading && left() < 0.36 * m_room.others);
    }

    void addText(Group group) {
        // What is kept together but is taller than a page has to break somewhere.
        const bool isWhole = heightOf(group) <= m_room.others;
        while ((group.front().beginsPage && !m_pages.back().empty()) ||
               (waitsForFigures(group.front()) && !m_waiting.empty()))
            turnPage();
        while (!m_pages.back().empty() && (isWhole ? heightOf(group) > left() : !m_waiting.empty()))
            turnPage();
        for (const Slice& slice : group) {
            if (!m_pages.back().empty() && heightOf({&slice, 1}) > left() + 1e-6)
                turnPage();
            if (m_pages.back().empty() && slice.continuation)
                for (Slice line : *slice.continuation) {
                    line.block = slice.block;
                    put(std::move(line));
                }
            put(slice);
        }
    }

    PageRoom m_room;
    std::vector<PageOfSlices> m_pages{1};
    double m_y = 0;
    std::deque<Group> m_waiting;
};

/// The block of the first figure that may rise and leaves over a third of the previous page empty.
std::optional<std::size_t> figureAfterGap(const std::vector<PageOfSlices>& pages, const PageRoom& room) {
    for (std::size_t index = 1; index < pages.size(); ++index) {
        const PageOfSlices& before = pages[index - 1];
        if (!before.empty() && !pages[index].empty() && pages[index].front().slice.mayRise &&
            before.back().top + before.back().slice.height() < 0.66 * room.others)
            return pages[index].front().slice.block;
    }
    return std::nullopt;
}

std::vector<Slice> withFigureRaised(std::vector<Slice> galley, std::size_t block) {
    const auto figure = std::ranges::find(galley, block, &Slice::block);
    const auto afterFigure =
        std::find_if(figure, galley.end(), [&](const Slice& slice) { return slice.block != block; });
    const auto afterHeading =
        std::ranges::find(std::make_reverse_iterator(figure), galley.rend(), true, &Slice::isHeading).base();
    // The paragraph that refers to the figure is the block after the heading.
    const auto afterParagraph = std::find_if(afterHeading, figure, [&](const Slice& slice) {
        return slice.block > std::prev(afterHeading)->block + 1;
    });
    std::rotate(afterParagraph, figure, afterFigure);
    return galley;
}

} // namespace

std::vector<PageOfSlices> paginate(const std::vector<Slice>& galley, const PageRoom& room) {
    std::vector<PageOfSlices> pages = Paginator(room).run(galley);
    if (const std::optional<std::size_t> figure = figureAfterGap(pages, room))
        return Paginator(room).run(withFigureRaised(galley, *figure));
    return pages;
}

} // namespace epure
