#pragma once

#include "core/document/schema.h"
#include "core/strength/key_fields.h"

#include <array>

/// The fields that only the checks of a shaft read.
namespace epure::shaft::fields {

/// In the order of the catalogue.
inline constexpr std::array designations{
    Option{"204", "204, Ø20"},  Option{"205", "205, Ø25"},  Option{"206", "206, Ø30"},
    Option{"207", "207, Ø35"},  Option{"208", "208, Ø40"},  Option{"209", "209, Ø45"},
    Option{"210", "210, Ø50"},  Option{"211", "211, Ø55"},  Option{"212", "212, Ø60"},
    Option{"213", "213, Ø65"},  Option{"214", "214, Ø70"},  Option{"215", "215, Ø75"},
    Option{"216", "216, Ø80"},  Option{"217", "217, Ø85"},  Option{"218", "218, Ø90"},
    Option{"219", "219, Ø95"},  Option{"220", "220, Ø100"}, Option{"221", "221, Ø105"},
    Option{"222", "222, Ø110"}, Option{"224", "224, Ø120"}, Option{"304", "304, Ø20"},
    Option{"305", "305, Ø25"},  Option{"306", "306, Ø30"},  Option{"307", "307, Ø35"},
    Option{"308", "308, Ø40"},  Option{"309", "309, Ø45"},  Option{"310", "310, Ø50"},
    Option{"311", "311, Ø55"},  Option{"312", "312, Ø60"},  Option{"313", "313, Ø65"},
    Option{"314", "314, Ø70"},  Option{"315", "315, Ø75"},  Option{"316", "316, Ø80"},
    Option{"317", "317, Ø85"},  Option{"318", "318, Ø90"},  Option{"319", "319, Ø95"},
    Option{"320", "320, Ø100"}, Option{"321", "321, Ø105"}, Option{"322", "322, Ø110"},
    Option{"324", "324, Ø120"}};
inline constexpr std::array bearingSeriesOptions{
    Option{"any", QT_TRANSLATE_NOOP("Epure", "Lightest that will do")},
    Option{"light", QT_TRANSLATE_NOOP("Epure", "Light (2xx)")},
    Option{"medium", QT_TRANSLATE_NOOP("Epure", "Medium (3xx)")}};
inline constexpr std::array limitStates{Option{"elastic", QT_TRANSLATE_NOOP("Epure", "Elastic")}};

inline constexpr Field limitState{.key = "limit_state",
                                  .label = QT_TRANSLATE_NOOP("Epure", "Limit state"),
                                  .help =
                                      QT_TRANSLATE_NOOP("Epure", "A shaft is sized for no yield anywhere."),
                                  .type = FieldType::Choice,
                                  .fallback = 0,
                                  .options = limitStates,
                                  .folded = true};

inline constexpr Field deflectionLimit{
    .key = "deflection",
    .label = QT_TRANSLATE_NOOP("Epure", "Deflection at wheels"),
    .symbol = symbols::deflectionLimit,
    .help = QT_TRANSLATE_NOOP("Epure", "If it is empty, 0.0003 of the distance between the outer bearings."),
    .unit = Unit::Millimetre,
    .range = {1e-6, 1e4},
    .step = 0.01};
inline constexpr Field wheelSlopeLimit{
    .key = "slope_at_wheels",
    .label = QT_TRANSLATE_NOOP("Epure", "Slope at wheels"),
    .symbol = symbols::slopeLimit,
    .help = QT_TRANSLATE_NOOP("Epure", "The largest allowed slope of the axis under a wheel."),
    .unit = Unit::Radian,
    .range = {1e-7, 1},
    .fallback = 0.001,
    .step = 0.0005};
inline constexpr Field bearingSlopeLimit{
    .key = "slope_at_bearings",
    .label = QT_TRANSLATE_NOOP("Epure", "Slope at bearings"),
    .symbol = symbols::slopeLimit,
    .help = QT_TRANSLATE_NOOP(
        "Epure",
        "About 0.005 for ball bearings, 0.0025 for cylindrical rollers and 0.0016 for tapered ones."),
    .unit = Unit::Radian,
    .range = {1e-7, 1},
    .fallback = 0.005,
    .step = 0.0005};
inline constexpr Field speedMargin{
    .key = "speed_margin",
    .label = QT_TRANSLATE_NOOP("Epure", "Margin of speed"),
    .symbol = symbols::marginLimit,
    .help = QT_TRANSLATE_NOOP(
        "Epure", "How far the running speed must be from each critical speed, as a share of that speed."),
    .unit = Unit::Percent,
    .range = {0, 99},
    .fallback = 30,
    .step = 5};
inline constexpr Field ownDeflectionLimit{
    .key = "max_deflection",
    .label = QT_TRANSLATE_NOOP("Epure", "Deflection limit"),
    .symbol = symbols::deflectionLimit,
    .help = QT_TRANSLATE_NOOP("Epure", "It replaces the common limit of the stiffness check here."),
    .unit = Unit::Millimetre,
    .range = {1e-6, 1e4},
    .step = 0.01,
    .folded = true};
inline constexpr Field ownSlopeLimit{
    .key = "max_slope",
    .label = QT_TRANSLATE_NOOP("Epure", "Slope limit"),
    .symbol = symbols::slopeLimit,
    .help = QT_TRANSLATE_NOOP("Epure", "It replaces the common limit of the stiffness check here."),
    .unit = Unit::Radian,
    .range = {1e-7, 1},
    .step = 0.0005,
    .folded = true};

inline constexpr Field designation{
    .key = "bearing",
    .label = QT_TRANSLATE_NOOP("Epure", "Bearing number"),
    .help = QT_TRANSLATE_NOOP("Epure", "A deep-groove ball bearing of GOST 8338. The check of bearings "
                                       "chooses one if there is none here and no rating below."),
    .type = FieldType::Choice,
    .options = designations,
    .emptyLabel = QT_TRANSLATE_NOOP("Epure", "Not set")};
inline constexpr Field dynamicRating{
    .key = "C",
    .label = QT_TRANSLATE_NOOP("Epure", "Dynamic rating"),
    .symbol = symbols::dynamicRating,
    .help = QT_TRANSLATE_NOOP("Epure",
                              "For a ball bearing that is not in the catalogue, or to replace its figure."),
    .unit = Unit::Newton,
    .range = {1, 1e9},
    .step = 1000,
    .folded = true};
inline constexpr Field staticRating{
    .key = "C0",
    .label = QT_TRANSLATE_NOOP("Epure", "Static rating"),
    .symbol = symbols::staticRating,
    .help = QT_TRANSLATE_NOOP("Epure",
                              "For a ball bearing that is not in the catalogue, or to replace its figure."),
    .unit = Unit::Newton,
    .range = {1, 1e9},
    .step = 1000,
    .folded = true};
inline constexpr Field requiredLife{.key = "life",
                                    .label = QT_TRANSLATE_NOOP("Epure", "Required life"),
                                    .symbol = symbols::requiredLife,
                                    .help =
                                        QT_TRANSLATE_NOOP("Epure", "The least rating life of each bearing."),
                                    .unit = Unit::Hour,
                                    .range = {1, 1e9},
                                    .fallback = 10000,
                                    .step = 1000};
inline constexpr Field bearingSeries{
    .key = "series",
    .label = QT_TRANSLATE_NOOP("Epure", "Series"),
    .help = QT_TRANSLATE_NOOP("Epure", "Where to choose from, for the supports that name no bearing."),
    .type = FieldType::Choice,
    .fallback = 0,
    .options = bearingSeriesOptions};
inline constexpr Field serviceFactor{
    .key = "service_factor",
    .label = QT_TRANSLATE_NOOP("Epure", "Service factor"),
    .symbol = symbols::serviceFactor,
    .help = QT_TRANSLATE_NOOP("Epure", "1 for a calm load, 1.3 to 1.5 for a reducer."),
    .range = {1, 10},
    .fallback = 1,
    .step = 0.1};
inline constexpr Field temperatureFactor{.key = "temperature_factor",
                                         .label = QT_TRANSLATE_NOOP("Epure", "Temperature factor"),
                                         .symbol = symbols::temperatureFactor,
                                         .help = QT_TRANSLATE_NOOP("Epure", "1 up to 100 °C."),
                                         .range = {1, 10},
                                         .fallback = 1,
                                         .step = 0.05};

inline constexpr Field crushingLimit{
    .key = "allowable",
    .label = QT_TRANSLATE_NOOP("Epure", "Allowable crushing"),
    .symbol = symbols::allowableBearing,
    .help =
        QT_TRANSLATE_NOOP("Epure", "About 100 to 150 MPa for a steel hub, and half of that for cast iron."),
    .unit = Unit::Megapascal,
    .range = {1, 1e4},
    .fallback = 100,
    .step = 5};
using key::keyLength;

} // namespace epure::shaft::fields
