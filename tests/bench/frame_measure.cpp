#include "tests/bench/measures.h"

#include "app/editor/canvas/canvas.h"
#include "app/editor/window/examples.h"
#include "app/editor/window/main_window.h"
#include "app/editor/window/workspace.h"
#include "core/problems/kinds.h"

#include <QJsonArray>
#include <QJsonDocument>
#include <qcustomplot.h>

namespace epure::bench {
namespace {

/// Times from a change until the plot has been painted and the window has nothing more to do.
class FrameClock : public QObject {
public:
    explicit FrameClock(QCustomPlot& plot) { plot.installEventFilter(this); }

    void time(const std::function<void()>& change) {
        m_painted = false;
        QElapsedTimer timer;
        timer.start();
        change();
        while (!m_painted) {
            QCoreApplication::processEvents();
            if (timer.elapsed() > 10000)
                qFatal("The plot was not painted");
        }
        QCoreApplication::processEvents();
        m_times.push_back(static_cast<double>(timer.nsecsElapsed()) / 1e6);
    }

    void forget() { m_times.clear(); }
    [[nodiscard]] QJsonObject summary() const {
        return {{"p50", percentile(m_times, 0.5)}, {"p95", percentile(m_times, 0.95)}};
    }

protected:
    bool eventFilter(QObject* /*watched*/, QEvent* event) override {
        m_painted = m_painted || event->type() == QEvent::Paint;
        return false;
    }

private:
    bool m_painted = false;
    std::vector<double> m_times;
};

/// A plain QCustomPlot: five axis rects, each with a filled curve of 100 points and six labels.
class BarePlot : public QCustomPlot {
public:
    BarePlot() {
        plotLayout()->clear();
        for (int row = 0; row < 5; ++row) {
            auto* rect = new QCPAxisRect(this);
            plotLayout()->addElement(row, 0, rect);
            QCPGraph* curve = addGraph(rect->axis(QCPAxis::atBottom), rect->axis(QCPAxis::atLeft));
            curve->setBrush(QColor(0, 0, 255, 30));
            curve->keyAxis()->setRange(0, 100);
            curve->valueAxis()->setRange(-1.5, 1.5);
            for (int index = 0; index < 6; ++index) {
                m_labels.push_back(new QCPItemText(this));
                m_labels.back()->setClipAxisRect(rect);
                m_labels.back()->position->setAxes(curve->keyAxis(), curve->valueAxis());
            }
        }
    }

