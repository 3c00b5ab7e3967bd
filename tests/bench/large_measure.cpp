#include "tests/bench/measures.h"

#include "app/exports/drawing/sheet_export.h"
#include "app/exports/report/report_file.h"
#include "core/problems/kinds.h"

#include <QJsonArray>
#include <QJsonDocument>

namespace epure::bench {
namespace {

Document memberWith(const QString& kind, int count) {
    const int length = 20 * count + 20;
    QJsonArray loads;
    for (int index = 0; index < count; ++index) {
        QJsonObject load{{"type", "force"}, {"fy", -10 - index % 70}};
        if (kind == "shaft")
            load = {{"type", "gear"},
                    {"d", 200},
                    {"angle", index * 47 % 360},
                    {"role", index == 0 ? "input" : "output"}};
        if (kind == "shaft" && index > 0)
            load["torque"] = 1 + index % 5;
        load["z"] = 10 + 20 * index;
        loads.push_back(load);
    }
    QJsonObject member{{"format", 2},
                       {"kind", kind},
                       {"length", length},
                       {"loads", loads},
                       {"supports", QJsonArray{QJsonObject{{"z", 0}}, QJsonObject{{"z", length}}}}};
    if (kind == "shaft")
        member["segments"] = QJsonArray{QJsonObject{{"d", 60}}};
    return *parseDocument(QJsonDocument(member).toJson());
}

double millisecondsToFile(const std::function<bool()>& work) {
    return millisecondsOf([&] {
        if (!work())
            qFatal("A large member gave no file");
    });
}

} // namespace

QJsonObject measureLargeMembers() {
    QJsonObject results;
    for (const QString kind : {"shaft", "beam"}) {
        QJsonObject times;
        for (const int count : {50, 500, 1990})
            times[QString::number(count)] = millisecondsToFile([document = memberWith(kind, count)] {
                return !renderReport(reportOf(document, {}), ReportFormat::Docx).isEmpty();
            });
        results[kind + "_docx_ms"] = times;
    }
    QJsonObject times;
    for (const int count : {50, 100, 500})
        times[QString::number(count)] = millisecondsToFile(
            [document = memberWith("shaft", count)] { return static_cast<bool>(sheetOf(document)); });
    results["drawing_ms"] = times;
    results["large"] = QJsonObject{{"peak_mb", memoryMegabytes("VmHWM")}};
    return results;
}

} // namespace epure::bench
