#include "tests/bench/measures.h"

#include "app/editor/canvas/canvas.h"
#include "app/editor/window/examples.h"
#include "app/editor/window/main_window.h"
#include "app/editor/window/workspace.h"
#include "app/exports/report/report_file.h"
#include "tests/bench/start/first_paint.h"

#include <QProcess>
#include <QTextStream>
#include <ctime>

namespace epure::bench {
namespace {

double millisecondsToExit(const QString& program, const QStringList& arguments) {
    return millisecondsOf([&] {
        if (QProcess::execute(program, arguments) != 0)
            qFatal("A program that is timed has failed");
    });
}

} // namespace

int startOnly() {
    MainWindow window(examples().front().load());
    window.resize(startSize);
    window.show();
    return exitAtFirstPaint(*window.findChild<QCustomPlot*>());
}

int tourAndRest() {
    MainWindow window(examples().front().load());
    window.resize(1600, 900);
    window.show();
    for (const Example& example : examples()) {
        window.session().reset(example.load());
        letWindowsSettle(20);
        window.workspace().showSide(Workspace::SidePane::Working);
        letWindowsSettle();
        if (renderReport(reportOf(window.session().document(), {}), ReportFormat::Docx).isEmpty())
            return 1;
    }
    letWindowsSettle(1000);
    const std::clock_t before = std::clock();
    letWindowsSettle(5000);
    QTextStream(stdout) << memoryMegabytes("VmHWM") << ' '
                        << 1e3 * static_cast<double>(std::clock() - before) / CLOCKS_PER_SEC;
    return 0;
}

QJsonObject measureStart() {
    const QString self = QCoreApplication::applicationFilePath();
    std::vector<double> own;
    std::vector<double> bare;
    for (int run = 0; run < 31; ++run) {
        own.push_back(millisecondsToExit(self, {"--start"}));
        bare.push_back(millisecondsToExit(QCoreApplication::applicationDirPath() + "/epure-bench-bare", {}));
    }
    return {{"start_ms", QJsonObject{{"epure", percentile(own, 0.5)}, {"bare", percentile(bare, 0.5)}}}};
}

QJsonObject measureTour() {
    QProcess tour;
    tour.start(QCoreApplication::applicationFilePath(), {"--tour"});
    if (!tour.waitForFinished(-1) || tour.exitCode() != 0)
        qFatal("The tour has failed");
    const QByteArrayList figures = tour.readAllStandardOutput().split(' ');
    return {{"tour", QJsonObject{{"peak_mb", figures.value(0).toDouble()},
                                 {"rest_cpu_ms", figures.value(1).toDouble()}}}};
}

} // namespace epure::bench
