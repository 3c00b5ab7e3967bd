#include "core/mechanics/spans.h"

#include <Eigen/LU>

#include <map>

namespace epure::spans {
namespace {

/// Linear equations in the nodes' unknown moments and deflections; known values enter as constants.
class NodeSystem {
public:
    explicit NodeSystem(std::vector<Node>& nodes) {
        for (std::size_t index = 0; index < nodes.size(); ++index) {
            Node& node = nodes[index];
            const bool hasBefore = index > 0;
            const bool hasAfter = index + 1 < nodes.size();
            if (!node.isHeld) {
                m_columns[&node.deflection] = m_size++;
            } else if (node.isFixed) {
                if (hasBefore)
                    m_columns[&node.before] = m_size++;
                if (hasAfter)
                    m_columns[&node.after] = m_size++;
            } else if (!node.isHinged && hasBefore && hasAfter) {
                m_columns[&node.before] = m_columns[&node.after] = m_size++;
            }
        }
        m_matrix.setZero(m_size, m_size);
        m_free.setZero(m_size);
    }

    /// Adds to the equation of the unknown `of`. Does nothing if `of` is a known value.
    void add(double& of, double constant, std::initializer_list<std::pair<double*, double>> terms) {
        const auto row = m_columns.find(&of);
        if (row == m_columns.end())
            return;
        m_free(row->second) -= constant;
        for (const auto& [value, factor] : terms) {
            if (const auto column = m_columns.find(value); column != m_columns.end())
                m_matrix(row->second, column->second) += factor;
            else
                m_free(row->second) -= factor * *value;
        }
    }

    void solve() {
        if (m_size == 0)
            return;
        const Eigen::VectorXd values = m_matrix.partialPivLu().solve(m_free);
        for (const auto& [value, column] : m_columns)
            *value = values(column);
    }

private:
    std::map<double*, Eigen::Index> m_columns;
    Eigen::Index m_size = 0;
    Eigen::MatrixXd m_matrix;
    Eigen::VectorXd m_free;
};

} // namespace

// The system is tridiagonal and positive definite, so one sweep each way solves it without pivoting.
void solveOnPlainSupports(const std::vector<Span>& spans, std::vector<Node>& nodes) {
    std::vector<double> shareOfNext(spans.size());
    for (std::size_t support = 1; support < spans.size(); ++support) {
        const Span& before = spans[support - 1];
        const Span& after = spans[support];
        const double pivot = before.rightRight + after.leftLeft - before.leftRight * shareOfNext[support - 1];
        shareOfNext[support] = after.leftRight / pivot;
        nodes[support].after =
            -(before.rightLoad + after.leftLoad + before.leftRight * nodes[support - 1].after) / pivot;
    }
    for (std::size_t support = spans.size(); support-- > 1;)
        nodes[support].before = nodes[support].after -= shareOfNext[support] * nodes[support + 1].before;
}

// Each unknown moment has an equation of slopes at its support, and each unknown deflection has the
// equilibrium of its hinge.
void solveWithWallsAndHinges(const std::vector<Span>& spans, std::vector<Node>& nodes) {
    if (spans.empty())
        return;
    // Slopes are counted in a unit that keeps the equations of both sorts to one order of size.
    const double slopeUnit = spans.front().leftLeft * spans.front().length;
    NodeSystem system(nodes);
    for (std::size_t index = 0; index < spans.size(); ++index) {
        const Span& span = spans[index];
        Node& start = nodes[index];
        Node& end = nodes[index + 1];
        const double chord = 1 / span.length;
        system.add(start.after, span.leftLoad / slopeUnit,
                   {{&start.after, span.leftLeft / slopeUnit},
                    {&end.before, span.leftRight / slopeUnit},
                    {&start.deflection, chord},
                    {&end.deflection, -chord}});
        system.add(end.before, span.rightLoad / slopeUnit,
                   {{&start.after, span.leftRight / slopeUnit},
                    {&end.before, span.rightRight / slopeUnit},
                    {&start.deflection, -chord},
                    {&end.deflection, chord}});
        system.add(start.deflection, start.unbalanced, {{&end.before, chord}, {&start.after, -chord}});
        system.add(end.deflection, 0, {{&end.before, -chord}, {&start.after, chord}});
    }
    system.solve();
    for (Node& node : nodes)
        node.deflection *= slopeUnit;
}

} // namespace epure::spans
