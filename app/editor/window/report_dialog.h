#pragma once

#include "app/exports/report/report.h"

class QWidget;

namespace epure {

/// Asks for the sections and the form of the report, beside a preview of its pages. `action` is the label of
/// the accept button. Returns nothing if the user cancels.
[[nodiscard]] std::optional<ReportOptions> askReportOptions(QWidget* parent, const Document& document,
                                                            const FigureStyle& style, const QString& action);

} // namespace epure
