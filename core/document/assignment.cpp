#include "core/document/assignment.h"

#include "core/document/edits.h"
#include "core/document/evaluator.h"
#include "core/document/formula.h"
#include "core/document/parameters.h"
#include "core/text/numbers.h"

namespace epure {

namespace {

/// The parameters that are plain numbers behind an entry, the last one first.
QStringList leavesOf(const Document& document, const Entry& entry) {
    QStringList waiting = namesOf(entry);
    QStringList seen;
    QStringList leaves;
    while (!waiting.isEmpty()) {
        const QString name = waiting.takeLast();
        const Parameter* parameter = document.parameter(name);
        if (!parameter || seen.contains(name))
            continue;
        seen.push_back(name);
        const QStringList further = namesOf(parameter->entry);
        if (further.isEmpty())
            leaves.push_back(name);
        waiting += further;
    }
    return leaves;
}

} // namespace

void Assignment::set(ElementId id, const Field& field, double value) {
    const Element* element = m_document.find(id);
    if (!element)
        return;
    const Entry entry = element->entry(field);
    const QStringList leaves = leavesOf(m_document, entry);
    if (leaves.isEmpty())
        return setEntry(m_document, id, field, tidied(value));
    for (const QString& name : leaves)
        if (!m_settled.contains(name) && solveFor(name, entry, value))
            break;
    m_settled += leaves;
}

bool Assignment::solveFor(const QString& name, const Entry& formula, double wanted) {
    const Entry original = m_document.parameter(name)->entry;
    const double start = valueOfParameter(m_document, name).value_or(0);
    const auto missAt = [&](double value) {
        m_document.setParameter(name, value);
        const Result<double> reached = Evaluator(m_document).evaluate(formula, {.range = {-1e300, 1e300}});
        return reached ? *reached - wanted : std::nan("");
    };
    const double tolerance = 1e-11 * std::max(1.0, std::abs(wanted));
    double value = start;
    for (int round = 0; round < 30 && std::abs(missAt(value)) > tolerance; ++round) {
        const double nudge = 1e-3 * std::max(1.0, std::abs(value));
        value -= missAt(value) * nudge / (missAt(value + nudge) - missAt(value));
    }
    const bool found = std::abs(missAt(value)) <= tolerance;
    m_document.setParameter(
        name, found && value != start ? Entry(tidied(start > 0 ? std::max(0.0, value) : value)) : original);
    return found;
}

} // namespace epure
