#include "tests/bench/measures.h"

#include "app/canvas/canvas.h"
#include "app/window/examples.h"
#include "app/window/main_window.h"
#include "app/window/workspace.h"

#include <qcustomplot.h>

namespace epure::bench {
namespace {

/// Times from a change until the plot has been painted and the window has nothing more to do.
class FrameClock : public QObject {
public:
    explicit FrameClock(QCustomPlot& plot) {
        plot.installEventFilter(this);
        connect(&plot, &QCustomPlot::beforeReplot, this, [this] { m_replotted = true; });
    }

    void time(const std::function<void()>& change) {
        m_replotted = m_painted = false;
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
        m_painted = m_painted || (m_replotted && event->type() == QEvent::Paint);
        return false;
    }

private:
    bool m_replotted = false;
    bool m_painted = false;
    std::vector<double> m_times;
};

/// QCustomPlot as it comes: five axis rects, each with a filled curve of 100 points and six labels.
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

void letWindowsSettle() {
    QEventLoop loop;
    QTimer::singleShot(300, &loop, &QEventLoop::quit);
    loop.exec();
}

void sendMouse(Canvas& canvas, QEvent::Type type, double z) {
    const FigureLayout& layout = canvas.figureLayout();
    const QPointF point(layout.scale.x(z), layout.scheme.axisY + 10);
    QMouseEvent event(type, point, canvas.mapToGlobal(point),
                      type == QEvent::MouseMove ? Qt::NoButton : Qt::LeftButton, Qt::LeftButton, {});
    QApplication::sendEvent(&canvas, &event);
}

} // namespace

QJsonObject measureFrames() {
    MainWindow window(examples().front().load());
    window.setFixedSize(1600, 900);
    window.show();
    letWindowsSettle();
    Canvas& canvas = window.workspace().canvas();
    BarePlot bare;
    bare.setFixedSize(canvas.size());
    bare.show();
    letWindowsSettle();

    FrameClock frames(*canvas.findChild<QCustomPlot*>());
    FrameClock replots(bare);
    sendMouse(canvas, QEvent::MouseButtonPress, 200);
    // The two take turns, so that whatever else the machine is doing weighs on both. The first round warms
    // up.
    constexpr int framesPerRound = 60;
    for (int round = 0; round <= 10; ++round) {
        for (int frame = 0; frame < framesPerRound; ++frame)
            frames.time([&] { sendMouse(canvas, QEvent::MouseMove, 240 + 20 * std::abs(frame % 30 - 15)); });
        for (int frame = 0; frame < framesPerRound; ++frame)
            replots.time([&] { bare.advance(round * framesPerRound + frame); });
        if (round == 0) {
            frames.forget();
            replots.forget();
        }
    }
    return {{"frame_ms", frames.summary()},
            {"bare_replot_ms", replots.summary()},
            {"plot_px", QJsonObject{{"width", canvas.width()}, {"height", canvas.height()}}}};
}

} // namespace epure::bench
