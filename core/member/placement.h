#pragma once

#include "core/document/problem.h"
#include "core/solution/scheme.h"

namespace epure::member {

/// As a share of the length. Closer supports would give reactions that are mostly rounding error.
inline constexpr double leastSupportGap = 1e-6;

void checkOnMember(double length, ElementId id, const Field& field, double z, std::vector<Problem>& problems,
                   const Notation& notation = {});
/// For a spread load.
void checkStretch(double length, ElementId id, double from, double to, std::vector<Problem>& problems,
                  const Notation& notation = {});

/// What is off the member, and supports or hinges that share a place.
[[nodiscard]] std::vector<Problem> checkPlaces(const Document& document, const Scheme& scheme);

} // namespace epure::member
