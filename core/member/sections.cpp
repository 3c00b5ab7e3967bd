#include "core/member/sections.h"

#include "core/text/numbers.h"

#include <algorithm>

namespace epure {
namespace {

bool goesByStretch(const Diagram& diagram, const Scheme& scheme, Cut cut) {
    if (diagram.role != DiagramRole::Torque && diagram.role != DiagramRole::Axial &&
        diagram.role != DiagramRole::Stress)
        return false;
    return diagram.curve.isConstantOn(
        std::min(diagram.curve.grid().pieceCount(),
                 std::max<std::size_t>(
                     1, diagram.curve.grid().breakFrom(
                            cut.z + (cut.side == Side::Right ? 4 * placeTolerance(scheme.length) : 0)))) -
        1);
}

} // namespace

void nameFreePoints(Scheme& scheme) {
    QStringList taken;
    for (const Part& part : scheme.parts)
        taken.push_back(part.name);
    qsizetype next = 0;
    for (const double z : scheme.stations()) {
        while (pointName(scheme, z).isEmpty()) {
            if (const QString name = defaultName({}, next++); !taken.contains(name))
                scheme.points.push_back({z, name});
        }
    }
}

QString pointName(const Scheme& scheme, double z) {
    const auto isHere = [&](double place) { return std::abs(place - z) <= placeTolerance(scheme.length); };
    for (const Part& part : scheme.parts)
        if (part.namesItsPlace() && isHere(part.z) && !part.shortName().isEmpty())
            return part.shortName();
    const auto point = std::ranges::find_if(scheme.points, isHere, &NamedPoint::z);
    return point == scheme.points.end() ? QString() : point->name;
}

QString stretchName(const Scheme& scheme, Cut cut) {
    const double margin = 2 * placeTolerance(scheme.length);
    const double inside = std::max(
        margin, std::min(cut.z + (cut.side == Side::Left ? -margin : margin), scheme.length - margin));
    double from = 0;
    double to = scheme.length;
    for (const double z : scheme.unsortedStations()) {
        from = z <= inside ? std::max(from, z) : from;
        to = z > inside ? std::min(to, z) : to;
    }
    return nameOfStretch(pointName(scheme, from), pointName(scheme, to));
}

void namePlaces(const Scheme& scheme, Sheet& sheet) {
    if (!sheet.isWritten())
        return;
    std::vector<NamedPoint> places;
    for (const double z : scheme.stations())
        places.push_back({z, pointName(scheme, z)});
    sheet.namePlaces(std::move(places));
}

std::vector<Cut> cutsAt(const Curve& curve, double z) {
    const double tolerance = placeTolerance(curve.grid().length());
    if (z <= tolerance)
        return {{z, Side::Right}};
    if (z < curve.grid().length() - tolerance && curve.jumpsAt(z))
        return {{z, Side::Left}, {z, Side::Right}};
    return {{z, Side::Left}};
}

Symbol symbolAt(const Scheme& scheme, const Diagram& diagram, Cut cut) {
    Symbol plain = Symbol::of(diagram.quantity->symbol);
    if (goesByStretch(diagram, scheme, cut))
        return plain.with(stretchName(scheme, cut));
    QString index = pointName(scheme, cut.z);
    if (index.isEmpty())
        return plain;
    // On a beam or a bar, a bare number would be taken for the number of a load or a step.
    if (scheme.body != Body::Shaft && index.front().isDigit())
        //: An index: at the support with this number.
        index = Tr::tr("sup%1").arg(index);
    if (cutsAt(diagram.curve, cut.z).size() > 1)
        index += u' ' + (cut.side == Side::Left ? Tr::tr("lt") : Tr::tr("rt"));
    return plain.with(plain.index.size() > 1 ? u' ' + index : index);
}

Term valueAt(const Scheme& scheme, const Diagram& diagram, Cut cut, const Sheet& sheet) {
    const double value = diagram.curve.at(cut.z, cut.side);
    return sheet.isWritten() ? sheet.found(symbolAt(scheme, diagram, cut), value, diagram.quantity->gauge())
                             : value;
}

void writeOrdinates(const Scheme& scheme, const Diagram& diagram, Sheet& sheet) {
    const auto write = [&](Cut cut) {
        sheet.derive(symbolAt(scheme, diagram, cut), internalForce(scheme, diagram, cut, sheet).value_or(0),
                     diagram.quantity->unit);
    };
    const std::vector<double> stations = scheme.stations();
    if (diagram.role == DiagramRole::Torque || diagram.role == DiagramRole::Axial) {
        for (std::size_t index = 1; index < stations.size(); ++index) {
            const Cut first{stations[index - 1], Side::Right};
            sheet.focusOn({.stretch = {{first.z, stations[index]}}});
            write(first);
            if (!goesByStretch(diagram, scheme, first))
                write({stations[index], Side::Left});
        }
        return sheet.focusOn({});
    }
    for (const double z : stations) {
        sheet.focusOn(Focus::at(z));
        std::ranges::for_each(cutsAt(diagram.curve, z), write);
    }
    for (const CurvePoint& extremum :
         diagram.role == DiagramRole::Bending ? diagram.curve.extrema() : std::vector<CurvePoint>()) {
        sheet.focusOn(Focus::at(extremum.z));
        sheet.say(Tr::tr("At %1 the shear force passes through zero, and the moment has an extremum:"),
                  {sheet.equality(symbol(symbols::alongAxis), extremum.z, spanLength)});
        write({extremum.z});
    }
    sheet.focusOn({});
}

} // namespace epure
