#include "tests/support/checks.h"
#include "tests/support/documents.h"

#include <QJsonArray>

namespace epure::test {

class RodTest : public QObject {
    Q_OBJECT

private slots:
    static void aBarUnderItsSpreadLoadMatchesTheClosedForm() {
        const QJsonValue results = resultsOf(problemOf(
            "bar",
            R"("segments": [{"length": 2000, "area": 100}], "supports": [{"z": 0}], "loads": [{"type": "distributed", "from": 0, "to": 2000, "q1": 5}])"));
        VERIFY_NEAR(results["reactions"][0]["fz"].toDouble(), -10000, 1e-9);
        VERIFY_NEAR(results["max"]["u"]["value"].toDouble(), 5 * 2000.0 * 2000 / (2 * 2e5 * 100), 1e-12);
    }

    static void loadsOnWallsAndAtOnePlaceAreCounted() {
        const Document document = problemOf(
            "torsion",
            R"("segments": [{"length": 1000, "d": 50}], "supports": [{"z": 1000}], "loads": [{"type": "torque", "z": 1000, "t": 70}, {"type": "torque", "z": 400, "t": 10}, {"type": "torque", "z": 400, "t": 20}])");
        QCOMPARE(resultsOf(document)["reactions"][0]["t"].toDouble(), -100);
        const Solution solution = solutionOf(document);
        QCOMPARE(curveOf(solution, "T").at(200, Side::Left), 0);
        QCOMPARE(curveOf(solution, "T").at(1000, Side::Left), -30);
        QCOMPARE(curveOf(solution, "phi").at(1000, Side::Left), 0);
    }

    static void sizedStepsAreStrongEnoughBetweenAnyWalls() {
        QRandomGenerator random(62);
        for (int round = 0; round < 300; ++round) {
            const QJsonValue results = resultsOf(documentOf(randomRod(random, round % 2 == 0)));
            for (const auto& each : results["segments"].toArray())
                QVERIFY(!each.toObject().contains("d_required") || each.toObject()["ok"].toBool());
        }
    }

    static void aGivenBoreStaysInsideAnUnloadedStep() {
        const QJsonValue results = resultsOf(problemOf(
            "bar",
            R"("segments": [{"length": 100}, {"length": 100, "bore": 50}], "supports": [{"z": 0}], "design": {"allowable": 100}, "loads": [{"type": "force", "z": 100, "fz": 1000}])"));
        QCOMPARE(results["segments"][1]["d"].toDouble(), 53);
    }

    static void theWholeTwistCanDecideTheDiameter() {
        // d⁴ = 32·T·l/(π·G·φ)
        const double wanted = std::pow(32 * 3e5 * 800 / (std::numbers::pi * 8e4 * radians(0.1)), 0.25);
        for (const QByteArray limits : {R"("max_twist": 0.1)", R"("max_twist": 0.1, "allowable": 60)"}) {
            const QJsonValue results = resultsOf(problemOf(
                "torsion",
                R"("segments": [{"length": 800}], "supports": [{"z": 0}], "loads": [{"type": "torque", "z": 800, "t": 300}], "design": {)" +
                    limits + '}'));
            VERIFY_NEAR(results["segments"][0]["d_required"].toDouble(), wanted, 1e-6);
            QVERIFY(results["capacity"]["load_factor"].toDouble() >= 1);
        }
    }

    static void aRunningShaftMustBalance() {
        const auto shaft = [](const QByteArray& last) {
            return problemOf(
                "torsion",
                R"("segments": [{"length": 800, "d": 40}], "speed": 300, "loads": [{"type": "torque", "z": 0, "power": "10 л.с."}, {"type": "torque", "z": 800, "t": )" +
                    last + "}]");
        };
        // 7354.99 W at 10π rad/s is 234.1 N·m.
        VERIFY_CONTAINS(resultsOf(shaft("-234"))["warnings"][0].toString(), "rounding");
        VERIFY_CONTAINS(problemsOf(shaft("-200")), "34.12 N·m is left over");
    }

    static void badStepsAreRefusedByName() {
        const auto refusal = [](const QByteArray& step) {
            return problemsOf(problemOf("bar", R"("supports": [{"z": 0}], "segments": [{)" + step + "}]"));
        };
        VERIFY_CONTAINS(refusal(R"("length": 5)"), "Step 1, field “Diameter”");
        VERIFY_CONTAINS(refusal(R"("d": 5)"), "Step 1, field “Length”");
        VERIFY_CONTAINS(refusal(R"("length": 5, "b": 5)"), "Step 1, field “Height”");
        VERIFY_CONTAINS(refusal(R"("length": 5, "d": 5, "area": 9)"), "one way only");
        VERIFY_CONTAINS(problemsOf(problemOf("bar", R"("segments": [{"length": 5, "d": 5}])")),
                        "Nothing holds");
    }
};

const bool rodTestKnown = registerTest<RodTest>(__FILE__);

} // namespace epure::test

#include "rod_test.moc"
