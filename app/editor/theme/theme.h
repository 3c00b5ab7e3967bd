#pragma once

#include "app/figures/picture/inks.h"

#include <cstdint>

class QWidget;

namespace epure {

enum class Theme : std::uint8_t { System, Light, Dark };

void applyTheme(Theme theme);

/// The colours of figures that suit the widget's palette.
[[nodiscard]] Inks inksOf(const QWidget& widget);

} // namespace epure
