#pragma once

#include "app/figures/picture/label_placer.h"
#include "app/figures/plots/diagram_layout.h"

namespace epure {

/// Writes the diagram's values within `view` into the layout's marks, as many as find room. With
/// `hasCriticalSection`, the largest is named as that.
void labelValues(const Diagram& diagram, const DiagramFrame& frame, ZRange view, bool hasCriticalSection,
                 const Inks& inks, const Lettering& lettering, LabelPlacer& placer, DiagramLayout& layout);

} // namespace epure
