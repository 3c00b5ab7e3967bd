#pragma once

#include <QMessageBox>
#include <QStringList>

namespace epure {

/// A message box that shows its text as it is, whatever names are in it.
QMessageBox::StandardButton ask(QWidget* parent, QMessageBox::Icon icon, const QString& text,
                                QMessageBox::StandardButtons buttons = QMessageBox::Ok);

struct FileType {
    QString name;
    QString suffix;
};

[[nodiscard]] QList<FileType> reportTypes();

/// Asks where to save, starting in the folder last used. The answer always ends in one of the types'
/// suffixes, and is empty if the user gave up.
[[nodiscard]] QString askSavePath(QWidget* parent, const QString& caption, const QString& baseName,
                                  const QList<FileType>& types);
[[nodiscard]] QString askFolder(QWidget* parent, const QString& caption);
[[nodiscard]] QString askOpenPath(QWidget* parent, const QString& caption, const QList<FileType>& types);

} // namespace epure
