#include "app/editor/window/report_exporter.h"

#include "app/editor/session/session.h"
#include "app/editor/session/view_options.h"
#include "app/editor/window/dialogs.h"
#include "app/editor/window/document_files.h"
#include "app/editor/window/waiting.h"
#include "app/exports/drawing/sheet_export.h"
#include "app/exports/report/pages.h"
#include "app/exports/report/report_file.h"

#include <QPrintDialog>
#include <QPrinter>

namespace epure {

ReportExporter::ReportExporter(const Session& session, const ViewOptions& options, const DocumentFiles& files,
                               QWidget* window)
    : QObject(window), m_session(session), m_options(options), m_files(files), m_window(window) {}

void ReportExporter::askAndSave() {
    if (!m_session.isSolved())
        return;
    const QString path =
        askSavePath(m_window, Tr::tr("Save the report"), m_files.displayName(), reportTypes());
    const std::optional<ReportFormat> format = reportFormatOf(path);
    if (!format)
        return;
    QByteArray bytes;
    waitFor(m_window, [&, format = *format] {
        bytes = renderReport(reportOf(m_session.document(), m_options.exportStyle()), format);
    });
    save(path, bytes);
}

void ReportExporter::askAndSaveDrawing() {
    const Result<DrawingSheet> sheet = sheetOf(m_session.document());
    if (!sheet) {
        ask(m_window, QMessageBox::Information, sheet.error().message);
        return;
    }
    const QString path =
        askSavePath(m_window, Tr::tr("Save the drawing"), Tr::tr("%1, drawing").arg(m_files.displayName()),
                    {{Tr::tr("PDF document"), QStringLiteral("pdf")},
                     {Tr::tr("DXF for KOMPAS or AutoCAD"), QStringLiteral("dxf")},
                     {Tr::tr("SVG drawing"), QStringLiteral("svg")},
                     {Tr::tr("PNG picture"), QStringLiteral("png")}});
    if (const std::optional<DrawingFormat> format = drawingFormatOf(path))
        save(path, renderSheet(*sheet, *format));
}

void ReportExporter::save(const QString& path, const Result<QByteArray>& bytes) {
    if (saveOrComplain(m_window, path, bytes))
        emit noticed(savedNotice(path));
}

void ReportExporter::askAndPrint() {
    if (!m_session.isSolved())
        return;
    const Pages pages(reportOf(m_session.document(), m_options.exportStyle()));
    QPrinter printer(QPrinter::HighResolution);
    printer.setDocName(m_files.displayName());
    printer.setPageSize(QPageSize(QPageSize::A4));
    QPrintDialog dialog(&printer, m_window);
    dialog.setMinMax(1, static_cast<int>(pages.all().size()));
    if (dialog.exec() != QDialog::Accepted)
        return;
    printer.setFullPage(true);
    if (!pages.paint(printer, printer.fromPage(), printer.toPage()))
        ask(m_window, QMessageBox::Critical, Tr::tr("The printer did not take the report."));
}

} // namespace epure
