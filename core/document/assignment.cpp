#include "core/document/assignment.h"

#include "core/document/edits.h"
#include "core/document/parameter_uses.h"
#include "core/document/parameters.h"
#include "core/document/reading/scope.h"
#include "core/text/numbers.h"

#include <cmath>

namespace epure {

namespace {

/// The parameters that are plain numbers behind an entry, the last one first.
QStringList leavesOf(const Document& document, const Entry& entry, Unit unit) {
    QStringList waiting = reading::Scope(document).programOf(entry, unit).parameters;
    QStringList seen;
    QStringList leaves;
    while (!waiting.isEmpty()) {
        const QString name = waiting.takeLast();
        const Parameter* parameter = document.parameter(name);
        if (!parameter || seen.contains(name))
            continue;
        seen.push_back(name);
        const QStringList further = parametersIn(document, *parameter);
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
    const QStringList leaves = leavesOf(m_document, entry, field.unit);
    if (leaves.isEmpty())
        return setEntry(m_document, id, field, tidied(value));
    for (const QString& name : leaves)
        if (!m_settled.contains(name) && solveFor(name, entry, {value, field.unit}))
            break;
    m_settled += leaves;
}

bool Assignment::solveFor(const QString& name, const Entry& formula, const Amount& wanted) {
    const double start = valueOfParameter(m_document, name).value_or(0);
    const auto missAt = [&](double value) {
        reading::Scope scope(m_document);
        scope.assumeCount(name, value);
        const Result<reading::Reading> reached = scope.entry(formula, wanted.unit);
        return reached ? reached->value.count() - wanted.value : std::nan("");
    };
    const double tolerance = 1e-11 * std::max(1.0, std::abs(wanted.value));
    double value = start;
    for (int round = 0; round < 30 && std::abs(missAt(value)) > tolerance; ++round) {
        const double nudge = 1e-3 * std::max(1.0, std::abs(value));
        value -= missAt(value) * nudge / (missAt(value + nudge) - missAt(value));
    }
    const bool found = std::abs(missAt(value)) <= tolerance;
    if (found && value != start)
        m_document.setParameter(
            name, entryForValue(m_document, name, tidied(start > 0 ? std::max(0.0, value) : value)));
    return found;
}

} // namespace epure
