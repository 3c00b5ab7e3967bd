#include "core/document/problem.h"

namespace epure {

QString titleOf(const Element& element) {
    QString label = element.type().label.translated();
    if (element.id() == ElementId::Root || element.name().isEmpty())
        return label;
    return label + u' ' + element.name();
}

QString describe(const Problem& problem, const Document& document, FieldNaming naming) {
    const Element* element = document.find(problem.element);
    if (!element || (!problem.field && problem.element == ElementId::Root))
        return problem.message;
    if (!problem.field)
        return QStringLiteral("%1. %2").arg(titleOf(*element), problem.message);
    const QString label = problem.field->label.translated();
    if (naming == FieldNaming::AsInForm)
        return Tr::tr("%1, field “%2”. %3").arg(titleOf(*element), label, problem.message);
    return Tr::tr("%1, field “%2” (%3). %4")
        .arg(titleOf(*element), label, QLatin1String(problem.field->key), problem.message);
}

} // namespace epure
