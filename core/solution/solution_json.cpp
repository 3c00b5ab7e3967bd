#include "core/solution/solution_json.h"

#include <QJsonArray>

namespace epure {
namespace {

QJsonArray jsonOf(const RecordList& list) {
    QJsonArray array;
    for (const Record& record : list.records) {
        QJsonObject object{{QStringLiteral("name"), record.name}};
        for (const NamedValue& named : record.values)
            object[QLatin1String(named.quantity->key)] = named.value;
        array.push_back(object);
    }
    return array;
}

QJsonObject valuesAt(const Solution& solution, double z, Side side) {
    QJsonObject values;
    for (const Diagram& diagram : solution.diagrams)
        values[QLatin1String(diagram.quantity->key)] = diagram.curve.at(z, side);
    return values;
}

} // namespace

QJsonObject toJson(const Solution& solution, std::span<const double> positions) {
    QJsonObject json;
    for (const RecordList& list : solution.lists)
        json[QLatin1String(list.key)] = jsonOf(list);
    QJsonObject peaks;
    for (const Diagram& diagram : solution.diagrams) {
        const CurvePoint peak = diagram.curve.peak();
        peaks[QLatin1String(diagram.quantity->key)] =
            QJsonObject{{QStringLiteral("z"), peak.z}, {QStringLiteral("value"), peak.value}};
    }
    json[u"max"] = peaks;
    std::vector<double> leftToRight(positions.begin(), positions.end());
    std::ranges::sort(leftToRight);
    QJsonArray cuts;
    for (const double z : leftToRight)
        cuts.push_back(QJsonObject{{QStringLiteral("z"), z},
                                   {QStringLiteral("left"), valuesAt(solution, z, Side::Left)},
                                   {QStringLiteral("right"), valuesAt(solution, z, Side::Right)}});
    json[u"at"] = cuts;
    json[u"warnings"] = QJsonArray::fromStringList(solution.warnings);
    return json;
}

} // namespace epure
