#include "app/editor/canvas/canvas.h"
#include "app/editor/classroom/formula_strip.h"
#include "app/editor/window/examples.h"
#include "app/exports/report/report_file.h"
#include "app/figures/locale/language.h"
#include "app/figures/plots/figure_export.h"
#include "core/classroom/answers.h"
#include "core/classroom/assignment_sheet.h"
#include "core/classroom/slides.h"
#include "core/problems/stress/stress_schema.h"
#include "tests/app/window_driver.h"
#include "tests/support/checks.h"
#include "tests/support/documents.h"

#include <QListWidget>

namespace epure::test {
namespace {

const Handle& handleOf(const WindowDriver& ui, Grip grip, std::size_t index = 0) {
    for (const Handle& handle : ui.canvas().figureLayout().scheme.handles)
        if (handle.grip == grip && index-- == 0)
            return handle;
    throw std::runtime_error("no such handle");
}

/// From the middle of an element's arrow towards its head, which has more ink than its tail.
QPointF headOf(const Document& document, const QString& name, std::size_t handle = 0) {
    const Analysis analysis = analyse(document);
    const FigureContent content{.scheme = &analysis.scheme};
    const auto [fitted, size] = fitOnPaper(content, 165);
    const FigureLayout layout = layOutFigure(fitted, size, Lettering());
    const QImage image = *renderImage(content, {165, 384});
    const auto held = std::ranges::find_if(layout.scheme.handles, [&](const Handle& each) {
        return each.element == idOf(document, name) && handle-- == 0;
    });
    const QRect area = QTransform::fromScale(4, 4).mapRect(held->area).toRect();
    QPointF sum;
    QRect inked;
    int count = 0;
    for (int y = area.top(); y < area.bottom(); ++y) {
        for (int x = area.left(); x < area.right(); ++x) {
            if (const QColor colour = image.pixelColor(x, y);
                colour != content.inks.load && colour != content.inks.reaction)
                continue;
            sum += QPointF(x, y);
            inked |= QRect(x, y, 1, 1);
            ++count;
        }
    }
    return sum / count - inked.toRectF().center();
}

} // namespace

class KindsTest : public QObject {
    Q_OBJECT

private slots:
    static void cleanup() { applyLanguage(Language::English); }

    static void theGalleryOpensEveryKind() {
        const WindowDriver ui;
        for (int row = 0; const Kind* kind : allKinds()) {
            QVERIFY(!examplesOf(*kind).empty());
            WindowDriver::answer([&] { ui.trigger("new"); }, {[&](QWidget& gallery) {
                                     gallery.findChild<QListWidget*>("kinds")->setCurrentRow(row++);
                                     QCOMPARE(gallery.findChild<QListWidget*>("choices")->count(),
                                              std::ssize(examplesOf(*kind)) + 1);
                                     WindowDriver::accept(gallery);
                                 }});
            QCOMPARE(&ui.session().kind(), kind);
            QVERIFY2(ui.session().isSolved(), kind->schema->root->key);
        }
    }

    static void draggingALoadRedrawsABeam() {
        const WindowDriver ui(problemOf(
            "beam",
            R"("length": 4000, "supports": [{"z": 0}, {"z": 4000}], "loads": [{"type": "force", "z": 1000, "fy": -1000}])"));
        ui.drag(ui.canvas(), ui.onScheme(1000, -25), ui.onScheme(2000, -25));
        VERIFY_NEAR(ui.plotted("M", 2000), 1000.0 * 4 / 4, 1e-6);
        ui.trigger("hinge");
        VERIFY_CONTAINS(ui.status(), "mechanism");
        ui.trigger("undo");
        QVERIFY(ui.session().isSolved());
    }