    void advance(int frame) {
        const auto value = [frame](int row, double x) { return std::sin(x / 25 + row + frame / 30.0); };
        for (int row = 0; row < 5; ++row) {
            QVector<QCPGraphData> points;
            for (int x = 0; x < 100; ++x)
                points.push_back({static_cast<double>(x), value(row, x)});
            graph(row)->data()->set(points, true);
            for (int index = 0; index < 6; ++index) {
                const double x = 10 + 16 * index;
                m_labels[6 * row + index]->position->setCoords(x, value(row, x));
                m_labels[6 * row + index]->setText(QString::number(1000 * value(row, x), 'g', 4));
            }
        }
        replot(rpQueuedReplot);
    }

private:
    QList<QCPItemText*> m_labels;
};

/// A shaft with two bearings, and gears and forces 100 mm apart.
Document crowdedShaft(int count) {
    QJsonArray loads;
    for (int index = 1; index <= count; ++index)
        loads.push_back(
            index % 2 == 0
                ? QJsonObject{{"type", "force"}, {"z", 100 * index}, {"fy", index % 4 == 0 ? 500 : -900}}
                : QJsonObject{{"type", "gear"},
                              {"z", 100 * index},
                              {"d", 200},
                              {"angle", 7 * index},
                              {"role", index == 1 ? "input" : "output"},
                              {"torque", index == 1 ? 5 * count - 10 : 10}});
    return *parseDocument(
        QJsonDocument(QJsonObject{{"format", 1},
                                  {"kind", "shaft"},
                                  {"length", 100 * count + 200},
                                  {"supports",
                                   QJsonArray{QJsonObject{{"z", 0}}, QJsonObject{{"z", 100 * count + 200}}}},
                                  {"loads", loads}})
            .toJson());
}

struct DragScene {
    /// The prefix of this scene's keys in the results.
    QString prefix;
    Document document;
    /// The element that is dragged, and the nearest and the furthest place that it is taken to.
    QString name;
    double from;
    double to;
    bool showsWorking = false;
};

void sendMouse(Canvas& canvas, QEvent::Type type, QPointF point) {
    QMouseEvent event(type, point, canvas.mapToGlobal(point),
                      type == QEvent::MouseMove ? Qt::NoButton : Qt::LeftButton, Qt::LeftButton, {});
    QApplication::sendEvent(&canvas, &event);
}

void measureDrag(const DragScene& scene, QJsonObject& results) {
    MainWindow window(scene.document);
    window.setFixedSize(1600, 900);
    window.show();
    letWindowsSettle();
    if (scene.showsWorking)
        window.workspace().showSide(Workspace::SidePane::Working);
    letWindowsSettle();
    Canvas& canvas = window.workspace().canvas();
    BarePlot bare;
    bare.setPlottingHints(canvas.findChild<QCustomPlot*>()->plottingHints());
    bare.setFixedSize(canvas.size());
    bare.show();
    letWindowsSettle();

    FrameClock frames(*canvas.findChild<QCustomPlot*>());
    FrameClock replots(bare);
    const ElementId dragged = std::ranges::find(scene.document.elements(), scene.name, &Element::name)->id();
    window.session().select(dragged);
    const QPointF press =
        std::ranges::find(canvas.figureLayout().scheme.handles, dragged, &Handle::element)->area.center();
    sendMouse(canvas, QEvent::MouseButtonPress, press);
    // The window and the bare plot take turns, so that other load on the machine slows both alike. The
    // first round is a warm-up.
    constexpr int framesPerRound = 60;
    for (int round = 0; round <= 10; ++round) {
        window.raise();
        letWindowsSettle(30);
        for (int frame = 0; frame < framesPerRound; ++frame)
            frames.time([&] {
                sendMouse(canvas, QEvent::MouseMove,
                          {canvas.figureLayout().scale.x(
                               std::lerp(scene.from, scene.to, std::abs(frame % 30 - 15) / 15.0)),
                           press.y()});
            });
        bare.raise();
        letWindowsSettle(30);
        for (int frame = 0; frame < framesPerRound; ++frame)
            replots.time([&] { bare.advance(round * framesPerRound + frame); });
        if (round == 0) {
            frames.forget();
            replots.forget();
        }
    }
    results[scene.prefix + "frame_ms"] = frames.summary();
    results[scene.prefix + "bare_replot_ms"] = replots.summary();
}

} // namespace

void letWindowsSettle(int milliseconds) {
    QEventLoop loop;
    QTimer::singleShot(milliseconds, &loop, &QEventLoop::quit);
    loop.exec();
}

QJsonObject measureFrames() {
    const auto example = [](const char* name) {
        return *loadDocument(QString(":/examples/%1.epure").arg(name));
    };
    QJsonObject results;
    for (const DragScene& scene : {DragScene{"", example("three-gears"), "C", 240, 540},
                                   DragScene{"checked_", example("three-gears-checked"), "C", 240, 540, true},
                                   DragScene{"beam_", example("beam-i-beam"), "F1", 1600, 2500, true}})
        measureDrag(scene, results);
    return results;
}

QJsonObject measureCrowdedFrames() {
    QJsonObject results;
    measureDrag({"crowded_", crowdedShaft(98), "C", 1000, 4000}, results);
    measureDrag({"dense_", crowdedShaft(10), "C", 150, 1100}, results);
    return results;
}

} // namespace epure::bench
