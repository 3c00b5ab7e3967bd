#pragma once

#include "core/document/schema.h"

/// The fields that joints share.
namespace epure::joint {

inline constexpr Field force{.key = "force",
                             .label = QT_TRANSLATE_NOOP("Epure", "Force"),
                             .symbol = "F",
                             .help = QT_TRANSLATE_NOOP("Epure", "The force that the joint carries."),
                             .unit = Unit::Newton,
                             .range = {1e-3, 1e9},
                             .step = 1000};
inline constexpr Field width = sizeField("width", QT_TRANSLATE_NOOP("Epure", "Width"), "b",
                                         QT_TRANSLATE_NOOP("Epure", "The width of the plate."));
inline constexpr Field thickness = sizeField("thickness", QT_TRANSLATE_NOOP("Epure", "Thickness"), "δ",
                                             QT_TRANSLATE_NOOP("Epure", "The thickness of the plate."));
inline constexpr Field allowable =
    limitField("allowable", QT_TRANSLATE_NOOP("Epure", "Plate in tension"), "[σ]",
               QT_TRANSLATE_NOOP("Epure", "The allowable tensile stress of the plate."));
inline constexpr Field allowableBearing = limitField(
    "allowable_bearing", QT_TRANSLATE_NOOP("Epure", "In bearing"), QT_TRANSLATE_NOOP("Epure", "[σ]_cr"),
    QT_TRANSLATE_NOOP("Epure", "The allowable bearing stress."));

} // namespace epure::joint
