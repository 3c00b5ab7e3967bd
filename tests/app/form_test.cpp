#include "app/editor/forms/end_view_dial.h"
#include "app/editor/forms/number_edit.h"
#include "tests/app/window_driver.h"
#include "tests/support/checks.h"
#include "tests/support/documents.h"

#include <QCheckBox>
#include <QToolButton>
#include <QTreeWidget>
#include <qcustomplot.h>

namespace epure::test {

class FormTest : public QObject {
    Q_OBJECT

private slots:
    static void aFormulaOrAForeignUnitShowsItsValue() {
        const WindowDriver ui;
        ui.pick("C");
        for (const char* text : {"10 in", "200 + 50 + 1 + 1 + 1 + 0,5 + 0,25 + 0,125 + 0,125"}) {
            ui.fill("z", text);
            QCOMPARE(ui.field("z").note(), "= 254 mm");
            QVERIFY(ui.field("z").textMargins().right() > 0);
        }
    }

    static void theEndOfASpreadLoadPointsTheWayOfItsStart() {
        const WindowDriver ui(problemOf(
            "beam",
            R"("length": 1000, "supports": [{"z": 0, "type": "fixed"}], "loads": [{"type": "distributed", "from": 0, "to": 1000, "q1": -10}])"));
        ui.pick("q1");
        ui.fill("q2", "20");
        VERIFY_NEAR(ui.plotted("Q", 0), 15000, 1e-6);
    }

    static void theThreeGearShaftIsEnteredFromANewDocument() {
        const WindowDriver ui("helical-gear");
        WindowDriver::answer([&] { ui.key(Qt::Key_N, Qt::ControlModifier); }, {WindowDriver::accept});
        ui.fill("length", "1,13 m");
        ui.fill("speed", "300");
        ui.pick("B");
        ui.fill("z", "880");
        const auto addGear = [&](const QString& z, const QString& diameter, const QString& angle) {
            auto& toolBar = ui.child<QToolBar>({});
            ui.click(*toolBar.widgetForAction(&ui.child<QAction>("gear")));
            WindowDriver::type(z);
            ui.key(Qt::Key_Tab);
            WindowDriver::type(diameter);
            ui.fill("angle", angle);
        };
        addGear("200", "400", "0");
        ui.choose("role", "output");
        ui.fill("power", "22");
        ui.fill("pressure_angle", "0");
        addGear("600", "500", "90");
        addGear("1130", "300", "160");
        ui.fill("power", "15");
        QVERIFY(ui.session().isSolved());
        VERIFY_NEAR(ui.plotted("Meq", 600, Side::Left), 1442.809, 0.01);
        VERIFY_NEAR(ui.plotted("Mx", 880), 747.7836, 0.01);
        VERIFY_NEAR(ui.plotted("My", 880), 272.171, 0.01);

        while (ui.undoSteps() > 0)
            ui.key(Qt::Key_Z, Qt::ControlModifier);
        QVERIFY(ui.session().document() == ui.session().kind().blank());
    }

    static void everyKeystrokeAndWheelStepRedrawsAsOneGesture() {
        const WindowDriver ui;
        ui.pick("C");
        const double torquePerKilowatt = 700.2817 / 22;
        ui.fill("power", "1");
        VERIFY_NEAR(ui.plotted("T", 300), torquePerKilowatt, 0.01);
        WindowDriver::type("2,");
        QCOMPARE(ui.field("power").text(), "12,");
        WindowDriver::type("5");
        VERIFY_NEAR(ui.plotted("T", 300), 12.5 * torquePerKilowatt, 0.01);
        WindowDriver::turnWheel(ui.field("power"), {5, 5}, 2);
        ui.key(Qt::Key_Down);
        VERIFY_NEAR(ui.plotted("T", 300), 13 * torquePerKilowatt, 0.01);
        QCOMPARE(ui.undoSteps(), 1);
        ui.key(Qt::Key_Z, Qt::ControlModifier);
        QCOMPARE(ui.field("power").text(), "22");
    }

    static void escapeTakesBackWhatWasTyped() {
        const WindowDriver ui;
        ui.fill("speed", "5x");
        ui.key(Qt::Key_Escape);
        QCOMPARE(ui.field("speed").text(), "300");
        QCOMPARE(ui.undoSteps(), 0);
    }

    static void anArrowGivesTheDirection() {
        const WindowDriver ui("typed-as-people-type");
        ui.pick("F1");
        QCOMPARE(ui.field("fy").text(), "2,5 кН");
        ui.fill("fy", "3 kN");
        VERIFY_NEAR(ui.plotted("Mx", 400), 800, 1e-6);
        ui.click(*ui.child<QWidget>("fy").findChild<QToolButton*>());
        VERIFY_NEAR(ui.plotted("Mx", 400), -800, 1e-6);
        QCOMPARE(ui.field("fy").text(), "3 kN");
        ui.fill("fy", "-1500");
        VERIFY_NEAR(ui.plotted("Mx", 400), 400, 1e-6);
        ui.key(Qt::Key_Return);
        QCOMPARE(ui.field("fy").text(), "1500");
        VERIFY_NEAR(ui.plotted("Mx", 400), 400, 1e-6);
    }

