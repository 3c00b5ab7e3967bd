#pragma once

#include "app/report/report.h"

namespace epure {

[[nodiscard]] QByteArray docxOf(const Report& report);

} // namespace epure