    static void aBarsDimensionAndShoulderAreEdited() {
        const WindowDriver ui(problemOf(
            "bar",
            R"("segments": [{"length": 400, "area": 100}, {"length": 600, "area": 50}], "supports": [{"z": 0}], "loads": [{"type": "force", "z": 1000, "fz": 10000}])"));
        ui.drag(ui.canvas(), ui.onScheme(400, 8), ui.onScheme(600, 8));
        QCOMPARE(ui.plotted("sigma", 500), 100);
        ui.trigger("dimensions");
        WindowDriver::type("1000");
        QCOMPARE(ui.positionOf("F1"), 1400);
        VERIFY_NEAR(ui.plotted("u", 1400, Side::Left), (100.0 * 1000 + 200.0 * 400) / 2e5, 1e-9);
    }

    static void thePiecesOfAMomentDiagramAreDragged() {
        const WindowDriver ui(problemOf(
            "moment-diagram",
            R"("pieces": [{"from": 0, "to": 1000, "M1": 0, "M2": 600}, {"from": 1000, "to": 4000, "M1": 600, "M2": 0}])"));
        ui.drag(ui.canvas(), ui.onScheme(1000, 0), ui.onScheme(2000, 0));
        VERIFY_NEAR(ui.plotted("Q", 3000), -300, 1e-9);
    }

    static void aFigureOfASectionIsDraggedUpward() {
        const WindowDriver ui("brittle-section");
        ui.pick("1");
        const Handle triangle = handleOf(ui, Grip::Lift);
        const QPoint from = triangle.area.center().toPoint();
        ui.drag(ui.canvas(), from, from + QPoint(0, qRound(5 * triangle.gain)));
        VERIFY_CONTAINS(ui.status(), "overlaps");
    }

    static void theElementAndMohrsCircleTurnEachOther() {
        const WindowDriver ui("pure-shear");
        const auto turn = [&](std::size_t dial, QPoint from, QPoint to) {
            const QPoint pivot = handleOf(ui, Grip::Turn, dial).pivot.toPoint();
            ui.drag(ui.canvas(), pivot + from, pivot + to);
            return resultsOf(ui.session().document())["sigma_u"].toDouble();
        };
        // Turn the element 45° counter-clockwise, then drag the circle's point from right to left.
        VERIFY_NEAR(turn(0, {80, 0}, {70, -70}), 60, 0.1);
        VERIFY_NEAR(turn(1, {80, -10}, {-80, -10}), -58, 2);
        QCOMPARE(ui.undoSteps(), 2);
    }

    static void aTurnComesToRestOnThePrincipalDirection() {
        const WindowDriver ui(problemOf("stress", R"("sigma_x": 80, "tau": 60)"));
        const QPoint pivot = handleOf(ui, Grip::Turn, 0).pivot.toPoint();
        // A drag of 29° snaps to the principal direction: tan 2α = 2·60/80 gives 28.15°.
        ui.drag(ui.canvas(), pivot + QPoint(80, 0), pivot + QPoint(70, -39));
        const QJsonValue results = resultsOf(ui.session().document());
        QCOMPARE(results["tau_uv"].toDouble(1), 0.0);
        VERIFY_NEAR(results["sigma_u"].toDouble(), 40 + std::hypot(40, 60), 1e-8);
    }

    static void theStressAlongYIsNotTranslatedAsTheYieldStrength() {
        applyLanguage(Language::Russian);
        QCOMPARE(Symbol::of(stress::fields::sigmaY.symbol).plain(), "σy");
        QCOMPARE(Symbol::of(material::yield.symbol).plain(), "σт");
    }

    static void aShaftsCutOpensAsAStress() {
        const WindowDriver bare;
        bare.trigger("stress-at");
        VERIFY_CONTAINS(bare.status(), "needs the diameters");
        const WindowDriver ui("three-gears-fatigue");
        ui.trigger("stress-at");
        QCOMPARE(ui.session().document().root().type().key, "stress");
    }

