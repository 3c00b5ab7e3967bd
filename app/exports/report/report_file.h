#pragma once

#include "app/exports/report/report.h"

namespace epure {

enum class ReportFormat : std::uint8_t { Docx, Pdf, Html };

/// By the ending of the file's name.
[[nodiscard]] std::optional<ReportFormat> reportFormatOf(const QString& path);
[[nodiscard]] QString suffixOf(ReportFormat format);
[[nodiscard]] QByteArray renderReport(const Report& report, ReportFormat format);

} // namespace epure
