#include "tests/bench/measures.h"

#include "app/exports/batch/batch.h"
#include "core/problems/kinds.h"

#include <QElapsedTimer>
#include <QFile>

namespace epure::bench {

double memoryMegabytes(const char* key) {
    QFile status("/proc/self/status");
    if (!status.open(QIODevice::ReadOnly))
        return 0;
    const QByteArray text = status.readAll();
    return text.mid(text.indexOf(key)).simplified().split(' ').value(1).toDouble() / 1024;
}

QJsonObject measureBatch() {
    const Document document = *loadDocument(":/examples/three-gears-variants.epure");
    std::vector<ParameterRange> ranges;
    for (const QString& name : document.variants().columns)
        ranges.push_back(usualRange(document, name));
    const ImportedTable imported{*generateVariants(document, ranges, 1000, 1), QStringList(1000, QString())};

    QElapsedTimer timer;
    timer.start();
    for (qsizetype row = 0; row < 1000; ++row)
        if (!analyse(*documentForRow(document, imported, row)).solution)
            qFatal("A variant was not solved");
    const double solving = static_cast<double>(timer.nsecsElapsed()) / 1e6;

    QJsonObject memory;
    for (int row = 0; row < 300; ++row) {
        // Only one report in fifteen is Word or HTML, whose pictures take ten times as long.
        const ReportFormat pictured = row % 30 == 0 ? ReportFormat::Docx : ReportFormat::Html;
        if (renderReport(reportOf(*documentForRow(document, imported, row), {}),
                         row % 15 == 0 ? pictured : ReportFormat::Pdf)
                .isEmpty())
            qFatal("A report is empty");
        if (row == 49 || row == 299)
            memory[QString("after_%1").arg(row + 1)] = memoryMegabytes("VmRSS");
    }
    return {{"variants_ms", QJsonObject{{"solve_1000", solving}}}, {"reports_mb", memory}};
}

} // namespace epure::bench
