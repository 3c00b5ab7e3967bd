#include "app/editor/canvas/canvas.h"
#include "app/editor/forms/inspector.h"
#include "app/editor/forms/number_edit.h"
#include "app/editor/window/examples.h"
#include "app/editor/window/workspace.h"
#include "app/figures/locale/language.h"
#include "core/problems/kinds.h"
#include "tests/app/window_driver.h"
#include "tests/support/checks.h"
#include "tests/support/documents.h"

#include <QApplication>
#include <QMenu>
#include <QMenuBar>

namespace epure::test {

namespace {

/// The controls that Tab passes, up to its return to the first.
QWidgetList tabStops(const WindowDriver& ui, Qt::Key key) {
    QWidgetList stops{QApplication::focusWidget()};
    for (ui.key(key); !stops.contains(QApplication::focusWidget()); ui.key(key))
        stops.push_back(QApplication::focusWidget());
    return QApplication::focusWidget() == stops.front() ? stops : QWidgetList();
}

/// The texts of the items whose underlined letter is already used earlier in the same menu.
QStringList clashesIn(const QList<QAction*>& actions) {
    QStringList clashes;
    QSet<QString> taken;
    for (const QAction* action : actions) {
        const QString key = QKeySequence::mnemonic(action->text()).toString();
        if (!key.isEmpty() && taken.contains(key))
            clashes << action->text();
        taken << key;
        if (action->menu())
            clashes << clashesIn(action->menu()->actions());
    }
    return clashes;
}

} // namespace

class KeyboardTest : public QObject {
    Q_OBJECT

private slots:
    static void cleanup() { applyLanguage(Language::English); }

    static void tabGoesRoundTheColumnsInEveryKind() {
        for (const Kind* kind : allKinds()) {
            const WindowDriver ui(examplesOf(*kind).front()->load());
            ui.session().select(ui.session().document().elements().back().id());
            QWidget& list = ui.window().workspace().inspector().list();
            list.setFocus();
            const QWidgetList stops = tabStops(ui, Qt::Key_Tab);
            QVERIFY2(stops.contains(&ui.canvas()), kind->schema->root->key);
            QVERIFY(ui.window().workspace().inspector().isAncestorOf(stops[1]));
            QWidgetList back = tabStops(ui, Qt::Key_Backtab);
            std::reverse(back.begin() + 1, back.end());
            QCOMPARE(back, stops);
        }
    }

    static void theFigureIsRingedOnlyWhileTheKeyboardIsInIt() {
        const WindowDriver ui;
        ui.key(Qt::Key_Tab);
        ui.key(Qt::Key_Backtab);
        QVERIFY(ui.canvas().hasFocus() && ui.canvas().findChild<QWidget*>("focusRing"));
        ui.key(Qt::Key_Return);
        QVERIFY(ui.field("length").hasFocus());
        QTRY_VERIFY(!ui.canvas().findChild<QWidget*>("focusRing"));
    }

    static void arrowsAfterF4AndF6LeaveTheDataAlone() {
        const WindowDriver ui;
        ui.fill("speed", "400");
        const Document typed = ui.session().document();
        ui.key(Qt::Key_F4);
        ui.key(Qt::Key_Down);
        QVERIFY(ui.session().document() == typed);
        ui.key(Qt::Key_F4);
        ui.click(ui.field("speed"));
        ui.key(Qt::Key_F6);
        const QString reading = ui.status();
        ui.key(Qt::Key_Right);
        QVERIFY(ui.status() != reading && ui.session().document() == typed);
        ui.key(Qt::Key_Escape);
        VERIFY_CONTAINS(ui.status(), "Drag an element");
    }

    static void tabScrollsItsFieldIntoView() {
        const WindowDriver ui;
        ui.pick("E");
        ui.click(ui.child<QWidget>("more"));
        QCoreApplication::processEvents();
        ui.window().workspace().inspector().list().setFocus();
        for (int press = 0; press < 70; ++press) {
            ui.key(Qt::Key_Tab);
            if (const auto* line = qobject_cast<QLineEdit*>(QApplication::focusWidget()))
                QVERIFY(!line->visibleRegion().isEmpty());
        }
    }

    static void anArrowChoosesAnOption() {
        const WindowDriver ui;
        ui.child<QWidget>("IV").setFocus();
        ui.key(Qt::Key_Left);
        // By theory III, √(1309² + 700.3²) at the middle gear.
        VERIFY_NEAR(ui.plotted("Meq", 600, Side::Left), 1484.7, 0.5);
    }

    static void noTwoItemsOfAMenuShareALetter() {
        QStringList clashes;
        for (const Language language : {Language::English, Language::Russian}) {
            applyLanguage(language);
            for (const Kind* kind : allKinds())
                clashes << clashesIn(WindowDriver(kind->blank()).window().menuBar()->actions());
        }
        clashes.removeDuplicates();
        QVERIFY2(clashes.isEmpty(), qPrintable(clashes.join("; ")));
    }
};

const bool keyboardTestKnown = registerTest<KeyboardTest>(__FILE__);

} // namespace epure::test

#include "keyboard_test.moc"