    static void theListTheSchemeAndTheFormStayInStep() {
        const WindowDriver ui;
        ui.click(ui.canvas(), ui.onScheme(600));
        QCOMPARE(ui.child<QTreeWidget>({}).currentItem()->text(0), "Gear E");
        QCOMPARE(ui.field("d").text(), "500");
        QCOMPARE(ui.field("power").placeholderText(), "37");
        ui.pick("B");
        QCOMPARE(ui.field("z").text(), "880");
    }

    static void theBalanceIsHandedToAnotherWheel() {
        const WindowDriver ui;
        ui.pick("K");
        ui.click(ui.child<QCheckBox>("none"), {8, 8});
        QVERIFY(ui.session().isSolved());
        ui.pick("E");
        QCOMPARE(ui.field("power").text(), "37");
        ui.fill("torque", "1000");
        QCOMPARE(ui.field("power").text(), "");
        VERIFY_NEAR(ui.plotted("T", 700), 700.2817 - 1000, 0.01);
    }

    static void aClickOnTheFieldOfANewGearReplacesItsNumber() {
        const WindowDriver ui;
        ui.trigger("gear");
        NumberEdit& position = ui.field("z");
        QTRY_VERIFY(position.hasFocus());
        ui.click(position, {position.width() / 2, position.height() / 2});
        QCoreApplication::processEvents();
        WindowDriver::type("90");
        QCOMPARE(position.text(), "90");
    }

    static void theEndViewTurnsTheMeshPoint() {
        const WindowDriver ui("helical-gear");
        ui.pick("C");
        auto& dial = dynamic_cast<EndViewDial&>(ui.child<QWidget>("endView"));
        const EndViewLayout view = dial.endView();
        ui.drag(dial, view.knob.toPoint(), (view.centre + QPointF(-view.radius, 1)).toPoint());
        QCOMPARE(ui.field("angle").text(), "180");
        // Ft = 1800 N now points down, in the middle of a span of 200 mm.
        VERIFY_NEAR(ui.plotted("Mx", 100), 90, 1e-6);
        QCOMPARE(ui.undoSteps(), 1);
        QStringList texts;
        for (const EndViewLayout turned = dial.endView(); const Label& label : turned.picture.labels())
            texts.push_back(label.text.plain());
        QVERIFY(texts.contains("Fty = −1800 N") && texts.contains("Frx = 678.3 N"));
    }

    static void unsolvableInputIsMarkedAndKept_data() {
        QTest::addColumn<QString>("element");
        QTest::addColumn<QString>("key");
        QTest::addColumn<QString>("text");
        QTest::addColumn<QString>("words");
        QTest::newRow("off the shaft") << "K" << "z" << "-5" << "Gear K, field “Position”";
        QTest::newRow("unreadable") << "C" << "d" << "<b>big" << "Gear C, field “Diameter”. “<b>big”";
        QTest::newRow("unbalanced") << "E" << "power" << "5" << "do not balance";
        QTest::newRow("bearings meet") << "B" << "z" << "0" << "Bearing A already";
    }
    static void unsolvableInputIsMarkedAndKept() {
        QFETCH(const QString, element);
        QFETCH(const QString, key);
        QFETCH(const QString, text);
        QFETCH(const QString, words);
        const WindowDriver ui;
        ui.pick(element);
        ui.fill(key, text);
        ui.pick("A");
        VERIFY_CONTAINS(ui.status(), words);
        ui.pick(element);
        QCOMPARE(ui.field(key).text(), text);
        QVERIFY(ui.field(key).isMarked());
        QCOMPARE(ui.session().scheme().parts.size(), 5U);
        VERIFY_NEAR(ui.plotted("Meq", 600, Side::Left), 1442.809, 0.01);
        QCOMPARE(ui.plot().graph(0)->pen().color().saturation(), 0);
        QVERIFY(!ui.child<QAction>("export").isEnabled() && !ui.child<QAction>("copy").isEnabled());
        QVERIFY(!QApplication::activeModalWidget());

        ui.key(Qt::Key_Z, Qt::ControlModifier);
        QVERIFY(!ui.field(key).isMarked() && ui.child<QAction>("export").isEnabled());
        QVERIFY(ui.plot().graph(0)->pen().color().saturation() > 0);
    }

    static void oneBearingIsToldOfInTheStatusLine() {
        const WindowDriver ui;
        ui.pick("B");
        ui.key(Qt::Key_Delete);
        VERIFY_CONTAINS(ui.status(), "Add a bearing");
        ui.trigger("bearing");
        QVERIFY(ui.session().isSolved());
    }
};

const bool formTestKnown = registerTest<FormTest>(__FILE__);

} // namespace epure::test

#include "form_test.moc"
