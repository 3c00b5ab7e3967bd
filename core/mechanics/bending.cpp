// The force method with the moments over the supports as unknowns (the three-moment equations). Loads enter
// only through integrals over their span, so however close they stand, the system stays well conditioned.
#include "core/mechanics/bending.h"

#include <algorithm>
#include <stdexcept>

namespace epure {
namespace {

/// The part between two neighbouring supports, taken as simply supported.
struct Span {
    std::size_t firstPiece = 0;
    std::size_t endPiece = 0;
    double length = 0;
    // Mohr's integrals of the unit end moments (1 − ξ on the left, ξ on the right) with each other
    // and with the moment of the span's loads.
    double leftLeft = 0;
    double leftRight = 0;
    double rightRight = 0;
    double leftLoad = 0;
    double rightLoad = 0;
};

struct GaussPoint {
    double share;
    double weight;
};

// Exact up to degree 5; a cubic moment times a linear one is of degree 4.
constexpr std::array<GaussPoint, 3> gaussPoints{
    {{0.1127016653792583, 5.0 / 18}, {0.5, 8.0 / 18}, {0.8872983346207417, 5.0 / 18}}};

class BendingSolver {
public:
    BendingSolver(const Member& member, const PlaneLoads& loads, const Grid& grid)
        : m_grid(grid), m_forces(totalsAtBreaks(grid, loads.forces)),
          m_couples(totalsAtBreaks(grid, loads.couples)), m_intensity(intensityOf(grid, loads.spread)),
          m_compliance(compliancesOn(grid, member.steps)), m_result{{},
                                                                    {grid, BeyondEnds::Zero},
                                                                    {grid, BeyondEnds::Zero},
                                                                    {grid, BeyondEnds::Continuous},
                                                                    {grid, BeyondEnds::Continuous}} {

        m_supportBreaks.reserve(member.supports.size());
        for (const Support& support : member.supports)
            m_supportBreaks.push_back(grid.breakFrom(support.z));
    }

    Bending solve() && {
        std::vector<Span> spans = cutIntoSpans();
        for (Span& span : spans)
            release(span);
        const std::vector<double> moments = supportMoments(spans, loadLeftOverhang(spans.front().firstPiece),
                                                           loadRightOverhang(spans.back().endPiece));
        for (std::size_t index = 0; index < spans.size(); ++index) {
            const Span& span = spans[index];
            const double left = moments[index];
            const double right = moments[index + 1];
            addEndMoments(span, left, right);
            bendRightwards(span.firstPiece, span.endPiece,
                           -(span.leftLoad + span.leftLeft * left + span.leftRight * right));
        }
        bendLeftwards(spans.front().firstPiece);
        bendRightwards(spans.back().endPiece, m_grid.pieceCount(),
                       m_result.slope.atEndOf(spans.back().endPiece - 1));
        findReactions();
        return std::move(m_result);
    }

private:
    [[nodiscard]] std::vector<Span> cutIntoSpans() const {
        std::vector<std::size_t> breaks = m_supportBreaks;
        std::ranges::sort(breaks);
        if (breaks.size() < 2 || std::ranges::adjacent_find(breaks) != breaks.end())
            throw std::invalid_argument("solveBending: needs two or more supports at different places");
        std::vector<Span> spans;
        spans.reserve(breaks.size() - 1);
        for (std::size_t index = 1; index < breaks.size(); ++index)
            spans.push_back({.firstPiece = breaks[index - 1],
                             .endPiece = breaks[index],
                             .length = m_grid.start(breaks[index]) - m_grid.start(breaks[index - 1])});
        return spans;
    }

    /// Q and M from the loads left of each cut, starting with `shear` and no moment. Returns M at the end.
    double loadRightwards(std::size_t firstPiece, std::size_t endPiece, double shear) {
        double moment = 0;
        for (std::size_t piece = firstPiece; piece < endPiece; ++piece) {
            m_result.shear.setPiece(piece, m_intensity.piece(piece).integral(shear));
            m_result.moment.setPiece(piece, m_result.shear.piece(piece).integral(moment - m_couples[piece]));
            shear = m_result.shear.atEndOf(piece) + m_forces[piece + 1];
            moment = m_result.moment.atEndOf(piece);
        }
        return moment;
    }

    /// Returns the moment just left of the first support.
    double loadLeftOverhang(std::size_t endPiece) { return loadRightwards(0, endPiece, m_forces.front()); }

    /// Works in from the free end. Returns the moment just left of the last support.
    double loadRightOverhang(std::size_t firstPiece) {
        double shear = -m_forces.back();
        double moment = m_couples.back();
        for (std::size_t piece = m_grid.pieceCount(); piece-- > firstPiece;) {
            m_result.shear.setPiece(piece, integralEndingIn(shear, m_intensity.piece(piece), piece));
            m_result.moment.setPiece(piece, integralEndingIn(moment, m_result.shear.piece(piece), piece));
            shear = m_result.shear.atStartOf(piece) - m_forces[piece];
            moment = m_result.moment.atStartOf(piece) + m_couples[piece];
        }
        return moment;
    }

