#pragma once

#include "core/mechanics/section_geometry.h"
#include "core/member/step.h"
#include "core/problems/beam/beam_schema.h"
#include "core/strength/sizing.h"

namespace epure::beam {

/// The cross-section as it is given. A size of 0 is still to be found.
struct SectionInput {
    ElementId id = ElementId::Root;
    /// None for a composite section, or one that has only its moment of inertia.
    std::optional<Profile> profile{};
    QString number{};
    double diameter = 0;
    double boreRatio = 0;
    double width = 0;
    double height = 0;
    double aspect = 0;
    double inertia = 0;
    SectionGeometry composite{};
    /// The element and the name of each of its shapes.
    std::vector<std::pair<ElementId, QString>> owners{};

    [[nodiscard]] bool isSized() const {
        return profile && number.isEmpty() && diameter == 0 && width == 0 && height == 0;
    }
};

/// Allowable stresses in MPa.
struct BrittleLimits {
    double tension = 0;
    double compression = 0;
    bool mayTurnOver = false;
};

struct Beam {
    Scheme scheme{.parts = {}, .plane = Plane::Vertical, .body = Body::Beam};
    std::vector<member::Step> steps{};
    Material material{};
    Sizing sizing{};
    double shearRatio = 0;
    std::optional<BrittleLimits> brittle{};
    std::optional<SectionInput> section{};
    /// The couples that stand on a hinge and do not say which part they act on.
    QStringList doubtfulCouples{};
};

/// Reads and checks all but the beam's stability.
[[nodiscard]] Beam readBeam(const Document& document, Evaluator& evaluator);

} // namespace epure::beam
