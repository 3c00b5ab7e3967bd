#include "core/classroom/answers.h"
#include "core/member/cut_off_part.h"
#include "tests/support/checks.h"
#include "tests/support/documents.h"

#include <QJsonArray>

namespace epure::test {
namespace {

using Answers = std::vector<std::pair<const char*, double>>;

/// The marking of the last answer.
Marking markingOf(const QJsonObject& problem, const Answers& answers, double tolerance = 2) {
    const std::vector<Derivation> steps = present(explain(documentOf(problem))).derivations;
    std::map<std::size_t, QString> typed;
    for (const auto& [name, value] : answers)
        typed[static_cast<std::size_t>(std::ranges::find(steps, Symbol::parse(name), &Derivation::symbol) -
                                       steps.begin())] = QString::number(value, 'g', 4);
    return markAnswers(steps, typed, tolerance).rbegin()->second;
}

Slip slipIn(const QJsonObject& problem, const Answers& answers) {
    return present(markingOf(problem, answers).diagnosis).slip;
}

/// T = 100 N·m on d = 100 mm in the middle of 200 mm, meshing on top.
QJsonObject helicalShaft() {
    return {{"format", 1},
            {"kind", "shaft"},
            {"length", 200},
            {"supports", QJsonArray{QJsonObject{{"z", 0}}, QJsonObject{{"z", 200}}}},
            {"loads", QJsonArray{QJsonObject{{"type", "gear"},
                                             {"z", 100},
                                             {"d", 100},
                                             {"role", "input"},
                                             {"torque", 100},
                                             {"angle", 60},
                                             {"helix_angle", 15}},
                                 QJsonObject{{"type", "coupling"}, {"z", 200}}}}};
}

} // namespace

class AnswersTest : public QObject {
    Q_OBJECT

private slots:
    static void marksWithinTheTolerance() {
        const QJsonObject problem = problemOfCase("three-gears");
        QCOMPARE(markingOf(problem, {{"R_Ay", 3600}}).mark, Marking::Mark::Right);
        QCOMPARE(markingOf(problem, {{"R_Ay", 3600}}, 1).mark, Marking::Mark::Wrong);
        const std::vector<Derivation> steps = present(explain(documentOf(problem))).derivations;
        QCOMPARE(markAnswers(steps, {{0, "37000 Вт"}}, 2).at(0).mark, Marking::Mark::Right);
        QCOMPARE(markAnswers(steps, {{0, "37 мм"}}, 2).at(0).mark, Marking::Mark::Unreadable);
    }

    // Each wrong value is worked out here by hand from the guide's figures.
    static void namesTheUsualSlips() {
        const QJsonObject problem = problemOfCase("three-gears-diameters");
        QCOMPARE(slipIn(problem, {{"R_By", 3045}}), Slip::OppositeSign);
        QCOMPARE(slipIn(problem, {{"F_Ky", 1089}}), Slip::SineForCosine);
        QCOMPARE(slipIn(problem, {{"R_Ay", (3501 * 0.68 + 1089 * 0.25) / 0.88}}), Slip::SineForCosine);
        QCOMPARE(slipIn(problem, {{"F_tC", 2 * 700.3 / 0.2}}), Slip::RadiusForDiameter);
        QCOMPARE(slipIn(problem, {{"M_xC", 3555 * 200}}), Slip::MixedUnits);
        QCOMPARE(slipIn(problem, {{"d_CE", 5.685}}), Slip::MixedUnits);
        QCOMPARE(slipIn(problem, {{"T_C", 22000.0 / 300}}), Slip::RpmForRadians);
        QCOMPARE(slipIn(problem, {{"R_Ay", 3501 * 0.68 / 0.88}}), Slip::LoadLeftOut);
        QCOMPARE(slipIn(problem, {{"M_eq K", 477.5}}), Slip::OtherTheory);
        QCOMPARE(slipIn(problem, {{"R_Ay", 3333}, {"M_xC", 666.6}}), Slip::CarriedOn);

        const double ft = 2000;
        const double fr = ft * std::tan(radians(20)) / std::cos(radians(15));
        QCOMPARE(slipIn(helicalShaft(), {{"F_Cy", ft / 2}}), Slip::NoRadialForce);
        QCOMPARE(slipIn(helicalShaft(), {{"R_Ay", -(ft / 2 - fr * std::sin(radians(60))) / 2}}),
                 Slip::NoAxialCouple);
    }

    static void seldomDiagnosesAValueThatIsJustWrong() {
        QRandomGenerator random(41);
        int diagnosed = 0;
        for (int round = 0; round < 200; ++round)
            diagnosed += static_cast<int>(
                markingOf(problemOfCase("three-gears"), {{"R_Ay", uniform(random, 500, 9000)}})
                    .diagnosis.has_value());
        QVERIFY2(diagnosed <= 10, qPrintable(QString::number(diagnosed)));
        QVERIFY(!markingOf(problemOfCase("three-gears"), {{"R_Ay", 4123}}).diagnosis);
    }

    static void theCutOffPartIsInEquilibrium() {
        QRandomGenerator random(42);
        const Sheet sheet(Sheet::Mode::Silent);
        for (int round = 0; round < 100; ++round) {
            const Analysis analysis = analyse(documentOf(randomShaft(random)));
            const Solution solution = present(analysis.solution);
            const double z =
                round % 2 == 0 ? uniform(random, 0, analysis.scheme.length) : analysis.scheme.parts.back().z;
            for (const Side kept : {Side::Left, Side::Right}) {
                const Scheme part =
                    cutOff(analysis.scheme, solution, *solution.diagram(u"My"), z, kept).scheme;
                VERIFY_NEAR(sumOfForces(actionsIn(part, Plane::Vertical), sheet).total().value(), 0, 1e-4);
                VERIFY_NEAR(sumOfMoments(actionsIn(part, Plane::Vertical), 0, sheet).total().value(), 0,
                            1e-4);
            }
        }
    }
};

const bool answersTestKnown = registerTest<AnswersTest>(__FILE__);

} // namespace epure::test

#include "answers_test.moc"
