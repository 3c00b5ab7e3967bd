#include "core/classroom/slides.h"
#include "core/problems/kinds.h"
#include "core/solution/table_text.h"
#include "tests/support/checks.h"
#include "tests/support/documents.h"

namespace epure::test {

namespace {

QString proseOf(const Document& document) {
    QString text;
    for (const Block& each : present(explain(document)).blocks)
        if (const auto* paragraph = std::get_if<block::Paragraph>(&each.content))
            text += paragraph->text.plain();
    return text;
}

} // namespace

/// What a reader is told, beyond the numbers being right.
class ReadingTest : public QObject {
    Q_OBJECT

private slots:
    static void theMostLoadedSectionHasTheLargerShearOfItsJump() {
        // 4 kN at a quarter of the span leaves Q = 3 kN on one side and 1 kN on the other.
        for (const auto& [z, shear] : {std::pair{"1000", "3000"}, {"3000", "−3000"}}) {
            const Solution solution =
                solutionOf(problemOf("beam", R"("length": 4000, "supports": [{"z": 0}, {"z": 4000}],
            "loads": [{"type": "force", "fy": -4000, "z": )" +
                                                 QByteArray(z) + "}]"));
            QCOMPARE(tablesOf(solution, 0).back().rows.front().cells, (QStringList{z, shear, "3000"}));
        }
    }

    static void aProfilesDiagramShowsTheStressThatIsChecked() {
        const Analysis analysis =
            analyse(problemOf("beam", R"("length": 4000, "supports": [{"z": 0}, {"z": 4000}],
            "loads": [{"type": "force", "fy": -10000, "z": 2000}], "section": {"profile": "i-beam", "number": "14"})"));
        QStringList values;
        for (const Depiction::Note& note : analysis.scheme.depictions.back().notes)
            values << note.label.value;
        // 10 kN·m over the table's 81.7 cm³.
        QVERIFY(values.contains("122.4") && values.contains("−122.4"));
    }

    static void aLimitThatIsMetExactlyLeavesNoMargin() {
        QCOMPARE((Verdict{.value = 0.1 + 0.2, .limit = 0.3}.margin() == 0), true);
    }

    static void aGapInAMomentDiagramIsWarnedOf() {
        const Solution solution =
            solutionOf(problemOf("moment-diagram", R"("pieces": [{"from": 0, "to": 500, "M1": 0, "M2": 100},
            {"from": 1000, "to": 2000, "M1": 100, "M2": 0}])"));
        VERIFY_CONTAINS(solution.warnings.join(' '), "taken as zero");
    }

    static void aDiameterAboveItsRoundedSizeIsExplained() {
        const QByteArray bar =
            R"("segments": [{"length": 500}, {"length": 1500}], "design": {"allowable": 160},
            "loads": [{"type": "force", "z": 500, "fz": 40000}], "supports": [{"z": 0})";
        VERIFY_CONTAINS(proseOf(problemOf("bar", bar + R"(, {"z": 2000}])")), "is not reduced");
        QVERIFY(!proseOf(problemOf("bar", bar + ']')).contains("is not reduced"));
    }

    static void aBarsSlidesFindItsElongationsAndDrawItsHead() {
        const Working working =
            present(explain(problemOf("bar", R"("segments": [{"length": 500}], "design": {"allowable": 160},
            "loads": [{"type": "force", "z": 500, "fz": 40000}], "supports": [{"z": 0}], "head": {})")));
        const std::vector<Slide> slides = slidesOf(working);
        const auto slideOf = [&](const char* start) {
            return std::ranges::find_if(slides, [&](const Slide& slide) {
                return !slide.equations.empty() && slide.equations.front().plain().startsWith(start);
            });
        };
        QVERIFY(slideOf("Δl_") < slideOf("u_") && slideOf("u_") < slideOf("t_req") &&
                slideOf("t_req") != slides.end());
        // The sentence after the elongations leads to the next slide.
        QVERIFY(slideOf("Δl_")->conclusion.spans.empty());
        QVERIFY(slideOf("u_")->depictions.empty() && !slideOf("t_req")->depictions.empty());
        // A student is told that d = √(4·40000/(π·160)) = 17.84 is wanted, and not the 18 that is taken.
        const auto rounded = std::ranges::find_if(working.derivations, &Derivation::isRoundedLater);
        QVERIFY(rounded != working.derivations.end());
        VERIFY_NEAR(rounded->value, 17.84, 0.005);
    }

    static void aSlideKeepsTheReasonForASizeThatIsTaken() {
        const std::vector<Slide> slides =
            slidesOf(present(explain(*loadDocument(sourcePath("resources/examples/shackle.epure")))));
        const auto taken = std::ranges::find_if(
            slides, [](const Slide& slide) { return slide.title.plain().endsWith("We take"); });
        QVERIFY(taken != slides.end());
        VERIFY_CONTAINS(taken->title.plain(), ". We take");
    }

    static void anExtremumHasASlideOfItsOwn() {
        const std::vector<Slide> slides = slidesOf(present(explain(problemOf("beam", R"("length": 2000,
            "supports": [{"z": 0}, {"z": 2000}],
            "loads": [{"type": "distributed", "from": 0, "to": 2000, "q1": -1, "q2": -1}])"))));
        const auto extremum = std::ranges::find_if(
            slides, [](const Slide& slide) { return slide.title.plain().endsWith("the extremum"); });
        QVERIFY(extremum != slides.end());
        // q·l²/8 = 1 N/mm · (2000 mm)² / 8.
        VERIFY_CONTAINS(extremum->equations.back().plain().simplified(), "500 N·m");
        QCOMPARE(std::prev(extremum)->equations.size(), 2U);
    }

    static void aClassSeesADiameterBeforeItsStress() {
        const Working working =
            present(explain(problemOf("bar", R"("segments": [{"length": 500}], "design": {"allowable": 160},
            "loads": [{"type": "force", "z": 500, "fz": 40000}], "supports": [{"z": 0}])")));
        const std::vector<Slide> slides = slidesOf(working);
        QCOMPARE(working.scheme.withoutResults(slides.front().revealed).steps.front().label, "Ø?");
        const auto stress =
            std::ranges::find_if(slides, [](const Slide& slide) { return slide.diagrams.contains("sigma"); });
        QVERIFY(stress != slides.end() &&
                working.scheme.withoutResults(stress->revealed).steps.front().label.isEmpty());
        // d = √(4·40000/(π·160)) = 17.84 is rounded up.
        QVERIFY(std::any_of(slides.begin(), stress, [](const Slide& slide) {
            return slide.conclusion.plain().simplified().endsWith("= 18 mm.");
        }));
    }
};

const bool readingTestKnown = registerTest<ReadingTest>(__FILE__);

} // namespace epure::test

#include "reading_test.moc"
