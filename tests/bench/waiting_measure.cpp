#include "tests/bench/measures.h"

#include "app/editor/window/examples.h"
#include "app/editor/window/main_window.h"
#include "app/editor/window/workspace.h"

#include "app/exports/batch/batch.h"
#include "core/problems/kinds.h"

#include <QAbstractScrollArea>
#include <QTabBar>
#include <QTemporaryDir>

namespace epure::bench {
namespace {

void writeOne(const Document& document, ReportFormat format) {
    if (renderReport(reportOf(document, {}), format).isEmpty())
        qFatal("A report is empty");
}

/// How long the window's thread is held from the end of a gesture until the view is painted anew.
double renewalOf(Session& session, QWidget& view) {
    std::vector<double> times(5);
    for (double& time : times)
        time = millisecondsOf([&] {
            session.refresh();
            emit session.settled();
            view.repaint();
        });
    letWindowsSettle(50);
    return percentile(times, 0.5);
}

} // namespace

QJsonObject measureReports() {
    constexpr int students = 30;
    const Document checked = *loadDocument(":/examples/three-gears-checked.epure");
    const Document assignment = *loadDocument(":/examples/three-gears-variants.epure");
    std::vector<ParameterRange> ranges;
    for (const QString& name : assignment.variants().columns)
        ranges.push_back(usualRange(assignment, name));
    const ImportedTable table{*generateVariants(assignment, ranges, students, 1),
                              QStringList(students, QString())};
    const Document variant = *documentForRow(assignment, table, 0);
    const QTemporaryDir folder;
    const auto works = std::to_array<std::pair<const char*, std::function<void()>>>(
        {{"pdf", [&] { writeOne(variant, ReportFormat::Pdf); }},
         {"docx", [&] { writeOne(variant, ReportFormat::Docx); }},
         {"checked_pdf", [&] { writeOne(checked, ReportFormat::Pdf); }},
         {"checked_docx", [&] { writeOne(checked, ReportFormat::Docx); }},
         {"class_docx", [&] {
              const BatchOutcome outcome = runBatch(assignment, table, {.reports = folder.path()});
              if (outcome.failure || !outcome.refusals.isEmpty())
                  qFatal("A report of the class was not written");
          }}});
    // The jobs take turns, so that other load on the machine slows all alike.
    std::array<std::vector<double>, works.size()> times;
    for (int round = 0; round < 7; ++round)
        for (std::size_t index = 0; index < works.size(); ++index)
            times.at(index).push_back(millisecondsOf(works.at(index).second));
    QJsonObject medians;
    for (std::size_t index = 0; index < works.size(); ++index)
        medians[works.at(index).first] = percentile(times.at(index), 0.5);
    return {{"report_ms", medians}};
}

QJsonObject measureRenewal() {
    MainWindow window(examples().front().load());
    window.setFixedSize(1600, 900);
    window.show();
    std::vector<double> workings;
    std::vector<double> drawings;
    for (const Example& example : examples()) {
        window.session().reset(example.load());
        letWindowsSettle(20);
        window.workspace().showSide(Workspace::SidePane::Working);
        letWindowsSettle(50);
        workings.push_back(
            renewalOf(window.session(), *window.findChild<QAbstractScrollArea*>("working")->viewport()));
        const std::span<const Page> pages = window.session().kind().pages;
        const auto drawing = std::ranges::find(pages, Page::View::Drawing, &Page::view);
        if (drawing == pages.end())
            continue;
        window.workspace().showSide(Workspace::SidePane::Results);
        QTabBar& tabs = *window.findChild<QTabBar*>("pages");
        tabs.setCurrentIndex(static_cast<int>(drawing - pages.begin()));
        letWindowsSettle(50);
        drawings.push_back(renewalOf(window.session(), *window.findChild<QWidget*>("drawingView")));
        tabs.setCurrentIndex(0);
    }
    const auto summary = [](const std::vector<double>& times) {
        return QJsonObject{{"median", percentile(times, 0.5)}, {"slowest", percentile(times, 1)}};
    };
    return {{"working_renewal_ms", summary(workings)}, {"drawing_renewal_ms", summary(drawings)}};
}

} // namespace epure::bench
