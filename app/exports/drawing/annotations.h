#pragma once

#include "app/exports/drawing/draughtsman.h"
#include "app/exports/drawing/shaft_view.h"

namespace epure {

/// Draws the view with all its dimensions, signs and sections.
void annotate(const ShaftDrawing& drawing, const ShaftView& view, Draughtsman& draughtsman);

/// Lengths, on levels below the view.
void addAxialSizes(const ShaftDrawing& drawing, const ShaftView& view, Draughtsman& draughtsman);
/// Diameters, with the datums and the frames of coaxiality that stand in line with them.
void addDiameters(const ShaftDrawing& drawing, const ShaftView& view, Draughtsman& draughtsman);

/// A narrow seat has no room for a leader to each of its frames, so its diameter carries both.
[[nodiscard]] bool sharesLeader(const ShaftDrawing& drawing, const ShaftView& view, const Surface& surface);

/// The cutting planes through the keyways, and their removed sections.
void addSections(const ShaftDrawing& drawing, const ShaftView& view, Draughtsman& draughtsman);

/// The letter at this index of those that ESKD allows; the first two are the datums.
[[nodiscard]] QString drawingLetter(int index);
[[nodiscard]] inline QString bothDatums() {
    return drawingLetter(0) + drawingLetter(1);
}
/// The item turned by `angle` and moved to `place`.
[[nodiscard]] Linework placedAt(const Linework& item, QPointF place, int angle = 0);

} // namespace epure
