#include "app/cli/command.h"
#include "app/exports/batch/batch.h"
#include "core/problems/kinds.h"
#include "core/solution/solution_json.h"
#include "core/variants/cells.h"

#include <QCommandLineParser>
#include <QDir>
#include <QJsonDocument>

namespace epure::cli {
namespace {

Outcome solveRows(const Document& document, const ImportedTable& imported, bool asJson) {
    Outcome outcome;
    QStringList lines;
    for (qsizetype row = 0; row < imported.table.rows.size(); ++row) {
        const QString& name = imported.table.rows[row].name;
        const Result<Document> filled = documentForRow(document, imported, row);
        const Analysis analysis = filled ? analyse(*filled) : Analysis();
        QJsonObject json{{QStringLiteral("variant"), name}};
        if (analysis.solution) {
            json[u"result"] = asJson ? toJson(*analysis.solution) : QJsonObject();
        } else {
            const QString message =
                filled ? problemLines(analysis.problems, *filled) : filled.error().message;
            json[u"error"] = message;
            outcome.errors += QStringLiteral("%1. %2\n").arg(Tr::tr("Variant %1").arg(name), message);
            outcome.status = ExitStatus::Refused;
        }
        if (asJson)
            lines.push_back(QString::fromUtf8(QJsonDocument(json).toJson(QJsonDocument::Compact)));
        else if (analysis.solution)
            outcome.output += Tr::tr("Variant %1 is solved.").arg(name) + u'\n';
    }
    if (asJson)
        outcome.output = QStringLiteral("[\n%1\n]\n").arg(lines.join(QStringLiteral(",\n")));
    return outcome;
}

bool showProgress(int done, int total) {
    std::fputs(qPrintable(done + 1 < total ? QStringLiteral("%1/%2\r").arg(done).arg(total)
                                           : QStringLiteral("           \r")),
               stderr);
    return true;
}

Outcome batch(const Document& document, const QCommandLineParser& arguments) {
    Result<ImportedTable> imported = ownVariants(document);
    if (const QString path = arguments.positionalArguments().value(2); !path.isEmpty()) {
        const std::variant<QByteArray, Outcome> bytes = readInputFile(path, largestTableBytes);
        if (const auto* outcome = std::get_if<Outcome>(&bytes))
            return *outcome;
        imported = importVariants(std::get<QByteArray>(bytes), document);
        if (!imported)
            return Outcome::refused(QDir::toNativeSeparators(path) + QStringLiteral(": ") +
                                    imported.error().message);
    }
    if (imported->table.rows.isEmpty())
        return Outcome::refused(Tr::tr("The file has no table of variants. Name one after it."));
    const std::optional<ReportFormat> format =
        reportFormatOf(QStringLiteral("report.") + arguments.value(QStringLiteral("format")));
    if (!format)
        return Outcome::refused(Tr::tr("Option --format must be docx, pdf or html."));
    const bool asJson = arguments.isSet(QStringLiteral("json"));
    Outcome outcome = solveRows(asJson ? forPrograms(document) : document, *imported, asJson);
    outcome.errors.prepend(warningLines(imported->warnings));
    if (!arguments.isSet(QStringLiteral("output")))
        return outcome;
    const QDir folder(arguments.value(QStringLiteral("output")));
    // If it cannot be made, the first file says why.
    folder.mkpath(QStringLiteral("."));
    const BatchOrder order{folder.filePath(QStringLiteral("answers.xlsx")),
                           folder.filePath(QStringLiteral("assignments.") + suffixOf(*format)), folder.path(),
                           *format, styleFrom(arguments)};
    if (const std::optional<Error> failure = runBatch(document, *imported, order, showProgress).failure)
        return Outcome::failed(failure->message);
    return outcome;
}

} // namespace

Command batchCommand() {
    return {QStringLiteral("batch"),
            Tr::tr("Solve every variant of a CSV or XLSX table, or of the file's own."),
            {{QStringLiteral("json"), Tr::tr("As JSON, with all digits.")},
             {{QStringLiteral("o"), QStringLiteral("output")},
              Tr::tr("Write the answer key, the assignments and the reports there."),
              QStringLiteral("FOLDER")},
             {QStringLiteral("format"), Tr::tr("Of the assignments and the reports; docx by default."),
              QStringLiteral("docx|pdf|html"), QStringLiteral("docx")},
             monoOption(),
             tensionedOption(),
             ownScalesOption()},
            {},
            batch,
            QStringLiteral("TABLE")};
}

} // namespace epure::cli
