#pragma once

#include "core/solution/depiction.h"

namespace epure::stress {

/// In MPa: the normal stresses on two faces at right angles, and the shear stress on the first.
struct FaceStresses {
    double first = 0;
    double second = 0;
    double shear = 0;
};

/// The element turned by `turn` degrees, with its sheared shape.
[[nodiscard]] Depiction depictElement(const FaceStresses& turned, double turn, const Notation& notation = {});
[[nodiscard]] Depiction depictMohrCircle(const FaceStresses& given, const FaceStresses& turned, double turn,
                                         const Notation& notation = {});

} // namespace epure::stress
