#include "tests/support/documents.h"

#include <QJsonArray>

namespace epure::test {
namespace {

/// Different places on a grid of tenths of a metre, which do not add up exactly in binary.
std::vector<double> shuffledPlaces(QRandomGenerator& random, int count) {
    std::vector<double> places(static_cast<std::size_t>(count) + 1);
    for (int index = 0; double& z : places)
        z = 0.1 * index++ * 3000;
    std::shuffle(places.begin(), places.end(), random);
    return places;
}

QJsonObject randomSpread(QRandomGenerator& random, const std::vector<double>& places) {
    const double first = random.bounded(4) == 0 ? 0 : std::round(uniform(random, -20, 20));
    return {{"type", "distributed"},
            {"from", std::min(places[0], places[1])},
            {"to", std::max(places[0], places[1])},
            {"q1", first},
            {"q2", random.bounded(2) == 0 ? first : std::round(uniform(random, -20, 20))}};
}

QJsonObject anyBeam(QRandomGenerator& random) {
    constexpr int cells = 8;
    constexpr double length = 300 * cells;
    const std::vector<double> places = shuffledPlaces(random, cells);
    QJsonArray supports;
    for (int index = random.bounded(1, 5); index-- > 0;)
        supports.push_back(
            QJsonObject{{"z", places[index]}, {"type", random.bounded(3) == 0 ? "fixed" : "pin"}});
    QJsonArray hinges;
    for (int index = random.bounded(3); index-- > 0;)
        hinges.push_back(300 * random.bounded(1, cells));
    QJsonArray loads{randomSpread(random, shuffledPlaces(random, cells))};
    for (int index = random.bounded(1, 5); index-- > 0;) {
        const double z = 300 * random.bounded(cells + 1);
        const double value = std::round(uniform(random, -9000, 9000));
        loads.push_back(index % 2 == 0 ? QJsonObject{{"type", "force"}, {"z", z}, {"fy", value}}
                                       : QJsonObject{{"type", "couple"},
                                                     {"z", z},
                                                     {"m", value},
                                                     {"side", random.bounded(2) == 0 ? "left" : "right"}});
    }
    QJsonObject beam{{"format", 1},
                     {"kind", "beam"},
                     {"length", length},
                     {"supports", supports},
                     {"hinges", hinges},
                     {"loads", loads},
                     {"design", QJsonObject{{"allowable", 160}}}};
    if (random.bounded(3) == 0)
        beam["segments"] = QJsonArray{QJsonObject{{"length", 1000}, {"I", 2e7}}, QJsonObject{{"I", 5e7}}};
    else
        beam["section"] = QJsonObject{
            {"profile", QStringList{"i-beam", "channel", "circle", "tube", "rectangle"}[random.bounded(5)]}};
    return beam;
}

} // namespace

QJsonObject randomBeam(QRandomGenerator& random) {
    for (;;)
        if (QJsonObject beam = anyBeam(random); analyse(documentOf(beam)).solution)
            return beam;
}

QJsonObject randomRod(QRandomGenerator& random, bool isTwisted) {
    constexpr int cells = 6;
    const QList<QJsonObject> sections{
        {}, {{"group", "a"}}, {{"bore_ratio", 0.5}}, {{"d", 40}, {"bore", 20}}, {{"b", 20}, {"h", 35}}};
    QJsonArray segments;
    for (const int length : {500, 700, 600}) {
        QJsonObject step = sections[random.bounded(5)];
        step["length"] = length;
        segments.push_back(step);
    }
    const std::vector<double> places = shuffledPlaces(random, cells);
    QJsonArray supports;
    for (int index = random.bounded(1, 4); index-- > 0;)
        supports.push_back(QJsonObject{{"z", places[index]}});
    QJsonArray loads;
    for (int index = random.bounded(1, 4); index-- > 0;)
        loads.push_back(QJsonObject{
            {"type", isTwisted ? "torque" : "force"},
            {"z", 300 * random.bounded(cells + 1)},
            {isTwisted ? "t" : "fz", std::round(uniform(random, -900, 900)) * (isTwisted ? 1 : 50)}});
    if (!isTwisted)
        loads.push_back(randomSpread(random, shuffledPlaces(random, cells)));
    return {{"format", 1},          {"kind", isTwisted ? "torsion" : "bar"},
            {"segments", segments}, {"supports", supports},
            {"loads", loads},       {"design", QJsonObject{{"allowable", 80}}}};
}

} // namespace epure::test
