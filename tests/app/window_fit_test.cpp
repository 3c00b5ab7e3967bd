#include "app/editor/canvas/canvas.h"
#include "app/editor/forms/element_tree.h"
#include "app/editor/forms/inspector.h"
#include "app/editor/forms/number_edit.h"
#include "app/editor/window/examples.h"
#include "app/editor/window/workspace.h"
#include "app/figures/locale/language.h"
#include "core/problems/kinds.h"
#include "tests/app/window_driver.h"
#include "tests/support/documents.h"
#include "tests/support/test_registry.h"

#include <QLabel>

#include <QTabBar>

namespace epure::test {

class WindowFitTest : public QObject {
    Q_OBJECT

private slots:
    static void cleanup() { applyLanguage(Language::English); }

    static void noFormWidensTheLeftColumn() {
        applyLanguage(Language::Russian);
        QStringList tooWide;
        for (const Example& example : examples()) {
            const WindowDriver ui(example.load());
            const Inspector& inspector = ui.window().workspace().inspector();

            for (const Element& element : ui.session().document().elements()) {
                const int width = inspector.minimumWidth();
                ui.session().select(element.id());
                if (inspector.minimumWidth() != width)
                    tooWide << example.name + (": " + titleOf(element));
            }
        }
        QVERIFY2(tooWide.isEmpty(), qPrintable(tooWide.join("; ")));
    }

    static void theListShowsAllRowsWhileTheFormHasRoom() {
        const WindowDriver ui(*loadDocument(":/examples/stepped-bar.epure"));
        const auto& list = dynamic_cast<const ElementTree&>(ui.window().workspace().inspector().list());
        QCOMPARE(list.topLevelItemCount(), 12);
        QTRY_COMPARE(list.height(), list.heightOfRows(12));
        ui.trigger("force");
        QTRY_COMPARE(list.height(), list.heightOfRows(13));
    }

    static void theSelfCheckSaysWhyItHasNoQuestions() {
        const WindowDriver ui(shaftOf(R"("length": 500)"));
        ui.trigger("check-answers");
        VERIFY_CONTAINS(ui.child<QLabel>("answerSummary").text(), "cannot be solved yet");
    }

    static void aHiddenSketchIsSaidToBeHidden() {
        const WindowDriver ui(*loadDocument(":/examples/torsion-check.epure"));
        ui.child<QTabBar>("pages").setCurrentIndex(1);
        ui.trigger("check-answers");
        VERIFY_CONTAINS(ui.canvas().figureLayout().scheme.picture.labels().at(0).text.plain(), "answers");
    }

    static void aReducersSelfCheckKeepsItsDataAndHidesItsSteps() {
        const WindowDriver ui(kindOf(*loadDocument(":/examples/reducer.epure")).blank());
        const QString seat = ui.field("seat_d").placeholderText();
        QVERIFY(!seat.isEmpty() && !ui.field("exit_d").placeholderText().isEmpty());
        ui.trigger("check-answers");
        QCOMPARE(ui.field("seat_d").placeholderText(), seat);
        QVERIFY(ui.field("exit_d").placeholderText().isEmpty() && ui.session().scheme().steps.empty());
    }

    static void anEmptyLimitShowsTheValueInUse() {
        const WindowDriver ui(problemOf("shackle", R"("force": 30000, "material": "45-200")"));
        // The middle of 60…100 MPa, and the table's figure for this steel.
        QCOMPARE(ui.field("allowable_bearing").placeholderText(), "80");
        QCOMPARE(ui.field("yield").placeholderText(), "280");
    }

    static void aReducersSchemeDoesNotOfferToBeDragged() {
        const WindowDriver ui(*loadDocument(":/examples/reducer.epure"));
        VERIFY_CONTAINS(ui.status(), "Fill in the form");
        ui.move(ui.canvas(), ui.onScheme(108.5));
        QCOMPARE(ui.canvas().cursor().shape(), Qt::ArrowCursor);
    }
};

const bool windowFitTestKnown = registerTest<WindowFitTest>(__FILE__);

} // namespace epure::test

#include "window_fit_test.moc"
