#pragma once

#include <QLockFile>
#include <QObject>
#include <QTimer>

class QWidget;

namespace epure {

class DocumentFiles;
class Session;

/// Keeps a copy of unsaved work in `folder`. The destructor removes the copy, so only a crash or
/// a kill leaves it behind.
class Recovery : public QObject {
public:
    Recovery(Session& session, DocumentFiles& files, QString folder);
    ~Recovery() override;
    Q_DISABLE_COPY_MOVE(Recovery)

    /// Offers each copy left by a program that is no longer running, newest first,
    /// until the user accepts one.
    void offerLeftWork(QWidget* window);

private:
    void keepCopy();

    Session& m_session;
    DocumentFiles& m_files;
    QString m_folder;
    /// The path of this process's recovery files, without the extension.
    QString m_stem;
    QLockFile m_lock;
    QTimer m_delay;
};

} // namespace epure
