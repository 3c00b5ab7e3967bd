#include "app/editor/theme/theme.h"
#include "app/figures/locale/language.h"
#include "tests/bench/measures.h"

#include <QApplication>
#include <QJsonDocument>
#include <QSettings>
#include <QTemporaryDir>
#include <QTextStream>

namespace {

/// Runs the parts that are named, or else all of them.
QJsonObject measure(QStringList wanted) {
    using namespace epure::bench;
    wanted.removeAll("--json");
    QJsonObject results;
    for (const auto& [name, run] : {std::pair{"solver", &measureSolver},
                                    {"frames", &measureFrames},
                                    {"crowded", &measureCrowdedFrames},
                                    {"start", &measureStart},
                                    {"tour", &measureTour},
                                    {"renewal", &measureRenewal},
                                    {"reports", &measureReports},
                                    {"batch", &measureBatch},
                                    {"large", &measureLargeMembers}}) {
        const QJsonObject part = wanted.isEmpty() || wanted.contains(name) ? run() : QJsonObject();
        for (const QString& key : part.keys())
            results[key] = part[key];
    }
    return results;
}

QJsonObject ratiosOf(const QJsonObject& results) {
    QJsonObject ratios;
    const auto add = [&](const QString& name, const QJsonValue& figure, const QJsonValue& base) {
        if (base.isDouble())
            ratios[name] = figure.toDouble() / base.toDouble();
    };
    add("frame_to_bare_p95", results["frame_ms"]["p95"], results["bare_replot_ms"]["p95"]);
    for (const QString scene : {"checked", "beam", "dense", "crowded"})
        add(scene + "_to_bare_p95", results[scene + "_frame_ms"]["p95"],
            results[scene + "_bare_replot_ms"]["p95"]);
    add("start_to_bare", results["start_ms"]["epure"], results["start_ms"]["bare"]);
    const QJsonValue reports = results["report_ms"];
    add("docx_to_pdf", reports["docx"], reports["pdf"]);
    add("checked_docx_to_pdf", reports["checked_docx"], reports["checked_pdf"]);
    add("class_to_pdf", reports["class_docx"], reports["pdf"]);
    add("huge_to_large", results["solve_us"]["huge"], results["solve_us"]["large"]);
    for (const QString work : {"shaft_docx", "beam_docx", "drawing"})
        add(work + "_500_to_50", results[work + "_ms"]["500"], results[work + "_ms"]["50"]);
    return ratios;
}

} // namespace

int main(int argc, char** argv) {
#ifdef Q_OS_LINUX
    if (qEnvironmentVariableIsEmpty("DISPLAY") && qEnvironmentVariableIsEmpty("WAYLAND_DISPLAY"))
        qputenv("QT_QPA_PLATFORM", "offscreen");
#endif
    const QApplication application(argc, argv);
    // The user's own choice of diagrams must not change what is timed.
    const QTemporaryDir settings;
    QSettings::setDefaultFormat(QSettings::IniFormat);
    QSettings::setPath(QSettings::IniFormat, QSettings::UserScope, settings.path());
    // A timed start ends without cleaning up, so its own folder goes inside this one.
    qputenv("TMPDIR", QFile::encodeName(settings.path()));
    epure::applyLanguage(epure::Language::Russian);
    epure::applyTheme(epure::Theme::Light);

    if (QApplication::arguments().contains("--start"))
        return epure::bench::startOnly();
    if (QApplication::arguments().contains("--tour"))
        return epure::bench::tourAndRest();

    QJsonObject results = measure(QApplication::arguments().mid(1));
    results["ratios"] = ratiosOf(results);

    QTextStream out(stdout);
    if (QApplication::arguments().contains("--json")) {
        results["platform"] = QApplication::platformName();
        out << QJsonDocument(results).toJson();
        return 0;
    }
    for (const QString& group : results.keys()) {
        const QJsonObject figures = results.value(group).toObject();
        out << group.leftJustified(24);
        for (const QString& key : figures.keys())
            out << "  " << key << ' ' << QString::number(figures[key].toDouble(), 'g', 4);
        out << '\n';
    }
    return 0;
}
