#include "app/cli/command.h"

#include "core/document/evaluator.h"

namespace epure::cli {

Result<double> optionValue(const QString& name, const QString& text, const Field& field,
                           const Document& document) {
    Result<double> value = Evaluator(document).evaluate(entryFromText(text), field);
    if (!value)
        return Error{Tr::tr("Option --%1. %2").arg(name, value.error().message)};
    return value;
}

QCommandLineOption monoOption() {
    return {QStringLiteral("mono"), Tr::tr("In black and white.")};
}

QCommandLineOption tensionedOption() {
    return {QStringLiteral("tensioned"), Tr::tr("Draw bending moments on the tensioned fibre.")};
}

QString warningLines(const Solution& solution) {
    QString lines;
    for (const QString& warning : solution.warnings)
        lines += Tr::tr("Warning: %1").arg(warning) + u'\n';
    return lines;
}

} // namespace epure::cli
