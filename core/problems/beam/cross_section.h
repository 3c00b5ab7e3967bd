#pragma once

#include "core/problems/beam/beam.h"
#include "core/solution/solution.h"

namespace epure::beam {

/// A section with its sizes known, in mm.
struct CrossSection {
    std::optional<Profile> profile{};
    /// It has no shapes if only the moment of inertia is given. A rolled profile is two flanges and a web.
    SectionGeometry geometry{};
    /// The level of the centroid.
    double axis = 0;
    Term inertia{};
    /// The section moduli for the top and the bottom fibre.
    Term top{};
    Term bottom{};
    /// The static moment of the half above the axis, where a table or a formula gives it.
    std::optional<Term> halfMoment{};
    /// Such as "I-beam No. 20".
    QString title{};
    Record record{};

    [[nodiscard]] bool isRolled() const { return profile == Profile::IBeam || profile == Profile::Channel; }
};

/// Chooses the section for the largest bending `moment` if its size is open, and writes its properties.
[[nodiscard]] Result<CrossSection> crossSectionOf(const Beam& beam, const SectionInput& input, double moment,
                                                  Sheet& sheet);

/// In composite_section.cpp.
[[nodiscard]] CrossSection compositeSectionOf(const SectionInput& input, Sheet& sheet);

namespace quantities {

inline constexpr Quantity area{"area", "A", QT_TRANSLATE_NOOP("Epure", "Area"), Unit::SquareMillimetre};
inline constexpr Quantity inertia{"I", "I_x", QT_TRANSLATE_NOOP("Epure", "Moment of inertia"),
                                  Unit::QuarticMillimetre, &fields::ownInertia};
inline constexpr Quantity modulus{"W", "W_x", QT_TRANSLATE_NOOP("Epure", "Section modulus"),
                                  Unit::CubicMillimetre};

} // namespace quantities

} // namespace epure::beam
