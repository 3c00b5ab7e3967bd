#include "app/report/report_file.h"

#include "app/report/docx.h"
#include "app/report/html.h"
#include "app/report/pages.h"

#include <QBuffer>
#include <QFileInfo>
#include <QPdfWriter>

namespace epure {
namespace {

QByteArray pdfOf(const Report& report) {
    QBuffer buffer;
    buffer.open(QIODevice::WriteOnly);
    QPdfWriter pdf(&buffer);
    pdf.setTitle(report.title);
    pdf.setCreator(QStringLiteral("Epure"));
    pdf.setPageLayout({QPageSize(QPageSize::A4), QPageLayout::Portrait, {}});
    Pages(report).paint(pdf);
    return buffer.data();
}

} // namespace

std::optional<ReportFormat> reportFormatOf(const QString& path) {
    const qsizetype index =
        QStringList{QStringLiteral("docx"), QStringLiteral("pdf"), QStringLiteral("html")}.indexOf(
            QFileInfo(path).suffix().toLower());
    return index < 0 ? std::nullopt : std::optional(static_cast<ReportFormat>(index));
}

QByteArray renderReport(const Report& report, ReportFormat format) {
    if (format == ReportFormat::Pdf)
        return pdfOf(report);
    return format == ReportFormat::Docx ? docxOf(report) : htmlOf(report);
}

} // namespace epure
