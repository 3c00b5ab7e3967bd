#include "app/canvas/canvas.h"
#include "app/window/document_files.h"
#include "app/window/recovery.h"
#include "tests/app/window_driver.h"
#include "tests/support/checks.h"

#include <QDir>

#include <QTemporaryDir>

namespace epure::test {
namespace {

QStringList copiesIn(const QTemporaryDir& folder) {
    return QDir(folder.path()).entryList({"*.epure"});
}

/// Leaves in `folder` what a program that is killed after a drag leaves.
void leaveWorkIn(const QTemporaryDir& folder) {
    const QTemporaryDir own;
    const WindowDriver ui;
    {
        const Recovery recovery(ui.session(), ui.window().files(), own.path());
        ui.drag(ui.canvas(), ui.onScheme(200), ui.onScheme(300));
        QTRY_COMPARE_WITH_TIMEOUT(copiesIn(own).size(), 1, 30000);
        QVERIFY(QFile::copy(own.filePath(copiesIn(own).front()), folder.filePath("left.epure")));
        // Another window must not take the work of one that is still running.
        WindowDriver::answer(
            [&] { Recovery(ui.session(), ui.window().files(), own.path()).offerLeftWork(&ui.window()); }, {});
    }
    QVERIFY(QDir(own.path()).isEmpty());
}

} // namespace

class RecoveryTest : public QObject {
    Q_OBJECT

private slots:
    static void unsavedWorkIsOfferedBack() {
        const QTemporaryDir folder;
        leaveWorkIn(folder);
        const WindowDriver ui("helical-gear");
        Recovery recovery(ui.session(), ui.window().files(), folder.path());
        const auto offer = [&] { recovery.offerLeftWork(&ui.window()); };
        WindowDriver::answer(offer, {WindowDriver::pressing(QMessageBox::Cancel)});
        QCOMPARE(copiesIn(folder), QStringList{"left.epure"});
        WindowDriver::answer(offer, {WindowDriver::pressing(QMessageBox::Yes)});
        QCOMPARE(ui.positionOf("C"), 300);
        QVERIFY(ui.window().isWindowModified());
        QVERIFY(copiesIn(folder).size() == 1 && copiesIn(folder).front() != "left.epure");

        const QTemporaryDir saved;
        WindowDriver::answer([&] { ui.trigger("save"); },
                             {WindowDriver::withPath(saved.filePath("a.epure"))});
        QVERIFY(copiesIn(folder).isEmpty());
    }
};

const bool recoveryTestKnown = registerTest<RecoveryTest>(__FILE__);

} // namespace epure::test

#include "recovery_test.moc"
