#pragma once

#include "app/exports/drawing/draughtsman.h"
#include "core/drawing/shaft_drawing.h"

namespace epure {

/// The frame, the title block of GOST 2.104 (form 1), the technical requirements and the general roughness.
void drawForm(const ShaftDrawing& drawing, const QString& scale, Draughtsman& draughtsman);

} // namespace epure
