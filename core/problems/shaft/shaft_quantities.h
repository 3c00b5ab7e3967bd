#pragma once

#include "core/solution/solution.h"

namespace epure::shaft::quantities {

inline constexpr Quantity twisting{"T", "T", QT_TRANSLATE_NOOP("Epure", "Twisting moment"),
                                   Unit::NewtonMetre};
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
inline constexpr Quantity axialForce{"N", "N", QT_TRANSLATE_NOOP("Epure", "Normal force"), Unit::Newton};

inline constexpr Quantity z{"z", "z", QT_TRANSLATE_NOOP("Epure", "Position"), Unit::Millimetre};
inline constexpr Quantity power{"power", "P", QT_TRANSLATE_NOOP("Epure", "Power"), Unit::Kilowatt};
inline constexpr Quantity torque{"torque", "T", QT_TRANSLATE_NOOP("Epure", "Torque"), Unit::NewtonMetre};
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
inline constexpr Quantity t{"t", "T", QT_TRANSLATE_NOOP("Epure", "Torque on the shaft, with its sign"),
                            Unit::NewtonMetre};

inline constexpr Quantity q2{"q2", "q_2", QT_TRANSLATE_NOOP("Epure", "At the end"),
                             Unit::NewtonPerMillimetre};

inline constexpr Quantity rx{"fx", "R_x", QT_TRANSLATE_NOOP("Epure", "Reaction along x"), Unit::Newton};
inline constexpr Quantity ry{"fy", "R_y", QT_TRANSLATE_NOOP("Epure", "Reaction along y"), Unit::Newton};
inline constexpr Quantity rz{"fz", "R_z", QT_TRANSLATE_NOOP("Epure", "Axial reaction"), Unit::Newton};
inline constexpr Quantity radial{"radial", "R", QT_TRANSLATE_NOOP("Epure", "Resultant radial reaction"),
                                 Unit::Newton};

} // namespace epure::shaft::quantities
