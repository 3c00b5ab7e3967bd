#include "app/editor/theme/theme.h"
#include "app/editor/window/appearance.h"
#include "app/figures/locale/language.h"
#include "tests/app/window_driver.h"
#include "tests/support/checks.h"
#include "tests/support/documents.h"

#include <QWindow>
#include <qcustomplot.h>

namespace epure::test {

class DiagramViewTest : public QObject {
    Q_OBJECT

private slots:
    static void theCursorReadsBothSidesOfAJump() {
        const WindowDriver ui;
        ui.move(ui.canvas(), ui.onDiagram(604, 2));
        VERIFY_CONTAINS(ui.status(), "z = 600 mm");
        VERIFY_CONTAINS(ui.status(), "T = 700.3 | −477.5 N·m");
        VERIFY_CONTAINS(ui.status(), "Mx = 732.7 N·m");
        VERIFY_CONTAINS(ui.status(), "Meq = 1443 | 1373 N·m");
    }

    static void theCursorLeavesNoTraceAndHidesNoChange() {
        const WindowDriver ui;
        const auto picture = [&] {
            QCoreApplication::processEvents();
            return ui.canvas().grab().toImage();
        };
        const QImage plain = picture();
        ui.move(ui.canvas(), ui.onDiagram(400));
        const QImage withCursor = picture();
        QVERIFY(withCursor != plain);
        ui.move(ui.canvas(), ui.onDiagram(300));
        ui.move(ui.canvas(), ui.onDiagram(400));
        QCOMPARE(picture(), withCursor);
        ui.trigger("tensioned-fibre");
        QVERIFY(picture() != withCursor);
        ui.trigger("tensioned-fibre");
        ui.move(ui.canvas(), {5, 5});
        QCOMPARE(picture(), plain);
    }

    static void zoomAndPanAreSharedToThePixel() {
        const WindowDriver ui;
        const QPoint pivot = ui.onDiagram(600);
        WindowDriver::turnWheel(ui.canvas(), pivot, 5);
        VERIFY_NEAR(ui.canvas().figureLayout().view.size(), 1130 / std::pow(1.25, 5), 1e-6);
        VERIFY_NEAR(ui.onDiagram(600).x(), pivot.x(), 2);
        ui.drag(ui.canvas(), pivot, pivot + QPoint(90, 0));
        VERIFY_NEAR(ui.onDiagram(600).x(), pivot.x() + 90, 2);
        for (int index = 0; index < ui.plot().graphCount(); ++index) {
            const QCPGraph* graph = ui.plot().graph(index);
            const FigureLayout& layout = ui.canvas().figureLayout();
            VERIFY_NEAR(graph->keyAxis()->coordToPixel(600), layout.scale.x(600), 1e-6);
            VERIFY_NEAR(graph->valueAxis()->coordToPixel(300),
                        layout.diagrams[static_cast<std::size_t>(index)].layout.band.y(300), 1e-6);
        }
        ui.key(Qt::Key_0, Qt::ControlModifier);
        QCOMPARE(ui.canvas().figureLayout().view.size(), 1130.0);
    }

    static void shearAndAxialDiagramsAreSwitchedOn() {
        const WindowDriver ui("helical-gear");
        auto& menu = ui.child<QMenu>("diagrams");
        emit menu.aboutToShow();
        for (const char* key : {"N", "Qy", "M"})
            menu.findChild<QAction*>(key)->trigger();
        QCOMPARE(ui.plottedKeys(), (QStringList{"N", "T", "Qy", "Mx", "My", "Meq"}));
        VERIFY_NEAR(ui.plotted("N", 50), 482.3085, 0.005);
        VERIFY_NEAR(ui.plotted("Qy", 150), -483.8213, 0.005);
    }

    static void theTensionedFibreTurnsThePictureAndKeepsTheNumbers() {
        const WindowDriver ui;
        const auto isDrawnUpward = [&](int graph) {
            const QCPAxis* axis = ui.plot().graph(graph)->valueAxis();
            return axis->coordToPixel(700) < axis->coordToPixel(0);
        };
        QVERIFY(isDrawnUpward(1));
        ui.trigger("tensioned-fibre");
        QVERIFY(isDrawnUpward(0) && !isDrawnUpward(1) && !isDrawnUpward(2) && isDrawnUpward(4));
        VERIFY_NEAR(ui.plotted("Mx", 200), 711.0776, 0.01);
    }

    static void aGearIsDraggedInAxonometryToo() {
        const WindowDriver ui;
        ui.key(Qt::Key_F3);
        ui.drag(ui.canvas(), ui.onScheme(200), ui.onScheme(300));
        QCOMPARE(ui.positionOf("C"), 300.0);
    }

    static void aTableIsCopied() {
        const WindowDriver ui;
        for (QTableView* table : ui.window().findChildren<QTableView*>())
            if (table->accessibleName() == "Reactions")
                table->setFocus();
        ui.key(Qt::Key_C, Qt::ControlModifier);
        QCOMPARE(QApplication::clipboard()->text(),
                 "Reactions\tRx, N\tRy, N\tR, N\nA\t1808\t3555\t3989\nB\t1814\t-3045\t3545\n");
    }

    static void thePaletteFollowsAChangeOfTheSystems() {
        const WindowDriver ui;
        Appearance().store();
        // As if the system had been dark when the program started; off screen it is always light.
        applyTheme(Theme::Dark);
        QEvent change(QEvent::ThemeChange);
        QApplication::sendEvent(ui.canvas().window()->windowHandle(), &change);
        QTRY_VERIFY(ui.canvas().grab().toImage().pixelColor(2, 2).lightness() > 200);
    }

    static void theLanguageAndThePaletteSwitchInPlace() {
        const WindowDriver ui;
        const auto restore = qScopeGuard([] {
            applyLanguage(Language::English);
            applyTheme(Theme::Light);
        });
        ui.drag(ui.canvas(), ui.onScheme(200), ui.onScheme(300));
        ui.child<QMenu>("language").actions().back()->trigger();
        QTRY_COMPARE(ui.child<QAction>("gear").text(), "Колесо");
        QCoreApplication::processEvents();
        ui.move(ui.canvas(), ui.onDiagram(450));
        VERIFY_CONTAINS(ui.status(), "T = 700,3 Н·м");
        QCOMPARE(ui.canvas().figureLayout().margin.labels().back().text.plain(), "Эп. Mэкв, Н·м");
        QCOMPARE(ui.undoSteps(), 1);

        ui.child<QMenu>("palette").actions().back()->trigger();
        QTRY_VERIFY(ui.canvas().grab().toImage().pixelColor(2, 2).lightness() < 60);
        ui.trigger("copy");
        QCOMPARE(QApplication::clipboard()->image().pixelColor(2, 2), QColor(Qt::white));
    }
};

const bool diagramViewTestKnown = registerTest<DiagramViewTest>(__FILE__);

} // namespace epure::test

#include "diagram_view_test.moc"
