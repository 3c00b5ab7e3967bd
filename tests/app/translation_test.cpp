#include "tests/support/checks.h"
#include "tests/support/documents.h"

#include <QProcess>
#include <QRegularExpression>
#include <QTemporaryDir>
#include <QXmlStreamReader>

namespace epure::test {
namespace {

/// Each source text of a catalogue with its finished translation, or with nothing.
QMap<QString, QString> messagesOf(const QString& path) {
    QMap<QString, QString> messages;
    QXmlStreamReader xml(contentsOf(path));
    QString source;
    while (!xml.atEnd()) {
        if (xml.readNext() != QXmlStreamReader::StartElement)
            continue;
        // The program looks for its texts in one context only.
        if (xml.name() == u"name" && xml.readElementText() != u"Epure")
            throw std::runtime_error("a second context in " + path.toStdString());
        if (xml.name() == u"source")
            source = xml.readElementText();
        else if (xml.name() == u"translation")
            messages[source] = xml.attributes().hasAttribute("type") ? QString() : xml.readElementText();
    }
    return messages;
}

QStringList placeholdersOf(const QString& text) {
    QStringList found;
    for (const QRegularExpressionMatch& match : QRegularExpression("%[0-9]").globalMatch(text))
        found.push_back(match.captured());
    found.sort();
    found.removeDuplicates();
    return found;
}

} // namespace

class TranslationTest : public QObject {
    Q_OBJECT

private slots:
    static void everyTextInTheSourcesHasItsRussian() {
        const QTemporaryDir folder;
        QCOMPARE(QProcess::execute(EPURE_LUPDATE, {"-silent", "-I", sourcePath(""), sourcePath("core"),
                                                   sourcePath("app"), "-ts", folder.filePath("found.ts")}),
                 0);
        const QStringList sources = messagesOf(folder.filePath("found.ts")).keys();
        const QMap<QString, QString> russian = messagesOf(sourcePath("translations/epure_ru.ts"));
        QVERIFY(!sources.isEmpty());
        for (const QString& source : sources) {
            QVERIFY2(!russian[source].isEmpty(), qPrintable(source));
            QVERIFY2(placeholdersOf(russian[source]) == placeholdersOf(source), qPrintable(source));
        }
        QCOMPARE(russian.keys(), sources);
    }
};

const bool translationTestKnown = registerTest<TranslationTest>(__FILE__);

} // namespace epure::test

#include "translation_test.moc"
