#pragma once

#include "core/member/actions.h"

#include "core/mechanics/loads.h"

namespace epure {

/// Writes how the reactions of one plane are found: the conditions of compatibility if statics is not enough,
/// then for each part between hinges its equations term by term and their check. `scheme` has the solved
/// reactions.
void writeReactions(const Scheme& scheme, Plane plane, const std::vector<RigidityStep>& rigidity,
                    Sheet& sheet);

} // namespace epure
