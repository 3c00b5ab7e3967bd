#pragma once

#include "core/mechanics/bending.h"
#include "core/member/actions.h"

namespace epure {

/// The member without the restraints that statics cannot find.
class PrimarySystem {
public:
    /// One loading of it.
    struct State {
        /// The loads with their reactions.
        std::vector<Action> actions;
        Curve moment;
        Symbol symbol;
        Unit unit;
    };

    /// `all` are the solved actions of one plane.
    PrimarySystem(const Scheme& scheme, const std::vector<Action>& all,
                  const std::vector<RigidityStep>& rigidity);

    [[nodiscard]] const std::vector<Action>& redundants() const { return m_redundants; }
    /// The reactions that are left.
    [[nodiscard]] const std::vector<Action>& reactions() const { return m_reactions; }
    [[nodiscard]] const std::vector<Action>& loads() const { return m_loads; }
    /// The stations and the changes of rigidity.
    [[nodiscard]] const std::vector<double>& places() const { return m_places; }
    /// The rigidity just right of `z`, relative to the rigidity at the left end.
    [[nodiscard]] double rigidityAt(double z) const;

    [[nodiscard]] State underLoads() const;
    [[nodiscard]] State underUnit(std::size_t redundant) const;
    /// Under the loads and the redundants together, which is the solved member.
    [[nodiscard]] State underAll() const;

private:
    /// Takes the restraint away, unless the member would then be a mechanism.
    bool release(const Action& reaction);
    [[nodiscard]] State under(std::vector<Action> loads, const QString& index, Unit forces,
                              Unit couples) const;

    Member m_member;
    std::vector<double> m_places;
    std::vector<Action> m_loads;
    std::vector<Action> m_reactions;
    std::vector<Action> m_redundants;
};

} // namespace epure
