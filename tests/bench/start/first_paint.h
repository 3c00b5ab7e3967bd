#pragma once

#include <qcustomplot.h>

#include <cstdlib>

namespace epure::bench {

inline constexpr QSize startSize(1366, 740);

/// Runs the event loop, and ends the process as soon as the plot has been painted.
inline int exitAtFirstPaint(QCustomPlot& plot) {
    struct Watch : QObject {

        bool eventFilter(QObject* /*watched*/, QEvent* event) override {
            if (event->type() == QEvent::Paint)
                QTimer::singleShot(0, this, [] { std::_Exit(0); });
            return false;
        }
    } watch;

    plot.installEventFilter(&watch);
    return QApplication::exec();
}

} // namespace epure::bench
