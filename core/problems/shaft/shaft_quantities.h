#pragma once

#include "core/member/member_quantities.h"
#include "core/problems/shaft/check_fields.h"
#include "core/solution/solution.h"

namespace epure::shaft::quantities {

using namespace member::quantities;

inline constexpr Quantity verticalMoment{
    "Mx", "M_x", QT_TRANSLATE_NOOP("Epure", "Bending moment in the vertical plane"), Unit::NewtonMetre};
inline constexpr Quantity horizontalMoment{
    "My", "M_y", QT_TRANSLATE_NOOP("Epure", "Bending moment in the horizontal plane"), Unit::NewtonMetre};
inline constexpr Quantity resultantMoment{"M", "M", QT_TRANSLATE_NOOP("Epure", "Resultant bending moment"),
                                          Unit::NewtonMetre};
inline constexpr Quantity equivalentMoment{"Meq", QT_TRANSLATE_NOOP("Epure", "M_eq"),
                                           QT_TRANSLATE_NOOP("Epure", "Equivalent moment"),
                                           Unit::NewtonMetre};
inline constexpr Quantity verticalShear{
    "Qy", "Q_y", QT_TRANSLATE_NOOP("Epure", "Shear force in the vertical plane"), Unit::Newton};
inline constexpr Quantity horizontalShear{
    "Qx", "Q_x", QT_TRANSLATE_NOOP("Epure", "Shear force in the horizontal plane"), Unit::Newton};

inline constexpr Quantity verticalDeflection{
    "uy", "u_y", QT_TRANSLATE_NOOP("Epure", "Deflection in the vertical plane"), Unit::Millimetre};
inline constexpr Quantity horizontalDeflection{
    "ux", "u_x", QT_TRANSLATE_NOOP("Epure", "Deflection in the horizontal plane"), Unit::Millimetre};
inline constexpr Quantity deflection{"u", "u", QT_TRANSLATE_NOOP("Epure", "Resultant deflection"),
                                     Unit::Millimetre};
inline constexpr Quantity verticalSlope{
    "slope_y", "θ_y", QT_TRANSLATE_NOOP("Epure", "Slope in the vertical plane"), Unit::Radian};
inline constexpr Quantity horizontalSlope{
    "slope_x", "θ_x", QT_TRANSLATE_NOOP("Epure", "Slope in the horizontal plane"), Unit::Radian};
inline constexpr Quantity slope{"slope", "θ", QT_TRANSLATE_NOOP("Epure", "Resultant slope"), Unit::Radian};

inline constexpr Quantity equivalentStress{"sigma", QT_TRANSLATE_NOOP("Epure", "σ_eq"),
                                           QT_TRANSLATE_NOOP("Epure", "Equivalent stress"), Unit::Megapascal};

inline constexpr Quantity deflectionLimit{"max_deflection", "[u]",
                                          QT_TRANSLATE_NOOP("Epure", "Deflection limit"), Unit::Millimetre,
                                          &fields::ownDeflectionLimit};
inline constexpr Quantity slopeLimit{"max_slope", "[θ]", QT_TRANSLATE_NOOP("Epure", "Slope limit"),
                                     Unit::Radian, &fields::ownSlopeLimit};
inline constexpr Quantity criticalSpeed{"speed", QT_TRANSLATE_NOOP("Epure", "n_crit"),
                                        QT_TRANSLATE_NOOP("Epure", "Critical speed"), Unit::Rpm};
inline constexpr Quantity speedGap{"gap", "Δ", QT_TRANSLATE_NOOP("Epure", "Distance from the running speed"),
                                   Unit::Percent};

inline constexpr Quantity designation{"bearing", "№", QT_TRANSLATE_NOOP("Epure", "Bearing number"),
                                      Unit::None};
inline constexpr Quantity dynamicRating{"C", "C", QT_TRANSLATE_NOOP("Epure", "Dynamic rating"), Unit::Newton,
                                        &fields::dynamicRating};
inline constexpr Quantity staticRating{"C0", "C_0", QT_TRANSLATE_NOOP("Epure", "Static rating"), Unit::Newton,
                                       &fields::staticRating};
inline constexpr Quantity bearingLoad{"P", "P", QT_TRANSLATE_NOOP("Epure", "Equivalent load"), Unit::Newton};
inline constexpr Quantity life{"life", "L_10h", QT_TRANSLATE_NOOP("Epure", "Rating life"), Unit::Hour};
inline constexpr Quantity keySize{"key", "b×h×l", QT_TRANSLATE_NOOP("Epure", "Size of the key"),
                                  Unit::Millimetre};
using key::quantities::keyLength;
inline constexpr Quantity crushing{"sigma", QT_TRANSLATE_NOOP("Epure", "σ_cr"),
                                   QT_TRANSLATE_NOOP("Epure", "Crushing stress"), Unit::Megapascal};

inline constexpr Quantity ft{"ft", "F_t", QT_TRANSLATE_NOOP("Epure", "Tangential force"), Unit::Newton};
inline constexpr Quantity fr{"fr", "F_r", QT_TRANSLATE_NOOP("Epure", "Radial force"), Unit::Newton};
inline constexpr Quantity fa{"fa", "F_a", QT_TRANSLATE_NOOP("Epure", "Axial force"), Unit::Newton};
inline constexpr Quantity pull{
    "pull", "F", QT_TRANSLATE_NOOP("Epure", "Pull of the belt or chain on the shaft"), Unit::Newton};
inline constexpr Quantity fx{"fx", "F_x", QT_TRANSLATE_NOOP("Epure", "Force along x"), Unit::Newton};
inline constexpr Quantity fy{"fy", "F_y", QT_TRANSLATE_NOOP("Epure", "Force along y"), Unit::Newton};
inline constexpr Quantity fz{"fz", "F_z", QT_TRANSLATE_NOOP("Epure", "Force along z"), Unit::Newton};
inline constexpr Quantity mx{"mx", "m_x", QT_TRANSLATE_NOOP("Epure", "Couple in the vertical plane"),
                             Unit::NewtonMetre};
inline constexpr Quantity my{"my", "m_y", QT_TRANSLATE_NOOP("Epure", "Couple in the horizontal plane"),
                             Unit::NewtonMetre};

inline constexpr Quantity q2{"q2", "q_2", QT_TRANSLATE_NOOP("Epure", "At the end"),
                             Unit::NewtonPerMillimetre};

inline constexpr Quantity rx{"fx", "R_x", QT_TRANSLATE_NOOP("Epure", "Reaction along x"), Unit::Newton};
inline constexpr Quantity ry{"fy", "R_y", QT_TRANSLATE_NOOP("Epure", "Reaction along y"), Unit::Newton};
inline constexpr Quantity rz{"fz", "R_z", QT_TRANSLATE_NOOP("Epure", "Axial reaction"), Unit::Newton};
inline constexpr Quantity radial{"radial", "R", QT_TRANSLATE_NOOP("Epure", "Resultant radial reaction"),
                                 Unit::Newton};

} // namespace epure::shaft::quantities
