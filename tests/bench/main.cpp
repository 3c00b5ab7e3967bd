#include "app/locale/language.h"
#include "app/look/theme.h"
#include "tests/bench/measures.h"

#include <QApplication>
#include <QJsonDocument>
#include <QSettings>
#include <QTemporaryDir>
#include <QTextStream>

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
    epure::applyLanguage(epure::Language::Russian);
    epure::applyTheme(epure::Theme::Light);

    if (QApplication::arguments().contains("--start"))
        return epure::bench::startOnly();
    if (QApplication::arguments().contains("--tour"))
        return epure::bench::tourAndRest();

    QJsonObject results;
    for (const QJsonObject& part : {epure::bench::measureSolver(), epure::bench::measureFrames(),
                                    epure::bench::measureProcess(), epure::bench::measureBatch()})
        for (const QString& key : part.keys())
            results[key] = part[key];
    const auto ratio = [&](const char* group, const char* key, const char* baseGroup, const char* baseKey) {
        return results.value(group)[key].toDouble() / results.value(baseGroup)[baseKey].toDouble();
    };
    results["ratios"] = QJsonObject{
        {"frame_to_bare_p95", ratio("frame_ms", "p95", "bare_replot_ms", "p95")},
        {"checked_to_bare_p95", ratio("checked_frame_ms", "p95", "checked_bare_replot_ms", "p95")},
        {"beam_to_bare_p95", ratio("beam_frame_ms", "p95", "beam_bare_replot_ms", "p95")},
        {"start_to_bare", ratio("start_ms", "epure", "start_ms", "bare")},
        {"huge_to_large", ratio("solve_us", "huge", "solve_us", "large")}};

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
