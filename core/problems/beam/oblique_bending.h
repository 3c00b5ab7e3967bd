#pragma once

#include "core/problems/beam/cross_section.h"

namespace epure::beam {

/// One figure of a composite section.
struct SectionPart {
    const SectionShape* shape;
    QString name;
    Term area;
    /// Of its centroid.
    Term level;
};

[[nodiscard]] bool isOblique(const std::vector<SectionPart>& parts, const CrossSection& section);

/// Finds the principal axes of a section that has its area, centroid and I about the level axis, and from
/// them its moduli and the moment of inertia that counts in the vertical plane.
void bendObliquely(const std::vector<SectionPart>& parts, const Term& area, CrossSection& section,
                   Sheet& sheet);

} // namespace epure::beam
