// The baseline for the program's start time: a Qt window with one QCustomPlot.

#include "tests/bench/start/first_paint.h"

int main(int argc, char** argv) {
    const QApplication application(argc, argv);
    QCustomPlot plot;
    plot.addGraph()->setData({0, 2, 4}, {1, 4, 2});
    plot.resize(epure::bench::startSize);
    plot.show();
    return epure::bench::exitAtFirstPaint(plot);
}
