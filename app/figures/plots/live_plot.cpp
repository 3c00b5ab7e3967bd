#include "app/figures/plots/live_plot.h"

namespace epure {

LivePlot::LivePlot(QWidget* parent) : QCustomPlot(parent) {
    // The base class has queued a replot into its buffers.
    QCoreApplication::removePostedEvents(this, QEvent::MetaCall);
    mReplotQueued = false;
    setAttribute(Qt::WA_OpaquePaintEvent);
}

void LivePlot::refresh() {
    setBufferDevicePixelRatio(devicePixelRatioF());
    if (m_isBuffered)
        replot(rpQueuedReplot);
    else
        update();
}

void LivePlot::refreshOverlay(bool isShown) {
    const bool wasBuffered = std::exchange(m_isBuffered, isShown);
    if (isShown && wasBuffered)
        layer(QStringLiteral("overlay"))->replot();
    else if (isShown)
        replot(rpQueuedRefresh);
    else if (wasBuffered)
        update();
}

void LivePlot::paintEvent(QPaintEvent* event) {
    if (m_isBuffered)
        return QCustomPlot::paintEvent(event);
    QCPPainter painter(this);
    painter.fillRect(rect(), mBackgroundBrush);
    draw(&painter);
}

void LivePlot::resizeEvent(QResizeEvent* event) {
    if (m_isBuffered)
        QCustomPlot::resizeEvent(event);
    else
        setViewport(rect());
}

} // namespace epure
