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

/// Whether the diameter carries both of a seat's tolerance frames, as on a narrow seat or a crowded sheet.
[[nodiscard]] bool sharesLeader(const ShaftDrawing& drawing, const ShaftView& view, const Surface& surface);

/// Letters the relief grooves, starting at `firstLetter`, and adds an enlarged detail of each groove size.
void addReliefDetails(const ShaftDrawing& drawing, const ShaftView& view, int firstLetter,
                      Draughtsman& draughtsman);
/// The leaders of grooves, holes, splines, threads, flats and worms, and of the centre holes.
void addFeatureLabels(const ShaftDrawing& drawing, const ShaftView& view, Draughtsman& draughtsman);
/// Draws the features' outlines on the view.
void drawFeatures(const ShaftDrawing& drawing, const ShaftView& view, Linework& work);

/// Adds ways to reach the points with a leader, the shortest first. `side` is −1 for up and 1 for down. A
/// `way` of −1 or 1 allows only leaders that slant left or right.
void addLeaders(std::vector<Linework>& ways, const std::vector<QPointF>& points, const Linework& content,
                double side, double way = 0);

/// Adds the keyways' cutting planes and removed sections. Returns the index of the first unused letter.
int addSections(const ShaftDrawing& drawing, const ShaftView& view, Draughtsman& draughtsman);

/// The letter at this index of those that ESKD allows; the first two are the datums.
[[nodiscard]] QString drawingLetter(int index);
[[nodiscard]] inline QString bothDatums() {
    return drawingLetter(0) + drawingLetter(1);
}
/// The item turned by `angle` and moved to `place`.
[[nodiscard]] Linework placedAt(const Linework& item, QPointF place, int angle = 0);

} // namespace epure
