#include "tests/support/checks.h"
#include "tests/support/documents.h"

#include <QJsonArray>

namespace epure::test {
namespace {

/// The problem of a case with some fields replaced.
Document changed(const QString& caseName, const QJsonObject& fields) {
    QJsonObject problem = problemOfCase(caseName);
    for (const QString& key : fields.keys())
        problem[key] = fields[key];
    return documentOf(problem);
}

} // namespace

class JointsTest : public QObject {
    Q_OBJECT

private slots:
    static void turningToThePrincipalDirectionLeavesNoShear() {
        const QJsonValue results = resultsOf(changed("plane-stress", {{"turn", -19.902785546}}));
        VERIFY_NEAR(results["sigma_u"].toDouble(), 89.05125, 1e-4);
        VERIFY_NEAR(results["tau_uv"].toDouble(1), 0, 1e-6);
    }

    static void pureShearHasItsKnownEquivalents() {
        const QJsonValue results = resultsOf(changed("pure-shear", {{"height", 40}}));
        VERIFY_NEAR(results["sigma_III"].toDouble(), 120, 1e-9);
        VERIFY_NEAR(results["sigma_IV"].toDouble(), 60 * std::numbers::sqrt3, 1e-9);
        VERIFY_NEAR(results["slide"].toDouble(), 0.03, 1e-12);
    }

    static void aShaftsSectionGivesItsMostStressedPoint() {
        const Document shaft = shaftOf(
            R"("length": 1000, "supports": [{"z": 0}, {"z": 1000}], "segments": [{"length": 500, "d": 50}, {"d": 40}], "loads": [{"type": "force", "z": 500, "fy": -4000}, {"type": "torque", "z": 0, "t": -600}, {"type": "torque", "z": 1000, "t": 600}])");
        const Analysis analysis = analyse(shaft);
        const QJsonValue stress =
            resultsOf(*kindOf(shaft).stressAt(analysis.scheme, present(analysis.solution), 500));
        VERIFY_NEAR(stress["sigma_III"].toDouble(),
                    std::hypot(1000, 600) * 1e3 / (std::numbers::pi * 64000 / 32), 0.01);
    }

    static void rivetsFollowTheGoverningFailure() {
        const QJsonValue results = resultsOf(
            changed("rivets-strict", {{"planes", 2}, {"allowable_bearing", 200}, {"allowable", 250}}));
        VERIFY_NEAR(results["count_required"].toDouble(), 250000.0 / (23 * 12 * 200), 1e-12);
        QCOMPARE(results["count"].toInt(), 5);
        QCOMPARE(results["governing"].toString(), "bearing");
        QCOMPARE(resultsOf(changed("rivets-strict", {}))["governing"].toString(), "tension");
    }

    static void holesThatDoNotFitAreRefused() {
        VERIFY_CONTAINS(problemsOf(changed("rivets", {{"width", 69}})),
                        "field “Width” (width). The holes of a row (3 × 23 mm) do not fit");
    }

    static void filletWeldsGetTheirLength() {
        const QJsonValue results = resultsOf(problemOf(
            "weld",
            R"("joint": "fillet", "force": 150000, "leg": 8, "allowable_shear": 100, "end_loss": 10)"));
        VERIFY_NEAR(results["length_required"].toDouble(), 150000 / (0.7 * 8 * 100) / 2 + 10, 1e-9);
        QCOMPARE(results["length"].toDouble(), 145);
        VERIFY_CONTAINS(problemsOf(changed("butt-weld", {{"end_loss", 100}})), "leaves nothing of the weld");
    }

    static void aShacklesOwnSizeIsCheckedAndTheRemedyNamed() {
        const QJsonValue results = resultsOf(changed("shackle", {{"bow_d", 28}}));
        const QJsonValue bow = results["verdicts"].toArray().last();
        VERIFY_NEAR(bow["value"].toDouble(), 43000.0 * 60 / 8 / (0.1 * 28 * 28 * 28), 1e-9);
        QVERIFY(bow["margin"].toDouble() < 0 && !bow["ok"].toBool());
        VERIFY_CONTAINS(results["warnings"][0].toString(), "Raise “Bar of the bow” to at least 32 mm");
        VERIFY_CONTAINS(resultsOf(changed("shackle", {{"thread", "M24"}}))["warnings"][0].toString(),
                        "at least M30");
        VERIFY_CONTAINS(problemsOf(changed("shackle", {{"force", 3e5}})),
                        "field “Force” (force). This load needs a thread");
    }

    static void theShacklesReportIsNoRating() {
        QVERIFY(std::ranges::any_of(present(explain(changed("shackle", {}))).blocks, [](const Block& each) {
            const auto* paragraph = std::get_if<block::Paragraph>(&each.content);
            return paragraph && paragraph->text.plain().contains("not a rating of lifting gear");
        }));
    }
};

const bool jointsTestKnown = registerTest<JointsTest>(__FILE__);

} // namespace epure::test

#include "joints_test.moc"
