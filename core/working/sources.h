#pragma once

#include "core/text/text.h"

#include <array>

namespace epure {

/// A book or a standard that a report cites. The manual names each, and says which were seen.
struct Source {
    /// As it stands in a list of sources.
    Text entry;
    /// The number by which a sentence names a standard.
    const char* number = "";
};

namespace sources {

inline constexpr Source strength{
    QT_TRANSLATE_NOOP("Epure", "Feodosyev V. I. Strength of Materials. – 10th ed. – Moscow: Bauman "
                               "University Press, 1999. – In Russian.")};
inline constexpr Source gearShaftGuide{QT_TRANSLATE_NOOP(
    "Epure", "[Course guide to the calculation of a gear shaft]. – [S. l., s. a.]. – In Russian.")};
inline constexpr Source reducerGuide{QT_TRANSLATE_NOOP(
    "Epure", "[Course guide to the design of a reducer shaft]. – [S. l., s. a.]. – In Russian.")};
inline constexpr Source shackleGuide{QT_TRANSLATE_NOOP(
    "Epure", "[Course guide to the calculation of a shackle]. – [S. l., s. a.]. – In Russian.")};
inline constexpr Source chernavsky{
    QT_TRANSLATE_NOOP("Epure", "Chernavsky S. A. et al. Course Design of Machine Parts. – 2nd ed. – Moscow: "
                               "Mashinostroenie, 1988. – In Russian.")};
inline constexpr Source bearings{
    QT_TRANSLATE_NOOP("Epure", "Chikhacheva, Lukyanov, Dmitrieva. Rolling Bearings. – 2023. – In Russian.")};
inline constexpr Source shigley{
    Text::verbatim("Budynas R. G., Nisbett J. K. Shigley’s Mechanical Engineering Design. – 10th and 11th "
                   "eds. – New York: McGraw-Hill, 2015, 2020.")};
inline constexpr Source din{Text::verbatim("DIN 743. Tragfähigkeitsberechnung von Wellen und Achsen.")};

/// A sentence that names one of these cites it.
inline constexpr std::array standards{
    Source{QT_TRANSLATE_NOOP("Epure",
                             "GOST 6636-69. Basic norms of interchangeability. Normal linear dimensions."),
           "6636"},
    Source{QT_TRANSLATE_NOOP(
               "Epure", "GOST 23360-78. Basic norms of interchangeability. Keyed joints with parallel keys."),
           "23360"},
    Source{QT_TRANSLATE_NOOP("Epure", "GOST 8338-75. Single-row radial ball bearings. Main dimensions."),
           "8338"},
    Source{QT_TRANSLATE_NOOP(
               "Epure", "GOST 831-75. Single-row angular-contact ball bearings. Types and main dimensions."),
           "831"},
    Source{QT_TRANSLATE_NOOP(
               "Epure",
               "GOST 8328-75. Radial bearings with short cylindrical rollers. Types and main dimensions."),
           "8328"},
    Source{QT_TRANSLATE_NOOP("Epure", "GOST 333-79. Single-row tapered roller bearings. Main dimensions."),
           "333"},
    Source{QT_TRANSLATE_NOOP(
               "Epure",
               "GOST 27365-87. Single-row tapered roller bearings of increased capacity. Main dimensions."),
           "27365"},
    Source{QT_TRANSLATE_NOOP("Epure",
                             "GOST 18855-2013. Rolling bearings. Dynamic load ratings and rating life."),
           "18855"},
    Source{QT_TRANSLATE_NOOP("Epure", "GOST 8239-89. Hot-rolled steel I-beams. Range of sizes."), "8239"},
    Source{QT_TRANSLATE_NOOP("Epure", "GOST 8240-89. Hot-rolled steel channels. Range of sizes."), "8240"},
    Source{
        QT_TRANSLATE_NOOP(
            "Epure", "GOST 24705-2004. Basic norms of interchangeability. Metric thread. Main dimensions."),
        "24705"},
    Source{QT_TRANSLATE_NOOP("Epure", "GOST 397-79. Cotter pins. Specifications."), "397"},
    Source{Text::verbatim("ISO 4032. Hexagon regular nuts (style 1)."), "4032"}};

} // namespace sources

} // namespace epure
