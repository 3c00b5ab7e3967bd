#include "core/document/files.h"
#include "core/document/format.h"
#include "tests/support/checks.h"
#include "tests/support/documents.h"

#include <QStringEncoder>
#include <QTemporaryDir>

namespace epure::test {

class FilesTest : public QObject {
    Q_OBJECT

private slots:
    static void refusesABrokenFileByPlace_data();
    static void refusesABrokenFileByPlace();
    static void readsTheEncodingsThatEditorsSave();
    static void savingKeepsFormulasAndUnfinishedInput();
    static void aFailedWriteSaysWhyAndLeavesNothing();
};

// moc cannot read raw strings with unpaired braces.
#ifndef Q_MOC_RUN

void FilesTest::refusesABrokenFileByPlace_data() {
    QTest::addColumn<QByteArray>("json");
    QTest::addColumn<QString>("words");
    const QByteArray start = R"({"format": 1, "kind": "shaft", )";
    QTest::newRow("syntax") << start + "\n\n  ]" << "line 3";
    QTest::newRow("not an object") << QByteArray("[1]") << "object";
    QTest::newRow("no format") << QByteArray(R"({"kind": "shaft"})") << "format";
    QTest::newRow("kind") << QByteArray(R"({"format": 1, "kind": "bridge"})") << "kind";
    QTest::newRow("root field") << start + R"("lenght": 5})" << "lenght";
    QTest::newRow("type of a number") << start + R"("length": [5]})" << "length";
    QTest::newRow("choice") << start + R"("theory": "V"})" << "III, IV";
    QTest::newRow("list") << start + R"("loads": {}})" << "loads";
    QTest::newRow("element") << start + R"("loads": [4]})" << "Element 1";
    QTest::newRow("element type") << start + R"("loads": [{"type": "worm", "name": "W"}]})"
                                  << "(W), field “type”";
    QTest::newRow("flag") << start + R"("supports": [{"thrust": 1}]})" << "thrust";
    QTest::newRow("parameter name") << start + R"("parameters": {"1a": 1}})" << "1a";
}
void FilesTest::refusesABrokenFileByPlace() {
    QFETCH(const QByteArray, json);
    QFETCH(const QString, words);
    const Result<Document> document = parseDocument(json);
    QVERIFY(!document);
    VERIFY_CONTAINS(document.error().message, words);
}

void FilesTest::readsTheEncodingsThatEditorsSave() {
    const QString text = R"({"format": 1,)"
                         "\r\n"
                         R"("kind": "shaft", "title": "Вал № 7", "length": "1,2 м"})";
    for (const char* encoding : {"UTF-8", "UTF-16LE", "UTF-16BE", "windows-1251"}) {
        for (const auto flag : {QStringEncoder::Flag::Default, QStringEncoder::Flag::WriteBom}) {
            if (flag == QStringEncoder::Flag::WriteBom && encoding[0] == 'w')
                continue;
            const Result<Document> document = parseDocument(QStringEncoder(encoding, flag).encode(text));
            QVERIFY2(document, encoding);
            QCOMPARE(document->root().name(), "Вал № 7");
        }
    }
}

void FilesTest::savingKeepsFormulasAndUnfinishedInput() {
    const Document document = shaftOf(
        R"("title": "\"a\" \\ б", "parameters": {"l1": "2 м"}, "length": "l1 + 5", "speed": "fast?", "supports": [{"thrust": true}])");
    const QByteArray saved = serializeDocument(document);
    VERIFY_CONTAINS(saved, R"("length": "l1 + 5")");
    QVERIFY(*parseDocument(saved) == document);
}

void FilesTest::aFailedWriteSaysWhyAndLeavesNothing() {
    const QTemporaryDir folder;
    QVERIFY(!writeFile(folder.filePath("вал.epure"), "old"));
    VERIFY_CONTAINS(present(writeFile(folder.filePath("вал.epure/inside"), "new")).message, "inside");
    QCOMPARE(QDir(folder.path()).entryList(QDir::Files | QDir::Hidden), QStringList{"вал.epure"});
    QCOMPARE(*readFile(folder.filePath("вал.epure"), 3), "old");
    QVERIFY(!readFile(folder.filePath("вал.epure"), 2));
}

#endif

const bool filesTestKnown = registerTest<FilesTest>(__FILE__);

} // namespace epure::test

#include "files_test.moc"
