#include "core/member/sections.h"
#include "core/problems/shaft/shaft_quantities.h"
#include "core/problems/shaft/shaft_schema.h"
#include "core/problems/shaft/solved_shaft.h"
#include "core/problems/shaft/step_sizing.h"

namespace epure::shaft {
namespace {

void drawRequiredDiameter(const SolvedShaft& solved, double allowable) {
    const Curve& moment = solved.curve(quantities::equivalentMoment);
    const std::vector<double> places = solved.scheme.stationsAndShoulders();
    for (std::size_t index = 1; index < places.size(); ++index) {
        const double from = places[index - 1];
        const double to = places[index];
        const Seat seat = solved.shaft.steps.empty() ? Seat{1} : solved.seatAt((from + to) / 2);
        const int count = 2 + static_cast<int>(120 * (to - from) / solved.shaft.length);
        for (int point = 0; point <= count; ++point) {
            const double z = std::lerp(from, to, static_cast<double>(point) / count);
            solved.scheme.requiredDiameter.push_back(
                {z, requiredDiameter(moment.at(z, point == 0 ? Side::Right : Side::Left), allowable,
                                     seat.bore / seat.diameter)
                        .value()});
        }
    }
}

Record designStretch(const SolvedShaft& solved, double from, double to, const Term& allowable) {
    namespace q = quantities;
    Sheet& sheet = solved.sheet;
    const QString name = stretchName(solved.scheme, {from, Side::Right});
    const Term moment = largestMoment(solved, from, to);
    sheet.focusOn({.stretch = {{from, to}}});
    Record record{
        ElementId::Root, name, {{&q::from, from}, {&q::to, to}, {&q::equivalentMoment, moment.value()}}};
    if (moment.value() == 0) {
        sheet.say(Tr::tr("Stretch %1 carries no moment, and takes the diameter of its neighbour."), {name});
        record.values.push_back({&q::requiredDiameter, 0});
        return record;
    }
    sheet.say(Tr::tr("On stretch %1:"), {name});
    const double required =
        sheet.derive(symbol(symbols::diameter, name), requiredDiameter(moment, allowable), Unit::Millimetre)
            .value();
    const double size = roundedSize(required, solved.shaft.sizing, sheet);
    record.values.insert(record.values.end(), {{&q::requiredDiameter, required}, {&q::diameter, size}});
    if (size >= required) {
        sheet.remark(Tr::tr("We take %1."),
                     {sheet.equality(symbol(symbols::diameter), size, Unit::Millimetre)});
        return record;
    }
    sheet.remark(Tr::tr("We take %1, which leaves an overstress of"),
                 {sheet.equality(symbol(symbols::diameter), size, Unit::Millimetre)});
    const Term overstress = (power(sheet.found(symbol(symbols::diameter, name), required, Unit::Millimetre) /
                                       sheet.given(symbol(symbols::diameter), size, Unit::Millimetre),
                                   3) -
                             1) *
                            100;
    record.values.push_back(
        {&q::overstress, sheet.derive(Symbol::of(q::overstress.symbol), overstress, Unit::Percent).value()});
    return record;
}

void proposeOutline(const std::vector<Record>& stretches, const std::vector<double>& sizes, Scheme& scheme) {
    for (std::size_t index = 0; index < sizes.size(); ++index) {
        if (scheme.steps.empty() || scheme.steps.back().diameter != sizes[index])
            scheme.steps.push_back(
                {.from = stretches[index].valueOf(quantities::from).value_or(0), .diameter = sizes[index]});
        scheme.steps.back().to = stretches[index].valueOf(quantities::to).value_or(0);
    }
}

} // namespace

Term largestMoment(const SolvedShaft& solved, double from, double to) {
    const Diagram& diagram = solved.solution.diagramOf(quantities::equivalentMoment);
    const double z = diagram.curve.peakWithin(from, to).z;
    const bool onRight = z < to - placeTolerance(solved.shaft.length) &&
                         (z <= from + placeTolerance(solved.shaft.length) ||
                          diagram.curve.at(z, Side::Right) > diagram.curve.at(z, Side::Left));
    return valueAt(solved.scheme, diagram, {z, onRight ? Side::Right : Side::Left}, solved.sheet);
}

void addOutlineFigure(Sheet& sheet) {
    sheet.add(
        block::Figure{.caption = Tr::tr("Sketch of the shaft"), .subject = block::Figure::Subject::Outline});
}

void designDiameters(const SolvedShaft& solved) {
    namespace q = quantities;
    const Sizing& sizing = solved.shaft.sizing;
    if (!sizing.allowable)
        return;
    Sheet& sheet = solved.sheet;
    sheet.section(Tr::tr("Diameters of the shaft"));
    const Term allowable = allowableStress(sizing, solved.shaft.material, sheet);
    sheet.say(
        Tr::tr("On each stretch, the diameter follows from the largest equivalent moment and the allowable "
               "stress %1. %2"),
        {sheet.equality(symbol(symbols::allowable), allowable.value(), Unit::Megapascal),
         describeRounding(sizing)});

    const std::vector<double> stations = solved.scheme.stations();
    RecordList list{"design", {}};
    std::vector<double> sizes;
    for (std::size_t index = 1; index < stations.size(); ++index) {
        list.records.push_back(designStretch(solved, stations[index - 1], stations[index], allowable));
        sizes.push_back(list.records.back().valueOf(q::diameter).value_or(0));
    }
    member::fillUnloaded(sizes);
    for (std::size_t index = 0; Record & record : list.records) {
        if (!record.valueOf(q::diameter))
            record.values.push_back({&q::diameter, sizes[index]});
        ++index;
    }
    drawRequiredDiameter(solved, allowable.value());
    if (solved.shaft.steps.empty()) {
        proposeOutline(list.records, sizes, solved.scheme);
        sheet.focusOn({});
        sheet.say(Tr::tr("Figure %1 shows the shaft with these diameters, and the required diameter as a "
                         "dashed curve."),
                  {sheet.nextFigure()});
        addOutlineFigure(sheet);
    }
    solved.solution.addList(std::move(list), QT_TRANSLATE_NOOP("Epure", "Diameters by strength"),
                            {&q::requiredDiameter, &q::diameter, &q::overstress}, pages::strength);
}

} // namespace epure::shaft
