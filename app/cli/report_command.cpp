#include "app/cli/command.h"
#include "app/exports/report/report_file.h"

#include <QCommandLineParser>

namespace epure::cli {
namespace {

Outcome report(const Solved& solved, const QCommandLineParser& arguments) {
    const QString path = arguments.value(QStringLiteral("output"));
    const std::optional<ReportFormat> format = reportFormatOf(path);
    if (!format)
        return Outcome::refused(Tr::tr("Option -o must name a file that ends in .docx, .pdf or .html."));

    return writeOutput(path, renderReport(reportOf(solved.document, styleFrom(arguments)), *format),
                       solved.solution.warnings);
}

} // namespace

Command reportCommand() {
    return {QStringLiteral("report"),
            Tr::tr("Save the worked solution as a report."),
            {{{QStringLiteral("o"), QStringLiteral("output")},
              Tr::tr("The file: .docx, .pdf or .html."),
              QStringLiteral("OUT")},
             monoOption(),
             tensionedOption(),
             ownScalesOption()},
            report};
}

} // namespace epure::cli
