#pragma once

#include "app/exports/batch/batch.h"

#include <QObject>

namespace epure {

class DocumentFiles;
class Session;
class ViewOptions;

/// What a teacher does with a table of variants: fills it, and makes sheets, a key and reports from it.
class VariantCommands : public QObject {
    Q_OBJECT

public:
    VariantCommands(Session& session, const ViewOptions& options, const DocumentFiles& files,
                    QWidget* window);

    void askAndImport();
    void paste();
    void askAndGenerate();
    void removeTable();
    void saveAssignments();
    void saveAnswerKey();
    void saveReports();

signals:
    void noticed(const QString& notice);
    void tableFilled();

private:
    void take(const Result<ImportedTable>& imported);
    void setTable(const VariantTable& table);
    void run(BatchOrder order, const QString& target);

    Session& m_session;
    const ViewOptions& m_options;
    const DocumentFiles& m_files;
    QWidget* m_window;
};

} // namespace epure
