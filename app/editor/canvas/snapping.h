#pragma once

#include "app/figures/picture/z_scale.h"

#include <QtCore/qnamespace.h>

#include <optional>
#include <vector>

namespace epure {

/// The one of `places` that is nearest to `z`, if it is within a few pixels.
[[nodiscard]] std::optional<double> nearbyPlace(double z, const std::vector<double>& places,
                                                const ZScale& scale);

/// The round step of positions at this scale: a few pixels, or a single one with Shift or Alt.
[[nodiscard]] double snapStep(const ZScale& scale, Qt::KeyboardModifiers modifiers);

/// A nearby one of `places`, or else a round number. Shift or Alt leave only the fine step.
[[nodiscard]] double snapped(double z, const std::vector<double>& places, const ZScale& scale,
                             Qt::KeyboardModifiers modifiers);

} // namespace epure
