#pragma once

#include "core/mechanics/bending.h"
#include "core/mechanics/curve.h"

namespace epure {

/// How each loose part of a member can move without bending: its ends and hinges, with displacements of at
/// most 1. Empty for a stable member.
[[nodiscard]] std::vector<std::vector<CurvePoint>> motionsOf(const Member& member);

} // namespace epure
