#include "app/figures/scheme/captions.h"

#include <algorithm>
#include <array>
#include <set>
#include <span>

namespace epure {
namespace {

/// A caption further off than this has a leader.
constexpr double leaderFrom = 13.5;

/// Any further from its load, a caption could be nearer a load of the next scheme in the figure.
constexpr double furthestFromLoad = 42;

/// One way to look for room.
struct Search {
    double reach;
    bool coversFaintLines = false;
    double turn = 180;
};

/// The neatest first.
constexpr std::array searches{Search{9}, Search{9, true}, Search{24}, Search{52, true}};
/// Among many elements, a name must stay close or it would be mistaken for a neighbour's.
constexpr Search amongMany{3, false, 65};

/// One attempt to place all captions, in the order that they are given in.
class CaptionRound {
public:
    CaptionRound(LabelPlacer placer, const CaptionStyle& style, const SchemeLayout& layout)
        : m_placer(std::move(placer)), m_style(&style), m_isPacked(layout.isPacked) {
        written.loads = layout.loads;
        for (const LoadMark& load : layout.loads)
            m_loadBounds.push_back(load.shape.boundingRect().adjusted(-1, -1, 1, 1));
    }

    SchemeLayout written;
    /// The captions that could not be written in full.
    std::vector<const Caption*> failed;

    void placeAll(const std::vector<const Caption*>& captions) {
        for (const Caption* each : captions)
            if (!each->load && each->place.size() == 0 && !m_isPacked)
                m_namedXs.push_back(m_style->scale.x(each->place.from));
        std::set<std::pair<long, long>> tried;
        for (const Caption* each : captions) {
            const QPointF point = each->perches.front().point;
            if (!m_isPacked || each->owner == m_style->selected) {
                if (!placeAnywhere(*each, true))
                    failed.push_back(each);
                // Where one name has been tried, there is no room for a second.
            } else if (each->load ||
                       !tried.emplace(std::lround(point.x() / 4), std::lround(point.y() / 4)).second ||
                       !place(*each, {each->text}, each->perches.front(), amongMany)) {
                failed.push_back(each);
            }
        }
    }

    /// So many have failed that a longer search would only take time.
    [[nodiscard]] bool isOverfull() const { return failed.size() > (m_style->isForPaper ? 12U : 2U); }

    void listFailed() {
        if (m_isPacked && !m_style->isForPaper)
            return;
        std::ranges::stable_sort(
            failed, {}, [](const Caption* each) { return std::pair(!each->isReaction, !each->load); });
        for (const Caption* each : failed) {
            const bool isNamed = !m_isPacked && !each->value.isEmpty() && placeAnywhere(*each, false);
            written.omissions.push_back(
                {inFull(*each), placeNote(each->place, m_style->notation), each->colour, isNamed});
        }
    }

private:
    static RichText inFull(const Caption& caption) {
        return caption.value.isEmpty() ? caption.text
                                       : caption.text + (QStringLiteral(" = ") + caption.value);
    }

    bool placeAnywhere(const Caption& caption, bool withValue) {
        const RichText line = withValue ? inFull(caption) : caption.text;
        const bool mayBreak = withValue && caption.value.size() > 1;
        for (const Search& search :
             isOverfull() ? std::span(searches).subspan(1, 1) : std::span<const Search>(searches))
            for (const Perch& perch : caption.perches)
                if (place(caption, {line}, perch, search) ||
                    (mayBreak && place(caption, {caption.text, caption.value}, perch, search)))
                    return true;
        return false;
    }

    [[nodiscard]] bool isNearestToItsLoad(const Caption& caption, const QRectF& box) const {
        if (!caption.load || m_isPacked)
            return true;
        const LoadMark& own = written.loads[*caption.load];
        const double reach = distanceBetween(own.shape, box) + 1;
        if (reach > furthestFromLoad)
            return false;
        const QRectF around = box.adjusted(-reach, -reach, reach, reach);
        for (std::size_t other = 0; other < m_loadBounds.size(); ++other)
            if (other != caption.load && m_loadBounds[other].intersects(around) &&
                distanceBetween(written.loads[other].shape, box) < reach)
                return false;
        return true;
    }

    /// Whether a name that was moved aside would seem to belong to another place.
    [[nodiscard]] bool isByAnotherPlace(const Caption& caption, const QRectF& box, const Perch& perch) const {
        if (caption.load || caption.place.size() > 0 || leaderTo(box, perch.point).length() < 5)
            return false;
        const double own = std::abs(box.center().x() - m_style->scale.x(caption.place.from));
        return std::ranges::any_of(m_namedXs,
                                   [&](double x) { return std::abs(box.center().x() - x) + 1 < own; });
    }

    bool place(const Caption& caption, std::initializer_list<RichText> lines, const Perch& perch,
               const Search& search) {
        QSizeF size(0, 0);
        for (const RichText& line : lines) {
            const QSizeF own = m_style->lettering.size(line);
            size = {std::max(size.width(), own.width()), size.height() + own.height()};
        }
        m_placer.setCoversFaintLines(search.coversFaintLines);
        const std::optional<QRectF> box = m_placer.takeNear(
            size, perch.point, perch.towards, search.reach, search.turn, [&](const QRectF& room) {
                const QLineF leader = leaderTo(room, perch.point);
                return !m_placer.crossesALabel(leader) && isNearestToItsLoad(caption, room) &&
                       (leader.length() > leaderFrom || !isByAnotherPlace(caption, room, perch));
            });
        if (!box)
            return false;
        if (const QLineF leader = leaderTo(*box, perch.point); leader.length() > leaderFrom) {
            written.picture.polyline(QList{leader.p1(), leader.p2()}, {caption.colour, 0.5});
            m_placer.avoid(leader);
        }
        double top = box->top();
        for (const RichText& line : lines) {
            const QSizeF own = m_style->lettering.size(line);
            written.picture.label({{QPointF(box->center().x() - own.width() / 2, top), own},
                                   line,
                                   caption.colour,
                                   search.coversFaintLines ? m_style->paper : QColor()});
            top += own.height();
        }
        if (caption.owner != ElementId::Root)
            written.handles.push_back({caption.owner, *box});
        if (caption.load)
            written.loads[*caption.load].label = box;
        return true;
    }

    LabelPlacer m_placer;
    const CaptionStyle* m_style;
    bool m_isPacked;
    std::vector<double> m_namedXs;
    std::vector<QRectF> m_loadBounds;
};

} // namespace

void placeCaptions(const std::vector<Caption>& captions, const LabelPlacer& placer, const CaptionStyle& style,
                   SchemeLayout& layout) {
    std::vector<const Caption*> order;
    order.reserve(captions.size());
    for (const Caption& each : captions)
        order.push_back(&each);
    // Names come first: without them nothing else can be read.
    std::ranges::stable_partition(order, [](const Caption* each) { return !each->load; });
    CaptionRound best(placer, style, layout);
    best.placeAll(order);
    std::vector<const Caption*> failed = best.failed;
    const int retries = style.isForPaper ? 4 : 1;
    for (int retry = 0; retry < retries && !best.failed.empty() && !best.isOverfull() && !layout.isPacked;
         ++retry) {
        // The captions that found no room go first in the next round.
        std::ranges::stable_partition(
            order, [&](const Caption* each) { return std::ranges::count(failed, each) > 0; });
        CaptionRound next(placer, style, layout);
        next.placeAll(order);
        failed = next.failed;
        if (failed.size() < best.failed.size())
            best = std::move(next);
    }
    best.listFailed();
    layout.loads.clear();
    layout.append(best.written);
}

} // namespace epure
