#include "app/cli/command.h"
#include "app/exports/drawing/sheet_export.h"

#include <QCommandLineParser>

namespace epure::cli {
namespace {

Outcome drawSheet(const Solved& solved, const QCommandLineParser& arguments) {
    const QString path = arguments.value(QStringLiteral("output"));
    const std::optional<DrawingFormat> format = drawingFormatOf(path);
    if (!format)
        return Outcome::refused(Tr::tr("Option -o must name a file that ends in .pdf, .svg, .png or .dxf."));
    const Result<DrawingSheet> sheet = sheetOf(solved.document);
    if (!sheet)
        return Outcome::refused(sheet.error().message);
    const Result<QByteArray> bytes = renderSheet(*sheet, *format);
    // Warnings about reference tables belong in the report, not with the drawing.
    QStringList warnings = solved.solution.warnings;
    warnings.removeIf(
        [&](const QString& warning) { return solved.solution.tableWarnings.contains(warning); });
    return bytes ? writeOutput(path, *bytes, warnings + sheet->warnings)
                 : Outcome::failed(bytes.error().message);
}

} // namespace

Command drawCommand() {
    return {QStringLiteral("draw"),
            Tr::tr("Save the working drawing of a shaft on an A3 sheet."),
            {{{QStringLiteral("o"), QStringLiteral("output")},
              Tr::tr("The file: .pdf, .svg, .png or .dxf."),
              QStringLiteral("OUT")}},
            drawSheet};
}

} // namespace epure::cli
