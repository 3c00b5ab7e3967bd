// The force method with the moments over the supports as unknowns (the three-moment equations). Loads enter
// only through integrals over their span, so however close they stand, the system stays well conditioned.
#include "core/mechanics/bending.h"

#include "core/mechanics/mechanism.h"
#include "core/mechanics/spans.h"

#include <algorithm>
#include <stdexcept>

namespace epure {
namespace {

using spans::Node;
using spans::Span;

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
        : m_member(member), m_grid(grid), m_forces(totalsAtBreaks(grid, loads.forces)),
          m_couples(totalsAtBreaks(grid, loads.couples)), m_intensity(intensityOf(grid, loads.spread)),
          m_compliance(compliancesOn(grid, member.steps)), m_noise(loads.noise(member.length)),
          m_result{{},
                   {grid, BeyondEnds::Zero},
                   {grid, BeyondEnds::Zero},
                   {grid, BeyondEnds::Continuous},
                   {grid, BeyondEnds::Continuous}} {

        placeNodes(loads);
    }

    Bending solve() && {
        std::vector<Span> spans = cutIntoSpans();
        for (Span& span : spans)
            release(span);
        m_nodes.front().after = loadLeftOverhang(m_nodes.front().at);
        m_nodes.back().before = loadRightOverhang(m_nodes.back().at);
        for (Node& node : m_nodes)
            if (!node.isHeld)
                node.unbalanced = jumpAt(m_result.shear, node.at) - m_forces[node.at];
        (isPlain() ? spans::solveOnPlainSupports : spans::solveWithWallsAndHinges)(spans, m_nodes);
        for (std::size_t index = 0; index < spans.size(); ++index) {
            const Span& span = spans[index];
            const Node& start = m_nodes[index];
            const Node& end = m_nodes[index + 1];
            addEndMoments(span, start.after, end.before);
            const double slope = (end.deflection - start.deflection) / span.length -
                                 (span.leftLoad + span.leftLeft * start.after + span.leftRight * end.before);
            bendRightwards(span.firstPiece, span.endPiece, start.isFixed ? 0 : slope, start.deflection);
        }
        const Node& first = m_nodes.front();
        const Node& last = m_nodes.back();
        bendLeftwards(first.at, first.isFixed ? 0 : m_result.slope.atStartOf(first.at));
        bendRightwards(last.at, m_grid.pieceCount(), last.isFixed ? 0 : m_result.slope.atEndOf(last.at - 1),
                       0);
        dropNoise();
        findReactions();
        return std::move(m_result);
    }

private:
    [[nodiscard]] bool isPlain() const {
        return m_member.hinges.empty() && std::ranges::none_of(m_member.supports, &Support::isFixed);
    }

    void placeNodes(const PlaneLoads& loads) {
        m_nodes.reserve(m_member.supports.size() + m_member.hinges.size());
        for (const Support& support : m_member.supports)
            m_nodes.push_back({m_grid.breakFrom(support.z), true, support.isFixed});
        std::ranges::sort(m_nodes, {}, &Node::at);
        if (std::ranges::adjacent_find(m_nodes, {}, &Node::at) != m_nodes.end() ||
            (isPlain() ? m_nodes.size() < 2 : !motionsOf(m_member).empty()))
            throw std::invalid_argument("solveBending: a mechanism, or two supports at one place");
        for (const double z : m_member.hinges) {
            const std::size_t at = m_grid.breakFrom(z);
            auto node = std::ranges::lower_bound(m_nodes, at, {}, &Node::at);
            if (node == m_nodes.end() || node->at != at)
                node = m_nodes.insert(node, {at});
            node->isHinged = true;
            node->before = node->after = totalsAtBreaks(m_grid, loads.leftOfHinges)[at];
        }
    }

    [[nodiscard]] std::vector<Span> cutIntoSpans() const {
        std::vector<Span> spans;
        spans.reserve(m_nodes.size() - 1);
        for (std::size_t index = 1; index < m_nodes.size(); ++index)
            spans.push_back(
                {.firstPiece = m_nodes[index - 1].at,
                 .endPiece = m_nodes[index].at,
                 .length = m_grid.start(m_nodes[index].at) - m_grid.start(m_nodes[index - 1].at)});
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

    [[nodiscard]] Polynomial curvature(std::size_t piece) const {
        return m_result.moment.piece(piece) * m_compliance[piece];
    }

    /// Integrates the curvature from the node at `firstPiece`.
    void bendRightwards(std::size_t firstPiece, std::size_t endPiece, double slope, double deflection) {
        for (std::size_t piece = firstPiece; piece < endPiece; ++piece) {
            m_result.slope.setPiece(piece, curvature(piece).integral(slope));
            m_result.deflection.setPiece(piece, m_result.slope.piece(piece).integral(deflection));
            slope = m_result.slope.atEndOf(piece);
            deflection = m_result.deflection.atEndOf(piece);
        }
    }

    void bendLeftwards(std::size_t endPiece, double slope) {
        double deflection = 0;
        for (std::size_t piece = endPiece; piece-- > 0;) {
            m_result.slope.setPiece(piece, integralEndingIn(slope, curvature(piece), piece));
            m_result.deflection.setPiece(piece,
                                         integralEndingIn(deflection, m_result.slope.piece(piece), piece));
            slope = m_result.slope.atStartOf(piece);
            deflection = m_result.deflection.atStartOf(piece);
        }
    }

    /// Displacements get no noise level from the loads; they are only zeroed if nothing bends the member.
    void dropNoise() {
        m_result.shear.dropNoise(m_noise);
        m_result.moment.dropNoise(m_noise * m_member.length);
        if (m_result.moment.isZero())
            m_result.slope = m_result.deflection = {m_grid, BeyondEnds::Continuous};
    }

    void findReactions() {
        m_result.reactions.reserve(m_member.supports.size());
        m_result.couples.reserve(m_member.supports.size());
        for (const Support& support : m_member.supports) {
            const std::size_t at = m_grid.breakFrom(support.z);
            m_result.reactions.push_back(
                withoutNoise(jumpAt(m_result.shear, at) - m_forces[at], 2 * m_noise));
            m_result.couples.push_back(support.isFixed
                                           ? withoutNoise(-jumpAt(m_result.moment, at) - m_couples[at],
                                                          2 * m_noise * m_member.length)
                                           : 0);
        }
    }

    const Member& m_member;
    Grid m_grid;
    std::vector<double> m_forces;
    std::vector<double> m_couples;
    Piecewise m_intensity;
    std::vector<double> m_compliance;
    double m_noise;
    std::vector<Node> m_nodes;
    Bending m_result;
};

} // namespace

Grid Member::gridWith(std::vector<double> loadPlaces) const {
    for (const Support& support : supports)
        loadPlaces.push_back(support.z);
    for (const RigidityStep& step : steps)
        loadPlaces.push_back(step.from);
    loadPlaces.insert(loadPlaces.end(), hinges.begin(), hinges.end());
    return {length, std::move(loadPlaces)};
}

Bending solveBending(const Member& member, const PlaneLoads& loads, const Grid& grid) {
    return BendingSolver(member, loads, grid).solve();
}

} // namespace epure
