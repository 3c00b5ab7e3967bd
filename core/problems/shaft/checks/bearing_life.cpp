#include "core/problems/shaft/shaft_quantities.h"
#include "core/problems/shaft/shaft_schema.h"
#include "core/problems/shaft/shaft_solution.h"
#include "core/problems/shaft/solved_shaft.h"
#include "core/strength/ball_bearings.h"

namespace epure::shaft {
namespace {

/// Of the bearings with the least bore that takes the seat, the lightest that lasts, or else the heaviest.
std::optional<BallBearing> chooseBearing(double seat, const BearingCheck& check, const BearingDuty& duty) {
    std::vector<BallBearing> fitting;
    std::ranges::copy_if(bearingCatalogue(), std::back_inserter(fitting), [&](const BallBearing& each) {
        return each.bore >= seat &&
               (check.series == BearingSeries::Any ||
                each.designation.startsWith(u'2') == (check.series == BearingSeries::Light));
    });
    if (fitting.empty())
        return std::nullopt;
    const double bore = std::ranges::min(fitting, {}, &BallBearing::bore).bore;
    std::erase_if(fitting, [bore](const BallBearing& each) { return each.bore > bore; });
    Sheet silent(Sheet::Mode::Silent);
    return *std::find_if(fitting.begin(), fitting.end() - 1, [&](const BallBearing& each) {
        return ratingLife(each, duty, silent).hours >= check.life;
    });
}

std::optional<BallBearing> bearingAt(const SolvedShaft& solved, const Bearing& support,
                                     const BearingDuty& duty) {
    const double seat = solved.shaft.steps.empty() ? 0 : solved.seatAt(support.z).diameter;
    std::optional<BallBearing> bearing = BallBearing();
    if (support.designation)
        bearing = bearingCatalogue().at(*support.designation);
    else if (!support.dynamicRating)
        bearing = chooseBearing(seat, solved.shaft.bearingCheck.value_or(BearingCheck()), duty);
    const QString seatText = solved.sheet.amount(seat, Unit::Millimetre);
    if (!bearing) {
        solved.sheet.warn(
            Tr::tr("%1: the catalogue has no bearing for a seat of %2. Type the ratings of one.")
                .arg(duty.where, seatText));
        solved.sheet.judge({support.id, Tr::tr("Seat of bearing %1").arg(support.name),
                            symbol(symbols::diameter), seat, Bound::AtMost,
                            std::ranges::max(bearingCatalogue(), {}, &BallBearing::bore).bore,
                            Unit::Millimetre, symbol(symbols::innerDiameter)});
        return bearing;
    }

    bearing->dynamicRating = support.dynamicRating.value_or(bearing->dynamicRating);
    bearing->staticRating = support.staticRating.value_or(bearing->staticRating);
    return bearing;
}

void describeBearing(const BallBearing& bearing, const BearingDuty& duty, Sheet& sheet) {
    Prose ratings =
        sheet.equality(symbol(symbols::dynamicRating), bearing.dynamicRating, Unit::Newton, asGiven);
    if (bearing.staticRating > 0)
        ratings.addItem(
            sheet.equality(symbol(symbols::staticRating), bearing.staticRating, Unit::Newton, asGiven));
    Prose loads = sheet.equality(symbol(symbols::radialForce), duty.radial, Unit::Newton);
    loads.addItem(sheet.equality(symbol(symbols::thrustForce), duty.axial, Unit::Newton));
    if (bearing.designation.isEmpty())
        sheet.say(Tr::tr("The ball bearing has %1. Its loads are the reactions: %2."), {ratings, loads});
    else
        sheet.say(
            Tr::tr("We take the ball bearing %1 of GOST 8338-75, with %2. Its loads are the reactions: %3."),
            {bearing.designation, ratings, loads});
}

bool checkSeat(const SolvedShaft& solved, const Bearing& support, const BallBearing& bearing) {
    const double seat =
        solved.shaft.steps.empty() || bearing.bore == 0 ? bearing.bore : solved.seatAt(support.z).diameter;
    if (seat == bearing.bore)
        return true;
    solved.sheet.say(Tr::tr("The seat must have the diameter of the bearing's bore:"));
    return solved.sheet.judge({support.id, Tr::tr("Seat of bearing %1").arg(support.name),
                               symbol(symbols::diameter), seat,
                               seat < bearing.bore ? Bound::AtLeast : Bound::AtMost, bearing.bore,
                               Unit::Millimetre, symbol(symbols::innerDiameter)});
}

std::optional<Record> lifeOf(const SolvedShaft& solved, const Bearing& support, const Vector3& reaction) {
    namespace q = quantities;
    Sheet& sheet = solved.sheet;
    const BearingCheck check = solved.shaft.bearingCheck.value_or(BearingCheck());
    const BearingDuty duty{types::bearing.label.translated() + u' ' + support.name,
                           std::hypot(reaction.x, reaction.y),
                           std::abs(reaction.z),
                           solved.shaft.speed,
                           check.serviceFactor,
                           check.temperatureFactor};
    sheet.focusOn({support.id});
    sheet.subsection(duty.where);
    const std::optional<BallBearing> bearing = bearingAt(solved, support, duty);
    if (!bearing)
        return std::nullopt;
    if (duty.axial > 0 && bearing->staticRating == 0) {
        solved.problems.push_back(
            {support.id, &fields::staticRating,
             Tr::tr("A bearing that takes an axial force needs this rating too. Enter it.")});
        return std::nullopt;
    }
    describeBearing(*bearing, duty, sheet);
    const bool fits = checkSeat(solved, support, *bearing);
    const BearingLife life = ratingLife(*bearing, duty, sheet);
    if (const double load = std::max(duty.radial, 0.6 * duty.radial + 0.5 * duty.axial);
        bearing->staticRating > 0 && load > bearing->staticRating)
        sheet.warn(
            Tr::tr("%1: its static load of %2 exceeds the static rating, so it is damaged whatever its life.")
                .arg(duty.where, sheet.amount(load, Unit::Newton)));
    Record record{support.id,
                  support.name,
                  {{&q::dynamicRating, bearing->dynamicRating},
                   {&q::bearingLoad, life.equivalentLoad},
                   {&q::life, life.hours}}};
    if (bearing->staticRating > 0)
        record.values.push_back({&q::staticRating, bearing->staticRating});
    if (!bearing->designation.isEmpty())
        record.texts.push_back({&q::designation, bearing->designation});
    if (solved.shaft.bearingCheck)
        record.passes =
            sheet.judge({support.id, Tr::tr("Life of bearing %1").arg(support.name), symbol(symbols::life),
                         life.hours, Bound::AtLeast, check.life, Unit::Hour}) &&
            fits;
    return record;
}

} // namespace

void checkBearingLife(const SolvedShaft& solved) {
    namespace q = quantities;
    const Shaft& shaft = solved.shaft;
    const auto isAskedFor = [&](const Bearing& support) {
        return shaft.bearingCheck || support.designation || support.dynamicRating;
    };
    if (std::ranges::none_of(shaft.bearings, isAskedFor))
        return;
    if (shaft.speed <= 0) {
        solved.sheet.warn(Tr::tr("The life of bearings needs a speed above zero. Enter it."));
        return;
    }
    solved.sheet.section(Tr::tr("Life of the bearings"));
    RecordList list{"bearings", {}};
    for (std::size_t index = 0; index < shaft.bearings.size(); ++index) {
        const Bearing& support = shaft.bearings[index];
        if (const std::optional<Record> record =
                isAskedFor(support) ? lifeOf(solved, support, solved.statics.reactions[index])
                                    : std::nullopt) {
            list.records.push_back(*record);
            solved.solution.lists[reactionsList].records[index].values.push_back(
                {&q::life, record->valueOf(q::life).value_or(0)});
        }
    }
    solved.solution.addList(std::move(list), QT_TRANSLATE_NOOP("Epure", "Bearings"),
                            {&q::designation, &q::bearingLoad, &q::life}, pages::strength);
}

} // namespace epure::shaft
