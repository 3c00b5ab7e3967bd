#include "app/editor/window/document_files.h"

#include "app/editor/session/session.h"
#include "app/editor/window/dialogs.h"

#include "core/problems/scheme_files.h"

#include <QFileInfo>
#include <QSettings>
#include <QUndoStack>

namespace epure {
namespace {

constexpr qsizetype mostRecentFiles = 8;

QList<FileType> documentTypes() {
    return {{Tr::tr("Epure documents"), QStringLiteral("epure")}};
}

} // namespace

DocumentFiles::DocumentFiles(Session& session, QWidget* window)
    : QObject(window), m_session(session), m_window(window) {}

QString DocumentFiles::displayName() const {
    return displayNameOf(m_session.document(), m_path);
}

QString DocumentFiles::displayNameOf(const Document& document, const QString& path) {
    if (!path.isEmpty())
        return QFileInfo(path).completeBaseName();
    const QString& title = document.root().name();
    return title.trimmed().isEmpty() ? Tr::tr("Untitled") : title;
}

QStringList DocumentFiles::recentPaths() {
    QStringList paths = QSettings().value("files/recent").toStringList();
    paths.removeIf([](const QString& path) { return !QFileInfo::exists(path); });
    return paths;
}

void DocumentFiles::setPath(const QString& path) {
    m_path = path.isEmpty() ? path : QFileInfo(path).absoluteFilePath();
    if (!m_path.isEmpty()) {
        QStringList paths = QStringList{m_path} + recentPaths();
        paths.removeDuplicates();
        QSettings().setValue("files/recent", paths.mid(0, mostRecentFiles));
    }
    emit pathChanged();
}

void DocumentFiles::openUntitled(const SchemeSet& schemes) {
    if (!mayClose())
        return;
    m_session.reset(schemes);
    setPath({});
}

void DocumentFiles::openUnsaved(const SchemeSet& schemes, const QString& path) {
    m_session.reset(schemes);
    m_session.history().resetClean();
    setPath(path);
}

void DocumentFiles::askAndOpen() {
    if (const QString path = askOpenPath(m_window, Tr::tr("Open a document"), documentTypes());
        !path.isEmpty())
        open(path);
}

void DocumentFiles::open(const QString& path) {
    // Read before asking to save, so that a bad file fails without a question. Read again afterwards, since
    // the user may have saved over this very file.
    Result<SchemeSet> document = loadSchemeSet(path);
    if (document && !mayClose())
        return;
    if (document)
        document = loadSchemeSet(path);
    if (!document) {
        ask(m_window, QMessageBox::Warning,
            Tr::tr("“%1” cannot be opened.").arg(QFileInfo(path).fileName()) + QStringLiteral("\n\n") +
                document.error().message);
        return;
    }
    m_session.reset(*document);
    setPath(path);
}

bool DocumentFiles::save() {
    return m_path.isEmpty() ? askAndSave() : saveTo(m_path);
}

bool DocumentFiles::askAndSave() {
    const QString path = askSavePath(m_window, Tr::tr("Save the document"), displayName(), documentTypes());
    return !path.isEmpty() && saveTo(path);
}

bool DocumentFiles::saveTo(const QString& path) {
    if (!saveOrComplain(m_window, path, serializeSchemeSet(m_session.schemes())))
        return false;
    m_session.history().setClean();
    setPath(path);
    emit noticed(savedNotice(m_path));
    return true;
}

bool DocumentFiles::mayClose() {
    if (m_session.history().isClean())
        return true;
    const QMessageBox::StandardButton answer =
        ask(m_window, QMessageBox::Question, Tr::tr("Save the changes to “%1”?").arg(displayName()),
            QMessageBox::Save | QMessageBox::Discard | QMessageBox::Cancel);
    return answer == QMessageBox::Discard || (answer == QMessageBox::Save && save());
}

} // namespace epure
