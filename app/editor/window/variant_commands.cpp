#include "app/editor/window/variant_commands.h"

#include "app/editor/classroom/generator_dialog.h"
#include "app/editor/classroom/progress_dialog.h"
#include "app/editor/session/session.h"
#include "app/editor/session/view_options.h"
#include "app/editor/window/dialogs.h"
#include "app/editor/window/document_files.h"
#include "core/document/files.h"
#include "core/variants/cells.h"

#include <QApplication>
#include <QClipboard>
#include <QDir>
#include <QInputDialog>

namespace epure {
namespace {

QString firstFew(QStringList lines) {
    constexpr qsizetype most = 8;
    lines.removeAll(QString());
    if (lines.size() > most)
        lines = lines.mid(0, most) << Tr::tr("(Other errors: %1.)").arg(lines.size() - most);
    return lines.join(u'\n');
}

} // namespace

VariantCommands::VariantCommands(Session& session, const ViewOptions& options, const DocumentFiles& files,
                                 QWidget* window)
    : QObject(window), m_session(session), m_options(options), m_files(files), m_window(window) {}

void VariantCommands::askAndImport() {
    const QString path = askOpenPath(m_window, Tr::tr("Import variants"),
                                     {{Tr::tr("Tables"), QStringLiteral("xlsx *.csv *.tsv *.txt")}});
    if (path.isEmpty())
        return;
    const Result<QByteArray> bytes = readFile(path, largestTableBytes);
    take(bytes ? importVariants(*bytes, m_session.document(), UnitlessColumns::AsShown) : bytes.error());
}

void VariantCommands::paste() {
    take(importVariants(QApplication::clipboard()->text(), m_session.document(), UnitlessColumns::AsShown));
}

void VariantCommands::take(const Result<ImportedTable>& imported) {
    if (imported && imported->isClean()) {
        setTable(imported->table);
        if (!imported->warnings.isEmpty())
            ask(m_window, QMessageBox::Information, firstFew(imported->warnings));
        return;
    }
    ask(m_window, QMessageBox::Warning,
        Tr::tr("The table was not taken.") + QStringLiteral("\n\n") +
            (imported ? firstFew(imported->errors) : imported.error().message));
}

void VariantCommands::setTable(const VariantTable& table) {
    Document next = m_session.document();
    next.setVariants(table);
    m_session.edit(Tr::tr("change the variants"), std::move(next), m_session.newGesture());
    emit noticed(Tr::tr("Variants in the table: %1").arg(table.rows.size()));
    emit tableFilled();
}

void VariantCommands::askAndGenerate() {
    if (m_session.document().parameters().empty()) {
        ask(m_window, QMessageBox::Information,
            Tr::tr(
                "The document has no parameters for a table to fill. Right-click a field to make it one."));
        return;
    }
    if (GeneratorDialog dialog(m_session.document(), m_window); dialog.exec() == QDialog::Accepted)
        setTable(dialog.table());
}

void VariantCommands::removeTable() {
    setTable({});
}

void VariantCommands::saveAssignments() {
    const QString path = askSavePath(m_window, Tr::tr("Save the assignments"),
                                     Tr::tr("%1, assignments").arg(m_files.displayName()), reportTypes());
    run({.assignments = path}, path);
}

void VariantCommands::saveAnswerKey() {
    const QString path = askSavePath(
        m_window, Tr::tr("Save the answer key"), Tr::tr("%1, answers").arg(m_files.displayName()),
        {{Tr::tr("Excel workbook"), QStringLiteral("xlsx")}, {Tr::tr("CSV table"), QStringLiteral("csv")}});
    run({.answerKey = path}, path);
}

void VariantCommands::saveReports() {
    QStringList formats;
    for (const FileType& type : reportTypes())
        formats.push_back(type.name);
    bool accepted = false;
    const QString format = QInputDialog::getItem(m_window, Tr::tr("A report for each variant"),
                                                 Tr::tr("Format:"), formats, 0, false, &accepted);
    const QString folder = accepted ? askFolder(m_window, Tr::tr("A report for each variant")) : QString();
    if (!folder.isEmpty() && !QDir(folder).entryList({QStringLiteral("report-*")}).isEmpty() &&
        ask(m_window, QMessageBox::Warning,
            Tr::tr("This folder has reports already. Replace those of the same variants?"),
            QMessageBox::Yes | QMessageBox::No) != QMessageBox::Yes)
        return;
    run({.reports = folder, .reportFormat = static_cast<ReportFormat>(formats.indexOf(format))}, folder);
}

void VariantCommands::run(BatchOrder order, const QString& target) {
    if (target.isEmpty())
        return;
    order.style = m_options.exportStyle();
    const Document document = m_session.document();
    BatchOutcome outcome;
    withProgress(m_window, Tr::tr("Solving the variants…"), [&](const Progress& progress) {
        outcome = runBatch(document, ownVariants(document), order, progress);
    });
    if (outcome.failure)
        ask(m_window, QMessageBox::Critical, outcome.failure->message);
    else if (!outcome.refusals.isEmpty())
        ask(m_window, QMessageBox::Warning,
            Tr::tr("These variants cannot be solved; the others are done.") + QStringLiteral("\n\n") +
                firstFew(outcome.refusals));
    if (!outcome.failure)
        emit noticed(outcome.wasCancelled ? Tr::tr("Cancelled.") : savedNotice(target));
}

} // namespace epure
