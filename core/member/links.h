#pragma once

#include "core/member/actions.h"

namespace epure {

/// A part of the member between hinges.
struct Link {
    double from = 0;
    double to = 0;
    /// With the forces of its hinges. A force that stands on a hinge goes with the link on its left.
    std::vector<Action> actions{};
    std::vector<Action> unknowns{};
};

/// `all` are in balance. The `known` reactions are not among the unknowns.
[[nodiscard]] std::vector<Link> linksOf(const Scheme& scheme, const std::vector<Action>& all,
                                        const std::vector<Action>& known);

/// With `Equations`, the unknowns enter with their true directions, which a figure beside them shows.
enum class Detail : std::uint8_t { Equations, EquationsAndChecks };

/// Finds the unknowns of each link from its equilibrium.
void writeLinks(const Scheme& scheme, std::vector<Link> links, Detail detail, Sheet& sheet);

/// The member, upright, under these actions alone. The `released` ones are drawn as loads, without their
/// supports.
[[nodiscard]] Scheme schemeUnder(const Scheme& scheme, Plane plane, const std::vector<Action>& actions,
                                 const std::vector<Action>& released);

} // namespace epure
