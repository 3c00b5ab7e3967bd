#include "app/exports/report/report_file.h"

#include "app/exports/report/docx.h"
#include "app/exports/report/html.h"
#include "app/exports/report/pages.h"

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

QString suffixOf(ReportFormat format) {
    return QStringList{QStringLiteral("docx"), QStringLiteral("pdf"), QStringLiteral("html")}.at(
        static_cast<int>(format));
}

std::optional<ReportFormat> reportFormatOf(const QString& path) {
    for (const ReportFormat format : {ReportFormat::Docx, ReportFormat::Pdf, ReportFormat::Html})
        if (QFileInfo(path).suffix().toLower() == suffixOf(format))
            return format;
    return std::nullopt;
}

QByteArray renderReport(const Report& report, ReportFormat format) {
    if (format == ReportFormat::Pdf)
        return pdfOf(report);
    return format == ReportFormat::Docx ? docxOf(report) : htmlOf(report);
}

} // namespace epure
