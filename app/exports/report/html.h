#pragma once

#include "app/exports/report/report.h"

namespace epure {

/// One file that needs no other: formulas are MathML, and figures lie inside it.
[[nodiscard]] QByteArray htmlOf(const Report& report);

} // namespace epure
