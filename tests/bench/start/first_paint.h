#pragma once

#include <qcustomplot.h>

#include <cstdlib>

namespace epure::bench {

inline constexpr QSize startSize(1366, 740);

/// Runs the event loop, and ends the process as soon as the plot has been drawn and is on the screen.
inline int exitAtFirstPaint(QCustomPlot& plot) {
    struct Watch : QObject {
        bool hasReplotted = false;

        bool eventFilter(QObject* /*watched*/, QEvent* event) override {
            if (hasReplotted && event->type() == QEvent::Paint)
                QTimer::singleShot(0, this, [] { std::_Exit(0); });
            return false;
        }
    } watch;
    QObject::connect(&plot, &QCustomPlot::beforeReplot, &watch, [&] { watch.hasReplotted = true; });
    plot.installEventFilter(&watch);
    return QApplication::exec();
}

} // namespace epure::bench
