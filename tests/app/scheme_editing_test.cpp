#include "app/editor/forms/number_edit.h"
#include "tests/app/window_driver.h"
#include "tests/support/checks.h"
#include "tests/support/documents.h"

#include <QContextMenuEvent>
#include <QMenu>

#include <set>

namespace epure::test {
namespace {

// The three-gear shaft by hand: T = P/ω and Ft = 2T/d, then moments about B.
constexpr double forceOfC = 3501.409;
constexpr double verticalOfK = 2991.134;

double verticalMomentUnderC(double z, double span = 880, double overhang = 250) {
    return (forceOfC * (span - z) + verticalOfK * overhang) / span * z / 1000;
}

} // namespace

class SchemeEditingTest : public QObject {
    Q_OBJECT

private slots:
    static void draggingAGearRedrawsEveryDiagramOnTheWay() {
        const WindowDriver ui;
        QCOMPARE(ui.plottedKeys(), (QStringList{"T", "Mx", "My", "M", "Meq"}));
        ui.press(ui.canvas(), ui.onScheme(200));
        for (const double z : {260.0, 400.0}) {
            ui.move(ui.canvas(), ui.onScheme(z));
            const double mx = verticalMomentUnderC(z);
            const double my = 1.808235 * z;
            QCOMPARE(ui.plotted("T", z, Side::Left), 0.0);
            VERIFY_NEAR(ui.plotted("T", z), 700.2817, 0.01);
            VERIFY_NEAR(ui.plotted("Mx", z), mx, 0.01);
            VERIFY_NEAR(ui.plotted("My", z), my, 0.01);
            VERIFY_NEAR(ui.plotted("M", z), std::hypot(mx, my), 0.01);
            VERIFY_NEAR(ui.plotted("Meq", z), std::sqrt(mx * mx + my * my + 0.75 * 700.2817 * 700.2817),
                        0.01);
            QCOMPARE(ui.field("z").text(), QString::number(z));
        }
        ui.release(ui.canvas(), ui.onScheme(400));
        QCOMPARE(ui.undoSteps(), 1);
        ui.key(Qt::Key_Z, Qt::ControlModifier);
        VERIFY_NEAR(ui.plotted("Mx", 200), 711.0776, 0.01);
        ui.key(Qt::Key_Y, Qt::ControlModifier);
        QCOMPARE(ui.positionOf("C"), 400.0);
    }

    static void escapeCancelsADrag() {
        const WindowDriver ui;
        const Document before = ui.session().document();
        ui.press(ui.canvas(), ui.onScheme(200));
        ui.move(ui.canvas(), ui.onScheme(450));
        ui.key(Qt::Key_Escape);
        ui.move(ui.canvas(), ui.onScheme(500));
        ui.release(ui.canvas(), ui.onScheme(500));
        QVERIFY(ui.session().document() == before);
        QCOMPARE(ui.undoSteps(), 0);
        QVERIFY(!ui.window().isWindowModified());
    }

    static void aDragSnapsAndStaysOnTheShaft() {
        const WindowDriver ui;
        ui.drag(ui.canvas(), ui.onScheme(200), ui.onScheme(333));
        QCOMPARE(ui.positionOf("C"), 330.0);
        ui.drag(ui.canvas(), ui.onScheme(330), ui.onScheme(593));
        QCOMPARE(ui.positionOf("C"), 600.0);
        ui.drag(ui.canvas(), ui.onScheme(880), ui.onScheme(1200));
        QCOMPARE(ui.positionOf("B"), 1130.0);
    }

    static void keysNudgeDuplicateAndDelete() {
        const WindowDriver ui;
        ui.click(ui.canvas(), ui.onScheme(200));
        ui.key(Qt::Key_Right);
        ui.key(Qt::Key_Left, Qt::ShiftModifier);
        VERIFY_NEAR(ui.plotted("Mx", 209), verticalMomentUnderC(209), 0.01);
        ui.key(Qt::Key_D, Qt::ControlModifier);
        // The input gear now drives 22 + 22 + 15 kW.
        VERIFY_NEAR(ui.plotted("T", 599), 2 * 700.2817, 0.01);
        ui.key(Qt::Key_Delete);
        VERIFY_NEAR(ui.plotted("T", 599), 700.2817, 0.01);
        QCOMPARE(ui.undoSteps(), 4);
    }

