#pragma once

#include "core/document/schema.h"
#include "core/problems/shaft/shaft_fields.h"

namespace epure::shaft {

namespace fields {

inline constexpr std::array ofShaft{&length, &speed, &rotation, &theory};
inline constexpr std::array ofBearing{&z, &takesThrust};
inline constexpr std::array ofGear{&z,         &diameter,        &role,          &power,
                                   &torque,    &meshAngle,       &pressureAngle, &helixAngle,
                                   &coneAngle, &thrustDirection, &mass};
inline constexpr std::array ofPulley{&z, &diameter, &role, &power, &torque, &pullAngle, &tensionRatio, &mass};
inline constexpr std::array ofSprocket{&z, &diameter, &role, &power, &torque, &pullAngle, &pullFactor, &mass};
inline constexpr std::array ofCoupling{&z, &role, &power, &torque, &couplingDiameter, &mass};
inline constexpr std::array ofForce{&z, &fy, &fx, &fz, &mass};
inline constexpr std::array ofCouple{&z, &mx, &my};
inline constexpr std::array ofTorque{&z, &t};
inline constexpr std::array ofSpreadLoad{&from, &to, &q1, &q2, &plane};
inline constexpr std::array ofWheelLoad{&power, &torque};

inline constexpr Alternatives powerOrTorque{
    ofWheelLoad, QT_TRANSLATE_NOOP("Epure", "Takes the balance"),
    QT_TRANSLATE_NOOP("Epure", "The torque of this wheel is whatever balances all the others.")};

} // namespace fields

namespace types {

inline constexpr ElementType shaft{
    .key = "shaft", .label = QT_TRANSLATE_NOOP("Epure", "Shaft"), .fields = fields::ofShaft};
inline constexpr ElementType bearing{.key = "bearing",
                                     .label = QT_TRANSLATE_NOOP("Epure", "Bearing"),
                                     .addLabel = QT_TRANSLATE_NOOP("Epure", "Add a bearing"),
                                     .fields = fields::ofBearing};
inline constexpr ElementType gear{.key = "gear",
                                  .label = QT_TRANSLATE_NOOP("Epure", "Gear"),
                                  .addLabel = QT_TRANSLATE_NOOP("Epure", "Add a gear"),
                                  .fields = fields::ofGear,
                                  .alternatives = fields::powerOrTorque};
inline constexpr ElementType pulley{.key = "pulley",
                                    .label = QT_TRANSLATE_NOOP("Epure", "Pulley"),
                                    .addLabel = QT_TRANSLATE_NOOP("Epure", "Add a pulley"),
                                    .fields = fields::ofPulley,
                                    .alternatives = fields::powerOrTorque};
inline constexpr ElementType sprocket{.key = "sprocket",
                                      .label = QT_TRANSLATE_NOOP("Epure", "Sprocket"),
                                      .addLabel = QT_TRANSLATE_NOOP("Epure", "Add a sprocket"),
                                      .fields = fields::ofSprocket,
                                      .alternatives = fields::powerOrTorque};
inline constexpr ElementType coupling{.key = "coupling",
                                      .label = QT_TRANSLATE_NOOP("Epure", "Coupling"),
                                      .addLabel = QT_TRANSLATE_NOOP("Epure", "Add a coupling"),
                                      .fields = fields::ofCoupling,
                                      .alternatives = fields::powerOrTorque};
inline constexpr ElementType force{.key = "force",
                                   .label = QT_TRANSLATE_NOOP("Epure", "Force"),
                                   .addLabel = QT_TRANSLATE_NOOP("Epure", "Add a force"),
                                   .namePrefix = "F",
                                   .fields = fields::ofForce};
inline constexpr ElementType couple{.key = "couple",
                                    .label = QT_TRANSLATE_NOOP("Epure", "Couple"),
                                    .addLabel = QT_TRANSLATE_NOOP("Epure", "Add a couple"),
                                    .namePrefix = "M",
                                    .fields = fields::ofCouple};
inline constexpr ElementType torque{.key = "torque",
                                    .label = QT_TRANSLATE_NOOP("Epure", "Applied torque"),
                                    .addLabel = QT_TRANSLATE_NOOP("Epure", "Add a torque"),
                                    .namePrefix = "T",
                                    .fields = fields::ofTorque};
inline constexpr ElementType spreadLoad{.key = "distributed",
                                        .label = QT_TRANSLATE_NOOP("Epure", "Spread load"),
                                        .addLabel = QT_TRANSLATE_NOOP("Epure", "Add a spread load"),
                                        .namePrefix = "q",
                                        .fields = fields::ofSpreadLoad};

inline constexpr std::array supports{&bearing};
inline constexpr std::array loads{&gear,  &pulley, &sprocket, &coupling,
                                  &force, &couple, &torque,   &spreadLoad};

} // namespace types

inline constexpr std::array lists{ElementList{"supports", types::supports},
                                  ElementList{"loads", types::loads}};
inline constexpr Schema schema{&types::shaft, lists};

} // namespace epure::shaft
