#pragma once

#include "core/standards/data_table.h"
#include "core/strength/ball_bearings.h"

namespace epure::bearings {

/// Its bore is in mm, its ratings in N and its angle in degrees.
struct RollingBearing {
    BearingKind kind = BearingKind::Ball;
    /// Empty for one that is known only by its figures.
    QString designation{};
    Text standard{};
    double bore = 0;
    double dynamicRating = 0;
    double staticRating = 0;
    double contactAngle = 0;
    /// e, X and Y, where they do not depend on the load.
    std::optional<double> thrustLimit{};
    std::optional<double> radialShare{};
    std::optional<double> axialShare{};
    /// Zero for one that is known only by its figures.
    double outerDiameter = 0;
    double width = 0;

    /// The series is the third digit from the right.
    [[nodiscard]] bool isLight() const { return QString(designation).remove(u'А').right(3).startsWith(u'2'); }
};

/// One bearing under its loads, with the sheet that its calculation is written on.
struct Service {
    const RollingBearing& bearing;
    const BearingDuty& duty;
    Sheet& sheet;

    [[nodiscard]] Term radial() const {
        return sheet.found(symbol(symbols::radialForce, duty.index), duty.radial, Unit::Newton);
    }
    [[nodiscard]] Term axial() const {
        return sheet.found(symbol(symbols::thrustForce, duty.index), duty.axial, Unit::Newton);
    }
};

/// What a bearing that is known by its figures may lack.
enum class Missing : std::uint8_t { Nothing, StaticRating, ThrustLimit, RadialShare, AxialShare };

struct BearingType {
    /// For the middle of a sentence.
    Text name;
    double lifeExponent;
    /// The usual X₀ and Y₀ of its static load.
    std::pair<double, double> staticShares;
    void (*addCatalogue)(std::vector<RollingBearing>& all);
    /// These three are null for a type that takes no axial load. The last two write how e, X and Y are found.
    Missing (*missingUnderThrust)(const RollingBearing& bearing) = nullptr;
    Term (*thrustLimit)(const Service& service) = nullptr;
    std::pair<Term, Term> (*shares)(const Service& service, const Term& limit) = nullptr;
    /// The axial force that its radial load causes; null unless it works in a pair.
    Term (*induced)(const Service& service, const Term& limit, bool asInCatalogues) = nullptr;
};

extern const BearingType ballType;
extern const BearingType angularType;
extern const BearingType taperedType;
extern const BearingType rollerType;

[[nodiscard]] const BearingType& typeOf(BearingKind kind);
/// Of all types. It begins with bearingCatalogue().
[[nodiscard]] const std::vector<RollingBearing>& catalogue();
/// Null if no catalogue has it.
[[nodiscard]] const RollingBearing* bearingNamed(const QString& designation);
/// From a row with a designation, a bore, and the ratings in kN under these names.
[[nodiscard]] RollingBearing bearingOfRow(const DataTable::Row& row, BearingKind kind, Text standard,
                                          const char* dynamic = "c_kn", const char* still = "c0_kn");

/// P = (V·X·Fr + Y·Fa)·Kб·KT and L = a₁·a₂₃·10⁶/(60·n)·(C/P)^p. `limit` is e, if it has been written already.
[[nodiscard]] BearingLife lifeOf(const Service& service, const std::optional<Term>& limit = {});

} // namespace epure::bearings