    static void aTypedDimensionMovesWhatIsToItsRight() {
        const WindowDriver ui;
        ui.click(ui.canvas(), ui.canvas().figureLayout().scheme.dimensions[1].centre.toPoint());
        WindowDriver::type("0,5 м");
        VERIFY_NEAR(ui.plotted("Mx", 200), verticalMomentUnderC(200, 980), 0.01);
        ui.key(Qt::Key_Tab);
        WindowDriver::type("77");
        ui.key(Qt::Key_Escape);
        QCOMPARE((QList{ui.positionOf("C"), ui.positionOf("E"), ui.positionOf("B"), ui.positionOf("K")}),
                 (QList<double>{200, 700, 980, 1230}));
        QCOMPARE(ui.session().scheme().length, 1230.0);
        QCOMPARE(ui.undoSteps(), 1);
    }

    static void anUnreadableDimensionChangesNothing() {
        const WindowDriver ui;
        ui.key(Qt::Key_L, Qt::ControlModifier);
        WindowDriver::type("35 kW");
        ui.key(Qt::Key_Return);
        QVERIFY(ui.child<NumberEdit>("dimension").isVisible() &&
                ui.child<NumberEdit>("dimension").isMarked());
        VERIFY_CONTAINS(ui.status(), "35 kW");
        QCOMPARE(ui.undoSteps(), 0);
    }

    static void theContextMenuAddsAtTheClickedPlace() {
        const WindowDriver ui;
        const QPoint place = ui.onScheme(400, -20);
        QContextMenuEvent event(QContextMenuEvent::Mouse, place, ui.canvas().mapToGlobal(place));
        QApplication::sendEvent(&ui.canvas(), &event);
        auto* menu = qobject_cast<QMenu*>(QApplication::activePopupWidget());
        QVERIFY(menu);
        QTest::mouseClick(menu, Qt::LeftButton, {},
                          menu->actionGeometry(menu->findChild<QAction*>("force")).center());
        QCOMPARE(ui.positionOf("F1"), 400.0);
        VERIFY_NEAR(ui.plotted("Mx", 200), 711.0776 + 1000.0 * 480 / 880 * 0.2, 0.01);
    }

    static void elementsAtOnePlaceCanEachBeSelected_data() {
        QTest::addColumn<QByteArray>("loads");
        QTest::newRow("forces") << QByteArray(
            R"({"type": "force", "z": 200, "fy": -9}, {"type": "force", "z": 200, "fy": -9})");
        QTest::newRow("equal gears and a force on a bearing") << QByteArray(
            R"({"type": "gear", "z": 500, "d": 99}, {"type": "gear", "z": 500, "d": 99, "role": "output", "torque": 5}, {"type": "force", "z": 500, "fy": 4})");
        QTest::newRow("couples") << QByteArray(
            R"({"type": "couple", "z": 200, "mx": 9}, {"type": "couple", "z": 200, "mx": 9})");
        QTest::newRow("spread loads") << QByteArray(
            R"({"type": "distributed", "from": 0, "to": 300, "q1": 1}, {"type": "distributed", "from": 0, "to": 300, "q1": 1})");
    }
    static void elementsAtOnePlaceCanEachBeSelected() {
        QFETCH(const QByteArray, loads);
        const WindowDriver ui(
            shaftOf(R"("length": 500, "supports": [{"z": 0}, {"z": 500}], "loads": [)" + loads + ']'));
        std::set<ElementId> reached;
        for (const Handle& handle : std::vector(ui.canvas().figureLayout().scheme.handles)) {
            ui.session().select(ElementId::Root);
            // A second click selects the element underneath.
            for (int click = 0; click < 2; ++click) {
                ui.click(ui.canvas(), handle.area.center().toPoint());
                reached.insert(ui.session().selection());
            }
        }
        QCOMPARE(reached.size(), ui.session().scheme().parts.size());
    }

    static void theEndOfASpreadLoadIsDraggedByItself() {
        const WindowDriver ui(shaftOf(
            R"("length": 1000, "supports": [{"z": 0}, {"z": 1000}], "loads": [{"type": "distributed", "from": 0, "to": 400, "q1": -8}])"));
        ui.drag(ui.canvas(), ui.onScheme(400, -10), ui.onScheme(1000, -10));
        VERIFY_NEAR(ui.plotted("Mx", 500), 8.0 * 1000 / 8, 1e-6);
    }
};

const bool schemeEditingTestKnown = registerTest<SchemeEditingTest>(__FILE__);

} // namespace epure::test

#include "scheme_editing_test.moc"
