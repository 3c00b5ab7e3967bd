#pragma once

#include "app/figures/picture/label_placer.h"
#include "app/figures/plots/diagram_layout.h"

namespace epure {

/// Writes as many of the diagram's values within `view` as fit into the layout's marks. With
/// `hasCriticalSection`, the largest value is labelled as the most loaded section.
void labelValues(const Diagram& diagram, const DiagramFrame& frame, ZRange view, bool hasCriticalSection,
                 const Inks& inks, const Lettering& lettering, LabelPlacer& placer, DiagramLayout& layout);

} // namespace epure
