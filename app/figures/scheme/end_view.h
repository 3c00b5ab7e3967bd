#pragma once

#include "app/figures/picture/inks.h"
#include "app/figures/picture/picture.h"
#include "core/solution/scheme.h"

namespace epure {

/// Whether the components are listed with their signs. A report lists none, since its text gives them.
enum class Components : std::uint8_t { Signed, Unlisted };

struct EndViewLayout {
    Picture picture;
    QPointF centre;
    double radius = 0;
    /// The point of the rim that the wheel's angle refers to.
    QPointF knob;
};

/// A wheel seen from the right end: its rotation, its mesh point, and its forces with their projections,
/// drawn and listed.
[[nodiscard]] EndViewLayout layOutEndView(const Part& wheel, Rotation rotation, const Notation& notation,
                                          const QRectF& area, const Inks& inks, const Lettering& lettering,
                                          Components components = Components::Signed);

} // namespace epure
