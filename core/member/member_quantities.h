#pragma once

#include "core/member/member_fields.h"
#include "core/solution/solution.h"

/// The results that shafts, bars and beams share.
namespace epure::member::quantities {

inline constexpr Quantity twisting{"T", "T", QT_TRANSLATE_NOOP("Epure", "Twisting moment"),
                                   Unit::NewtonMetre};
inline constexpr Quantity axialForce{"N", "N", QT_TRANSLATE_NOOP("Epure", "Normal force"), Unit::Newton};
inline constexpr Quantity twist{"phi", "φ", QT_TRANSLATE_NOOP("Epure", "Angle of twist"), Unit::Radian};
inline constexpr Quantity from{"from", "z_1", QT_TRANSLATE_NOOP("Epure", "Start"), Unit::Millimetre};
inline constexpr Quantity to{"to", "z_2", QT_TRANSLATE_NOOP("Epure", "End"), Unit::Millimetre};
inline constexpr Quantity length{"length", "l", QT_TRANSLATE_NOOP("Epure", "Length"), Unit::Millimetre};
inline constexpr Quantity requiredDiameter{"d_required", QT_TRANSLATE_NOOP("Epure", "d_req"),
                                           QT_TRANSLATE_NOOP("Epure", "Required diameter"), Unit::Millimetre};
inline constexpr Quantity diameter{"d", "d", QT_TRANSLATE_NOOP("Epure", "Diameter"), Unit::Millimetre};
inline constexpr Quantity bore{"bore", "d_0", QT_TRANSLATE_NOOP("Epure", "Bore"), Unit::Millimetre};
inline constexpr Quantity overstress{"overstress", "Δσ", QT_TRANSLATE_NOOP("Epure", "Overstress"),
                                     Unit::Percent};
inline constexpr Quantity totalTwist{"twist", "φ", QT_TRANSLATE_NOOP("Epure", "Angle of twist"),
                                     Unit::Degree};
inline constexpr Quantity twistRate{"twist_rate", "φ_0", QT_TRANSLATE_NOOP("Epure", "Twist per metre"),
                                    Unit::DegreePerMetre};
inline constexpr Quantity z{"z", "z", QT_TRANSLATE_NOOP("Epure", "Position"), Unit::Millimetre};
inline constexpr Quantity power{"power", "P", QT_TRANSLATE_NOOP("Epure", "Power"), Unit::Kilowatt};
inline constexpr Quantity torque{"torque", "T", QT_TRANSLATE_NOOP("Epure", "Torque"), Unit::NewtonMetre};
inline constexpr Quantity t{"t", "T", QT_TRANSLATE_NOOP("Epure", "Torque on the shaft, with its sign"),
                            Unit::NewtonMetre};
inline constexpr Quantity shear{"Q", "Q", QT_TRANSLATE_NOOP("Epure", "Shear force"), Unit::Newton};
inline constexpr Quantity moment{"M", "M", QT_TRANSLATE_NOOP("Epure", "Bending moment"), Unit::NewtonMetre};
inline constexpr Quantity largestNormalStress{
    "sigma_max", "σ_max", QT_TRANSLATE_NOOP("Epure", "Largest normal stress"), Unit::Megapascal};
inline constexpr Quantity largestShearStress{
    "tau_max", "τ_max", QT_TRANSLATE_NOOP("Epure", "Largest shear stress"), Unit::Megapascal};
inline constexpr Quantity loadFactor{"load_factor", "k",
                                     QT_TRANSLATE_NOOP("Epure", "Allowable multiple of the loads")};

} // namespace epure::member::quantities

namespace epure::member {

/// An empty list of steps, whose sizes their forms can show.
[[nodiscard]] inline RecordList stepList() {
    return {.key = "segments",
            .records = {},
            .fields = {{&quantities::length, &fields::stepLength},
                       {&quantities::diameter, &fields::stepDiameter},
                       {&quantities::bore, &fields::bore}}};
}

/// Q, with the places of the extrema of M dimensioned, and M.
[[nodiscard]] inline std::vector<Diagram> bendingDiagrams(Piecewise shear, Piecewise moment) {
    std::vector<Diagram> diagrams{{&quantities::shear, DiagramRole::Shear, Curve(std::move(shear))},
                                  {&quantities::moment, DiagramRole::Bending, Curve(std::move(moment))}};
    for (const CurvePoint& extremum : diagrams.back().curve.extrema())
        diagrams.front().dimensioned.push_back(extremum.z);
    return diagrams;
}

} // namespace epure::member
