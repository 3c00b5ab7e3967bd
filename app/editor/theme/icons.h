#pragma once

#include <QIcon>

namespace epure {

/// The icon resources/icons/NAME.svg, sharp at any size and in the colours of the present palette.
[[nodiscard]] QIcon icon(const char* name);

} // namespace epure
