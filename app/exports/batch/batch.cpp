#include "app/exports/batch/batch.h"

#include "app/exports/batch/key_workbook.h"
#include "core/classroom/assignment_sheet.h"
#include "core/document/files.h"
#include "core/document/parameters.h"
#include "core/problems/kinds.h"

#include <QDir>
#include <QRegularExpression>
#include <QSet>

namespace epure {
namespace {

class BatchRun {
public:
    BatchRun(const Document& document, const BatchOrder& order)
        : m_order(order), m_key(document), m_assignments{document.root().name(), {}, {}, order.style} {}

    void add(const Variant& variant, const Result<Document>& document, BatchOutcome& outcome) {
        const std::vector<Problem> problems = document ? analyse(*document).problems : std::vector<Problem>();
        if (!document || !problems.empty()) {
            const QString reason = document ? describe(problems.front(), *document, FieldNaming::AsInForm)
                                            : document.error().message;
            outcome.refusals.push_back(
                QStringLiteral("%1. %2").arg(Tr::tr("Variant %1").arg(variant.name), reason));
            m_key.addFailure(variant, reason);
            return;
        }
        Report report = reportOf(*document, m_order.style);
        if (!m_order.reports.isEmpty())
            outcome.failure = writeFile(reportPath(variant), renderReport(report, m_order.reportFormat));
        if (!m_order.answerKey.isEmpty())
            m_key.add(variant, report.parts.front());
        if (!m_order.assignments.isEmpty())
            m_assignments.parts.push_back(assignmentOf(std::move(report.parts.front())));
    }

    [[nodiscard]] std::optional<Error> finish() const {
        std::optional<Error> error;
        if (!m_order.answerKey.isEmpty())
            error = writeFile(m_order.answerKey, m_order.answerKey.endsWith(u".csv", Qt::CaseInsensitive)
                                                     ? m_key.csv()
                                                     : workbookOf(m_key));
        if (!error && !m_assignments.parts.empty())
            error = writeFile(m_order.assignments,
                              renderReport(m_assignments,
                                           reportFormatOf(m_order.assignments).value_or(ReportFormat::Docx)));
        return error;
    }

private:
    /// A variant's name is anybody's text, so it may neither leave the folder nor meet another's file.
    QString reportPath(const Variant& variant) {
        static const QRegularExpression unsafe(QStringLiteral(R"([^\p{L}\p{N}-])"));
        QString name = QStringLiteral("report-") + variant.name.left(40).replace(unsafe, QStringLiteral("_"));
        while (m_fileNames.contains(name.toLower()))
            name += u'_';
        m_fileNames.insert(name.toLower());
        return QDir(m_order.reports).filePath(name + u'.' + suffixOf(m_order.reportFormat));
    }

    const BatchOrder& m_order;
    AnswerKey m_key;
    Report m_assignments;
    QSet<QString> m_fileNames;
};

} // namespace

Result<Document> documentForRow(const Document& document, const ImportedTable& imported, qsizetype row) {
    if (!imported.errors[row].isEmpty())
        return Error{imported.errors[row]};
    Document filled = document;
    filled.setVariants(imported.table);
    chooseVariant(filled, imported.table.rows[row]);
    return filled;
}

ImportedTable ownVariants(const Document& document) {
    return {document.variants(), QStringList(document.variants().rows.size(), QString())};
}

BatchOutcome runBatch(const Document& document, const ImportedTable& imported, const BatchOrder& order,
                      const Progress& progress) {
    Document withTable = document;
    withTable.setVariants(imported.table);
    BatchRun run(withTable, order);
    BatchOutcome outcome;
    const int count = static_cast<int>(imported.table.rows.size());
    for (int row = 0; row < count && !outcome.failure; ++row) {
        if (progress && !progress(row, count)) {
            outcome.wasCancelled = true;
            return outcome;
        }
        run.add(imported.table.rows[row], documentForRow(document, imported, row), outcome);
    }
    if (!outcome.failure)
        outcome.failure = run.finish();
    return outcome;
}

} // namespace epure