    [[nodiscard]] Polynomial integralEndingIn(double value, const Polynomial& rate, std::size_t piece) const {
        return rate.integral(value - rate.integral(0)(m_grid.width(piece)));
    }

    /// Loads the span as a simply supported one. A force over a support goes straight to its reaction.
    void release(Span& span) {
        addEndMoments(span, 0, -loadRightwards(span.firstPiece, span.endPiece, 0));
        for (std::size_t piece = span.firstPiece; piece < span.endPiece; ++piece) {
            const double width = m_grid.width(piece);
            const double start = m_grid.start(piece) - m_grid.start(span.firstPiece);
            for (const GaussPoint& point : gaussPoints) {
                const double right = (start + point.share * width) / span.length;
                const double left = 1 - right;
                const double weight = point.weight * width * m_compliance[piece];
                const double moment = m_result.moment.inPiece(piece, point.share * width);
                span.leftLeft += weight * left * left;
                span.leftRight += weight * left * right;
                span.rightRight += weight * right * right;
                span.leftLoad += weight * left * moment;
                span.rightLoad += weight * right * moment;
            }
        }
    }

    void addEndMoments(const Span& span, double left, double right) {
        const double shear = (right - left) / span.length;
        for (std::size_t piece = span.firstPiece; piece < span.endPiece; ++piece) {
            m_result.shear.addToPiece(piece, {shear});
            m_result.moment.addToPiece(
                piece, {left + shear * (m_grid.start(piece) - m_grid.start(span.firstPiece)), shear});
        }
    }

    /// The moments just left of each support that make the slope continuous. The system is tridiagonal and
    /// positive definite, so one sweep each way solves it without pivoting.
    static std::vector<double> supportMoments(const std::vector<Span>& spans, double first, double last) {
        std::vector<double> moments(spans.size() + 1);
        std::vector<double> shareOfNext(spans.size());
        moments.front() = first;
        moments.back() = last;
        for (std::size_t support = 1; support < spans.size(); ++support) {
            const Span& before = spans[support - 1];
            const Span& after = spans[support];
            const double pivot =
                before.rightRight + after.leftLeft - before.leftRight * shareOfNext[support - 1];
            shareOfNext[support] = after.leftRight / pivot;
            moments[support] =
                -(before.rightLoad + after.leftLoad + before.leftRight * moments[support - 1]) / pivot;
        }
        for (std::size_t support = spans.size(); support-- > 1;)
            moments[support] -= shareOfNext[support] * moments[support + 1];
        return moments;
    }

    [[nodiscard]] Polynomial curvature(std::size_t piece) const {
        return m_result.moment.piece(piece) * m_compliance[piece];
    }

    /// Integrates the curvature from the support at `firstPiece`, where the slope is known.
    void bendRightwards(std::size_t firstPiece, std::size_t endPiece, double slope) {
        double deflection = 0;
        for (std::size_t piece = firstPiece; piece < endPiece; ++piece) {
            m_result.slope.setPiece(piece, curvature(piece).integral(slope));
            m_result.deflection.setPiece(piece, m_result.slope.piece(piece).integral(deflection));
            slope = m_result.slope.atEndOf(piece);
            deflection = m_result.deflection.atEndOf(piece);
        }
    }

    void bendLeftwards(std::size_t endPiece) {

        for (std::size_t piece = endPiece; piece-- > 0;) {
            m_result.slope.setPiece(
                piece, integralEndingIn(m_result.slope.atStartOf(piece + 1), curvature(piece), piece));
            m_result.deflection.setPiece(piece, integralEndingIn(m_result.deflection.atStartOf(piece + 1),
                                                                 m_result.slope.piece(piece), piece));
        }
    }

    void findReactions() {
        m_result.reactions.reserve(m_supportBreaks.size());
        for (const std::size_t index : m_supportBreaks) {
            const double left = index > 0 ? m_result.shear.atEndOf(index - 1) : 0;
            const double right = index < m_grid.pieceCount() ? m_result.shear.atStartOf(index) : 0;
            m_result.reactions.push_back(right - left - m_forces[index]);
        }
    }

    Grid m_grid;
    std::vector<double> m_forces;
    std::vector<double> m_couples;
    Piecewise m_intensity;
    std::vector<double> m_compliance;
    std::vector<std::size_t> m_supportBreaks;
    Bending m_result;
};

} // namespace

Grid Member::gridWith(std::vector<double> loadPlaces) const {
    for (const Support& support : supports)
        loadPlaces.push_back(support.z);
    for (const RigidityStep& step : steps)
        loadPlaces.push_back(step.from);
    return {length, std::move(loadPlaces)};
}

Bending solveBending(const Member& member, const PlaneLoads& loads, const Grid& grid) {
    return BendingSolver(member, loads, grid).solve();
}

} // namespace epure
