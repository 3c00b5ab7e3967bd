#pragma once

#include "app/exports/report/report.h"

namespace epure {

[[nodiscard]] QByteArray docxOf(const Report& report);

} // namespace epure
