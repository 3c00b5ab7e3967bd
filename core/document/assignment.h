#pragma once

#include "core/document/document.h"

namespace epure {

/// Gives fields new values and keeps their formulas: it changes the last parameter of a formula that has an
/// effect. A parameter that one field has set is left alone by the next, and a positive one stops at zero.
class Assignment {
public:
    explicit Assignment(Document& document) : m_document(document) {}

    void set(ElementId id, const Field& field, double value);

private:
    bool solveFor(const QString& name, const Entry& formula, const Amount& wanted);

    Document& m_document;
    QStringList m_settled;
};

} // namespace epure
