#include "core/problems/beam/deflections.h"

#include "core/member/member_quantities.h"
#include "core/member/sections.h"
#include "core/text/numbers.h"
#include "core/working/figures.h"

namespace epure::beam {
namespace {

constexpr Quantity deflection{"u", symbols::deflection, QT_TRANSLATE_NOOP("Epure", "Deflection"),
                              Unit::Millimetre};
constexpr Quantity slope{"slope", symbols::slope, QT_TRANSLATE_NOOP("Epure", "Slope"), Unit::Radian};
constexpr Quantity curvature{"curvature", symbols::curvature, QT_TRANSLATE_NOOP("Epure", "Curvature"),
                             Unit::PerMetre};
constexpr Quantity largestDeflection{"u", symbols::largestDeflection,
                                     QT_TRANSLATE_NOOP("Epure", "Largest deflection"), Unit::Millimetre};

Term rigidityAt(const Beam& beam, const Term& inertia, double z, const Sheet& sheet) {
    if (beam.steps.empty())
        return sheet.given(symbol(symbols::elasticModulus), beam.material.elasticModulus, Unit::Megapascal) *
               inertia;
    const member::Step& step = member::stepAt(beam.steps, z, Side::Right);
    return sheet.given(symbol(symbols::elasticModulus), step.elasticModulus, Unit::Megapascal) *
           sheet.given(symbol(symbols::inertia, step.name), step.inertia, Unit::QuarticMillimetre);
}

/// The moment of a stretch, integrated once or twice from its start.
Term integralOf(const Scheme& scheme, const Solution& solution, const Bending& bending, Cut start,
                const Term& length, int times, const Sheet& sheet) {
    const Polynomial intensity = bending.shear.piece(bending.shear.grid().breakFrom(start.z)).derivative();
    const std::array terms{
        timesTenTo(valueAt(scheme, solution.diagramOf(member::quantities::moment), start, sheet), 3),
        valueAt(scheme, solution.diagramOf(member::quantities::shear), start, sheet),
        sheet.found(symbol(symbols::intensity), intensity(0), Unit::NewtonPerMillimetre),
        sheet.found(symbol(symbols::intensity).after(u'Δ'), intensity(length.value()) - intensity(0),
                    Unit::NewtonPerMillimetre)};
    Sum sum;
    int exponent = times;
    double factorial = times;
    for (const Term& term : terms) {
        // The change of the intensity is over the whole length, which takes one power of it away.
        const int shown = &term == &terms.back() ? exponent - 1 : exponent;
        if (term.value() != 0)
            sum.add(shown == 1 ? term * length : term * power(length, shown) / factorial);
        factorial *= ++exponent;
    }
    return sum.total();
}

void writeDeflections(const Beam& beam, const Bending& bending, const Term& inertia, const Solution& solution,
                      Sheet& sheet) {
    const Scheme& scheme = beam.scheme;
    const Diagram& slopes = solution.diagramOf(slope);
    const Diagram& deflections = solution.diagramOf(deflection);
    const auto state = [&](const Diagram& diagram, Cut cut) {
        sheet.state(symbolAt(scheme, diagram, cut), diagram.curve.at(cut.z, cut.side),
                    diagram.quantity->unit);
    };
    sheet.section(Tr::tr("Slopes and deflections"));
    sheet.say(Tr::tr("We integrate {E}{I}·{u}″ = {M} stretch by stretch; {q} is the load "
                     "per length at a stretch's start, and Δ{q} its change along it. The conditions at the "
                     "supports give, at the left end,"));
    state(slopes, {0, Side::Right});
    state(deflections, {0, Side::Right});
    const std::vector<double> stations = scheme.stations();
    for (std::size_t index = 1; index < stations.size(); ++index) {
        const Cut first{stations[index - 1], Side::Right};
        const Cut last{stations[index], Side::Left};
        const Term length = sheet.given(symbol(symbols::stretchLength), tidied(last.z - first.z), spanLength);
        const Term rigidity = rigidityAt(beam, inertia, first.z, sheet);
        sheet.focusOn({.stretch = {{first.z, last.z}}});
        if (index > 1 && slopes.curve.jumpsAt(first.z)) {
            sheet.say(Tr::tr("The slope jumps in hinge %1; the supports further on give"),
                      {pointName(scheme, first.z)});
            state(slopes, first);
        }
        sheet.say(Tr::tr("On stretch %1:"), {stretchName(scheme, first)});
        const Term start = valueAt(scheme, slopes, first, sheet);
        sheet.derive(symbolAt(scheme, slopes, last),
                     start + integralOf(scheme, solution, bending, first, length, 1, sheet) / rigidity,
                     Unit::Radian);
        sheet.derive(symbolAt(scheme, deflections, last),
                     valueAt(scheme, deflections, first, sheet) + start * length +
                         integralOf(scheme, solution, bending, first, length, 2, sheet) / rigidity,
                     Unit::Millimetre);
    }
    const CurvePoint sharpest = solution.diagramOf(curvature).curve.peak();
    const Diagram& moment = solution.diagramOf(member::quantities::moment);
    const bool onRight = solution.diagramOf(curvature).curve.at(sharpest.z, Side::Right) == sharpest.value;
    sheet.focusOn(Focus::at(sharpest.z));
    sheet.say(Tr::tr("The axis is bent most sharply at %1, with the curvature"),
              {sheet.equality(symbol(symbols::alongAxis), sharpest.z, spanLength)});
    sheet.derive(
        symbolOfPeak(symbols::curvature),
        timesTenTo(valueAt(scheme, moment, {sharpest.z, onRight ? Side::Right : Side::Left}, sheet), 6) /
            rigidityAt(beam, inertia, sharpest.z - (onRight ? 0 : 4 * placeTolerance(scheme.length)), sheet),
        Unit::PerMetre);
    showDiagrams({QStringLiteral("u"), QStringLiteral("slope"), QStringLiteral("curvature")},
                 Tr::tr("The bent axis, its slopes and its curvature"), sheet);
}

} // namespace

void addDeflections(const Beam& beam, const Bending& bending, const Term& inertia, Solution& solution,
                    Sheet& sheet) {
    const Sheet silent(Sheet::Mode::Silent);
    const double compliance =
        beam.steps.empty() ? 1 / rigidityAt(beam, inertia.value(), 0, silent).value() : 1;
    Piecewise bend(bending.moment.grid(), BeyondEnds::Zero);
    for (std::size_t piece = 0; piece < bend.grid().pieceCount(); ++piece)
        bend.setPiece(
            piece, bending.moment.piece(piece) *
                       (1000 / rigidityAt(beam, inertia.value(), bend.grid().start(piece), silent).value()));
    for (auto& [quantity, function] :
         std::array{std::pair{&deflection, bending.deflection.scaled(compliance)},
                    std::pair{&slope, bending.slope.scaled(compliance)}, std::pair{&curvature, bend}})
        solution.diagrams.push_back({quantity, DiagramRole::Displacement, Curve(std::move(function)), true,
                                     1U << pages::deflections});
    const CurvePoint peak = solution.diagramOf(deflection).curve.peak();
    solution.addRecord(
        "", JsonShape::None,
        {ElementId::Root, {}, {{&largestDeflection, peak.value}, {&member::quantities::z, peak.z}}},
        QT_TRANSLATE_NOOP("Epure", "Largest deflection"), pages::deflections);
    if (sheet.isWritten())
        writeDeflections(beam, bending, inertia, solution, sheet);
}

} // namespace epure::beam
