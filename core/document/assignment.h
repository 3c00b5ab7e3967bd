#pragma once

#include "core/document/document.h"

#include <QSet>

namespace epure {

/// Gives fields new values and keeps their formulas: it changes the last parameter of a formula that has an
/// effect. A parameter that one field has set is left alone by the next, and a positive one stops at zero.
class Assignment {
public:
    explicit Assignment(Document& document) : m_document(document) {}

    void set(ElementId id, const Field& field, double value);

private:
    /// The parameters that are plain numbers behind an entry, the last one first.
    [[nodiscard]] QStringList leavesOf(const Entry& entry, Unit unit);
    bool solveFor(const QString& name, const Entry& formula, const Amount& wanted);

    Document& m_document;
    QSet<QString> m_settled;
    /// The parameters that each parameter names.
    QHash<QString, QStringList> m_named;
};

} // namespace epure
