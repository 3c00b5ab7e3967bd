#pragma once

#include "app/exports/batch/batch.h"

#include <QObject>

namespace epure {

class DocumentFiles;
class Session;
struct TableSource;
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
    void addScheme();
    void removeScheme();
    void showScheme(qsizetype index);
    void saveAssignments();
    void saveAnswerKey();
    void saveReports();

signals:
    void noticed(const QString& notice);
    void tableFilled();

private:
    void preview(const std::function<Result<TableSource>()>& read);
    /// The document's variants; for a table with codes, asks for the class's codes. Nothing if cancelled.
    [[nodiscard]] std::optional<ImportedTable> askForVariants(bool mayBeNone);
    void setTable(const VariantTable& table);
    void run(const ImportedTable& variants, BatchOrder order, const QString& target);

    Session& m_session;
    const ViewOptions& m_options;
    const DocumentFiles& m_files;
    QWidget* m_window;
    /// The class's codes. They are not saved, since the file goes to the students.
    QString m_codes;
};

} // namespace epure
