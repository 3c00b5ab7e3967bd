#include "core/solution/solution_json.h"
#include "tests/support/checks.h"
#include "tests/support/documents.h"

#include <QJsonArray>
#include <QJsonDocument>
#include <QRegularExpression>

namespace epure::test {
namespace {

/// The first number that is neither zero nor of a size that these problems can have.
QString noiseIn(const QJsonValue& value, const QString& path) {
    QString found = value.toDouble() != 0 && std::abs(value.toDouble()) < 1e-11 ? path : QString();
    for (const auto& item : value.toArray())
        found = found.isEmpty() ? noiseIn(item, path) : found;
    for (const QString& key : value.toObject().keys())
        found = found.isEmpty() ? noiseIn(value[key], path + '.' + key) : found;
    return found;
}

QString noiseIn(const Document& document) {
    static const QRegularExpression tiny(R"((10\^\(−|\de-)(1[1-9]|[2-9]\d))");
    const Working working = present(explain(document));
    for (const Block& block : working.blocks) {
        const auto* equation = std::get_if<block::Equation>(&block.content);
        const auto* paragraph = std::get_if<block::Paragraph>(&block.content);
        if (QString text =
                equation ? equation->math.plain() : (paragraph ? paragraph->text : Prose()).plain();
            text.contains(tiny))
            return text;
    }
    return noiseIn(toJson(working.solution, working.scheme.stations()), "results");
}

/// Loads in mirrored pairs, alike or opposite, or in threes that cancel; their sizes are inexact in binary.
QJsonArray cancellingLoads(QRandomGenerator& random, double length, const QList<QJsonObject>& shapes) {
    QJsonArray loads;
    const int pattern = random.bounded(3);
    for (int count = random.bounded(1, 4); count > 0; --count) {
        const double z = length * random.bounded(1, 7) / 12;
        const double size = random.bounded(1000, 90000) / 7.0;
        const QJsonObject& shape = shapes[random.bounded(shapes.size())];
        const double sign = (pattern == 0) == (shape["type"] == "couple") ? -1 : 1;
        for (const auto& [place, value] :
             pattern == 2 ? QList<std::pair<double, double>>{{z, size}, {z, 0.3}, {z, -size - 0.3}}
                          : QList<std::pair<double, double>>{{z, size}, {length - z, sign * size}})
            loads.push_back(
                QJsonObject{{"type", shape["type"]}, {"z", place}, {shape["key"].toString(), value}});
    }
    return loads;
}

QJsonObject symmetricMember(QRandomGenerator& random) {
    const double length = 1200 * random.bounded(1, 6);
    const QString kind = QStringList{"beam", "beam", "shaft", "bar", "torsion"}[random.bounded(5)];
    const auto shape = [](const char* type, const char* key) {
        return QJsonObject{{"type", type}, {"key", key}};
    };
    const QMap<QString, QList<QJsonObject>> shapes{
        {"beam", {shape("force", "fy"), shape("couple", "m")}},
        {"shaft", {shape("force", "fy"), shape("force", "fz"), shape("couple", "mx")}},
        {"bar", {shape("force", "fz")}},
        {"torsion", {shape("torque", "t")}}};
    QJsonObject problem{
        {"format", 2}, {"kind", kind}, {"loads", cancellingLoads(random, length, shapes[kind])}};
    const bool isRod = kind == "bar" || kind == "torsion";
    const bool hasWalls = isRod || (kind == "beam" && random.bounded(2) == 0);
    QJsonArray supports;
    for (const double z : random.bounded(2) == 0 ? QList{0.0, length} : QList{0.0, length / 2, length})
        supports.push_back(hasWalls ? QJsonObject{{"z", z}, {"type", "fixed"}} : QJsonObject{{"z", z}});
    problem["supports"] = supports;
    if (!isRod)
        problem["length"] = length;
    if (kind == "beam" && hasWalls && supports.size() == 2 && random.bounded(2) == 0)
        problem["hinges"] = QJsonArray{length / 2};
    if (kind == "beam")
        problem["section"] = QJsonObject{{"profile", "circle"}, {"d", 90}};
    else
        problem["segments"] = QJsonArray{QJsonObject{{"length", length}, {"d", 90}}};
    return problem;
}

} // namespace

class NoiseTest : public QObject {
    Q_OBJECT

private slots:
    static void theForceMethodFindsAnExactZero() { QCOMPARE(noiseIn(faultNamed("force-method-noise")), ""); }

    static void whatSymmetryMakesZeroIsZeroInResultsAndWorking() {
        QRandomGenerator random(13);
        for (int round = 0; round < 1500; ++round) {
            const QJsonObject problem = symmetricMember(random);
            const QString noise = noiseIn(documentOf(problem));
            QVERIFY2(noise.isEmpty(), noise.toUtf8() + QJsonDocument(problem).toJson(QJsonDocument::Compact));
        }
    }

    static void aSmallLoadBesideALargeOneIsNoNoise() {
        const Document document = problemOf("beam", R"("length": 1000, "supports": [{"z": 0}, {"z": 1000}],
            "loads": [{"type": "force", "z": 0, "fy": 1e8}, {"type": "force", "z": 500, "fy": -0.01}])");
        VERIFY_NEAR(resultsOf(document)["reactions"][1]["fy"].toDouble(), 0.005, 1e-9);
    }
};

const bool noiseTestKnown = registerTest<NoiseTest>(__FILE__);

} // namespace epure::test

#include "noise_test.moc"