    static void arrowsPointTheWayThatWasSolved() {
        for (const int sign : {1, -1}) {
            const QByteArray value = QByteArray::number(sign * 1000);
            const Document beam = problemOf(
                "beam",
                R"("length": 900, "supports": [{"z": 0, "type": "fixed"}], "loads": [{"type": "couple", "z": 400, "m": )" +
                    value + R"(}, {"type": "force", "z": 900, "fy": )" + value + "}]");
            // On the page y runs down, and a counter-clockwise arc ends on its left.
            QVERIFY(sign * headOf(beam, "F1").y() < 0);
            QVERIFY(sign * headOf(beam, "M1").x() < 0);
            QVERIFY(sign * headOf(beam, "A", 1).y() > 0);
            QVERIFY(sign * headOf(beam, "A", 2).x() > 0);
            const Document bar = problemOf(
                "bar",
                R"("segments": [{"length": 900, "d": 9}], "supports": [{"z": 900}], "loads": [{"type": "force", "z": 0, "fz": )" +
                    value + R"(}, {"type": "force", "z": 400, "fz": )" + value + "}]");
            QVERIFY(sign * headOf(bar, "F1").x() > 0 && sign * headOf(bar, "F2").x() > 0);
            QVERIFY(sign * headOf(bar, "A", 1).x() < 0);
        }
    }

    static void everySizeAndNoteOfASketchFindsRoom() {
        applyLanguage(Language::Russian);
        for (const Example& example : examples()) {
            const Scheme scheme = analyse(example.load().document()).scheme;
            std::size_t wanted = 0;
            for (const Depiction& each : scheme.depictions)
                wanted +=
                    each.sizes.size() + each.notes.size() + static_cast<std::size_t>(!each.title.isEmpty());
            const FigureContent content{.scheme = &scheme, .schemeView = SchemeView::Depictions};
            for (const QSize size : {QSize(700, 600), QSize(1600, 1100)})
                QVERIFY2(wanted == 0 ||
                             layOutFigure(content, size, Lettering()).scheme.picture.labels().size() ==
                                 wanted,
                         example.name);
        }
    }

    static void aTorqueThatIsGivenByItsPowerIsNotShownInTheSelfCheck() {
        const WindowDriver ui(*loadDocument(":/examples/torsion-hollow.epure"));
        const auto showsTorque = [&] {
            return std::ranges::any_of(ui.canvas().figureLayout().scheme.picture.labels(),
                                       [](const Label& label) { return label.text.plain().contains("N·m"); });
        };
        QVERIFY(showsTorque());
        ui.trigger("check-answers");
        QVERIFY(!showsTorque());
    }

    static void anAssignmentDoesNotShowHowManyRivetsItNeeds() {
        const auto drawn = [](double force) {
            QJsonObject problem = problemOfCase("rivets");
            problem["force"] = force;
            return assignmentOf(present(explain(documentOf(problem)))).scheme.depictions.front().lines.size();
        };
        QCOMPARE(drawn(150000), drawn(250000));
    }

    static void everyKindHasReportsSlidesAndQuestions() {
        for (const Kind* kind : allKinds()) {
            const Document document = examplesOf(*kind).back()->load().document();
            const Working working = present(explain(document));
            QVERIFY(renderReport(reportOf(document, {}), ReportFormat::Docx).startsWith("PK"));
            QVERIFY(
                renderReport({{}, {}, {assignmentOf(working)}, {}}, ReportFormat::Pdf).startsWith("%PDF"));
            QVERIFY(slidesOf(working).size() > 3);
            const auto asked = std::ranges::find(working.derivations, true, &Derivation::isAsked);
            QVERIFY(asked != working.derivations.end());
            const auto index = static_cast<std::size_t>(asked - working.derivations.begin());
            const Marking marking =
                markAnswers(working.derivations, {{index, QString::number(-asked->value)}}, 2).at(index);
            QCOMPARE(present(marking.diagnosis).slip, Slip::OppositeSign);
        }
    }
};

const bool kindsTestKnown = registerTest<KindsTest>(__FILE__);

} // namespace epure::test

#include "kinds_test.moc"
