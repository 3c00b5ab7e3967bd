#pragma once

#include <QObject>

namespace epure {

class DocumentFiles;
class Session;
class ViewOptions;

/// Sends the worked solution to a file or a printer. While the input cannot be solved, it does nothing.
class ReportExporter : public QObject {
    Q_OBJECT

public:
    ReportExporter(const Session& session, const ViewOptions& options, const DocumentFiles& files,
                   QWidget* window);

    void askAndSave();
    void askAndPrint();

signals:
    void noticed(const QString& notice);

private:
    const Session& m_session;
    const ViewOptions& m_options;
    const DocumentFiles& m_files;
    QWidget* m_window;
};

} // namespace epure
