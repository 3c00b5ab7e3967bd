#pragma once

#include <QLockFile>
#include <QObject>
#include <QTimer>

class QWidget;

namespace epure {

class DocumentFiles;
class Session;

/// Keeps a copy of unsaved work in `folder` for as long as it lives, so that only a crash or a kill leaves
/// one behind.
class Recovery : public QObject {
public:
    Recovery(Session& session, DocumentFiles& files, QString folder);
    ~Recovery() override;
    Q_DISABLE_COPY_MOVE(Recovery)

    /// Asks about each copy that a program no longer running has left, the newest first, until one is taken
    /// back.
    void offerLeftWork(QWidget* window);

private:
    void keepCopy();

    Session& m_session;
    DocumentFiles& m_files;
    QString m_folder;
    /// The path of this program's files, without their endings.
    QString m_stem;
    QLockFile m_lock;
    QTimer m_delay;
};

} // namespace epure
