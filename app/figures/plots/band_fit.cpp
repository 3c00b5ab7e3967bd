#include "app/figures/plots/band_fit.h"

#include <algorithm>
#include <cmath>

namespace epure {
namespace {

/// The gap between a curve and the edge of its band, with and without values to write there.
constexpr double valueRoom = 22;
constexpr double edgeRoom = 7;
/// A band has room for its title, however small its curve is.
constexpr double leastBandHeight = 44;

/// The indices of the diagrams that have one scale.
using ScaleGroup = std::vector<std::size_t>;

std::vector<ScaleGroup> scaleGroupsOf(const std::vector<BandNeed>& needs) {
    std::vector<ScaleGroup> groups(1);
    for (std::size_t index = 0; index < needs.size(); ++index)
        (needs[index].sharesScale ? groups.front() : groups.emplace_back()).push_back(index);
    std::erase(groups, ScaleGroup());
    return groups;
}

/// The heights of one group's bands at any scale. `roomForValues` is the gap beyond each curve: `valueRoom`
/// for a normal fit, or `edgeRoom` for a curve that is about to leave its band.
class GroupHeights {
public:
    GroupHeights(const std::vector<BandNeed>& needs, const ScaleGroup& group, double total,
                 double roomForValues)
        : m_needs(needs), m_group(group), m_total(total), m_roomForValues(roomForValues),
          m_least(std::min(leastBandHeight, 0.8 * total / static_cast<double>(group.size()))) {}

    [[nodiscard]] double over(std::size_t index, double scale) const {
        return reach(m_needs[index].above, scale) + m_needs[index].margin;
    }
    [[nodiscard]] double under(std::size_t index, double scale) const {
        return reach(m_needs[index].below, scale) + m_needs[index].margin;
    }
    [[nodiscard]] double height(std::size_t index, double scale) const {
        return std::max(m_least, over(index, scale) + under(index, scale));
    }
    /// What the bands leave of the group's height.
    [[nodiscard]] double spare(double scale) const {
        double left = m_total;
        for (const std::size_t index : m_group)
            left -= height(index, scale);
        return left;
    }

    /// The largest scale at which all bands fit, or 0 if all curves are zero.
    [[nodiscard]] double largestScale() const {
        double largest = 0;
        for (const std::size_t index : m_group)
            largest = std::max(largest, m_needs[index].above + m_needs[index].below);
        if (largest == 0)
            return 0;
        double fitting = 4;
        double tooTall = std::max(m_total, fitting);
        for (int round = 0; round < 40; ++round) {
            const double middle = (fitting + tooTall) / 2;
            (spare(middle / largest) >= 0 ? fitting : tooTall) = middle;
        }
        return fitting / largest;
    }

private:
    [[nodiscard]] double reach(double extent, double scale) const {
        return extent > 0 ? extent * scale + m_roomForValues : edgeRoom;
    }

    const std::vector<BandNeed>& m_needs;
    const ScaleGroup& m_group;
    double m_total;
    double m_roomForValues;
    double m_least;
};

void giveWay(const std::vector<BandNeed>& needs, const ScaleGroup& group, double fittedScale,
             BandFits& bands) {
    double total = 0;
    for (const std::size_t index : group)
        total += bands[index].height;
    const GroupHeights heights(needs, group, total, edgeRoom);
    double scale = bands[group.front()].pixelsPerUnit;
    if (scale == 0)
        scale = fittedScale;
    if (heights.spare(scale) < 0)
        scale = std::min(scale, heights.largestScale());
    double slack = 0;
    for (const std::size_t index : group)
        slack += std::max(0.0, bands[index].height - heights.height(index, scale));
    const double keptShare = slack > 0 ? std::clamp(heights.spare(scale) / slack, 0.0, 1.0) : 0;
    for (const std::size_t index : group) {
        BandFit& band = bands[index];
        const double needed = heights.height(index, scale);
        band.height = needed + keptShare * std::max(0.0, band.height - needed);
        band.base = std::max(heights.over(index, scale),
                             std::min(band.base, band.height - heights.under(index, scale)));
        band.pixelsPerUnit = scale;
    }
}

} // namespace

BandFits fitBands(const std::vector<BandNeed>& needs, double height) {
    for (const BandNeed& need : needs)
        height -= 2 * need.margin;
    BandFits bands(needs.size());
    for (const ScaleGroup& group : scaleGroupsOf(needs)) {
        double total = 0;
        for (const std::size_t index : group)
            total += height / static_cast<double>(needs.size()) + 2 * needs[index].margin;
        const GroupHeights heights(needs, group, total, valueRoom);
        const double scale = heights.largestScale();
        for (const std::size_t index : group) {
            const double own =
                heights.height(index, scale) + heights.spare(scale) / static_cast<double>(group.size());
            bands[index] = {needs[index].quantity, own,
                            (own + heights.over(index, scale) - heights.under(index, scale)) / 2, scale};
        }
    }
    return bands;
}

BandFits heldBands(const std::vector<BandNeed>& needs, const BandFits& held, const BandFits& fitted,
                   double release) {
    if (!std::ranges::equal(held, fitted, {}, &BandFit::quantity, &BandFit::quantity))
        return fitted;
    BandFits bands = held;
    for (const ScaleGroup& group : scaleGroupsOf(needs))
        giveWay(needs, group, fitted[group.front()].pixelsPerUnit, bands);
    for (std::size_t index = 0; index < bands.size(); ++index)
        for (const auto member : {&BandFit::height, &BandFit::base, &BandFit::pixelsPerUnit})
            bands[index].*member = std::lerp(bands[index].*member, fitted[index].*member, release);
    return bands;
}

} // namespace epure
