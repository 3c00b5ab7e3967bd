#include "core/strength/ball_bearings.h"

#include "core/standards/table_reading.h"

namespace epure {
namespace {

Term combinedLoad(const BallBearing& bearing, const BearingDuty& duty, Sheet& sheet) {
    Term radial = sheet.found(symbol(symbols::radialForce), duty.radial, Unit::Newton);
    if (duty.axial == 0) {
        sheet.say(Tr::tr("There is no axial load, so the equivalent load is"));
        return radial;
    }
    const DataTable& table = DataTable::named("bearing_xy");
    TableReading reading(sheet, duty.where, Tr::tr("Factors X, Y and e, GOST 18855"));
    const Term axial = sheet.found(symbol(symbols::thrustForce), duty.axial, Unit::Newton);
    sheet.say(Tr::tr("The table “%1” is entered with the axial load over the static rating:"),
              {reading.table()});
    const Term share =
        sheet.derive(symbol(symbols::relativeThrust),
                     axial / sheet.given(symbol(symbols::staticRating), bearing.staticRating, Unit::Newton));
    const TableArgument argument{sheet.ratio(symbols::thrustForce, symbols::staticRating), share.value()};
    if (duty.axial <=
        reading.interpolate(symbol(symbols::thrustLimit), argument, table.series("fa_over_c0", "e")).value() *
            duty.radial) {
        sheet.say(Tr::tr("Since {F_a}/{F_r} ≤ {e}, the axial load does not count: {X} = 1 and {Y} = 0. The "
                         "equivalent load is"));
        return radial;
    }
    const Term x = sheet.given(symbol(symbols::radialShare), table.rows().front()["x"]);
    sheet.say(Tr::tr("Since {F_a}/{F_r} > {e}, the same table gives %1 and"),
              {sheet.equality(symbol(symbols::radialShare), x.value(), Unit::None)});
    const Term y =
        reading.interpolate(symbol(symbols::axialShare), argument, table.series("fa_over_c0", "y"));
    sheet.say(Tr::tr("The equivalent load is"));
    return x * radial + y * axial;
}

} // namespace

const std::vector<BallBearing>& bearingCatalogue() {
    static const std::vector<BallBearing> catalogue = [] {
        std::vector<BallBearing> all;
        for (const DataTable::Row& row : DataTable::named("bearing_ratings_current").rows())
            all.push_back({row.text("designation"), row["bore_mm"], std::round(1000 * row["c_kn"]),
                           std::round(1000 * row["c0_kn"])});
        return all;
    }();
    return catalogue;
}

BearingLife ratingLife(const BallBearing& bearing, const BearingDuty& duty, Sheet& sheet) {
    Term formula = combinedLoad(bearing, duty, sheet);
    for (const auto& [name, factor] : {std::pair{&symbols::serviceFactor, duty.serviceFactor},
                                       {&symbols::temperatureFactor, duty.temperatureFactor}})
        if (factor != 1)
            formula = formula * sheet.given(symbol(*name), factor);
    const Term load = sheet.derive(symbol(symbols::bearingLoad), formula, Unit::Newton);
    if (load.value() == 0)
        return {0, std::numeric_limits<double>::infinity()};
    sheet.say(Tr::tr("The rating life is"));
    const Term revolutions = power(sheet.given(Symbol(), 10), 6) /
                             (60 * inBareUnit(sheet.given(symbol(symbols::speed), duty.speed, Unit::Rpm)));
    return {load.value(), sheet
                              .derive(symbol(symbols::life),
                                      revolutions * power(sheet.given(symbol(symbols::dynamicRating),
                                                                      bearing.dynamicRating, Unit::Newton) /
                                                              load,
                                                          3),
                                      Unit::Hour)
                              .value()};
}

} // namespace epure
