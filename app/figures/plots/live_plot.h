#pragma once

#include <qcustomplot.h>

namespace epure {

/// A plot that paints straight into its window. Clearing and blending QCustomPlot's buffers takes a fifth of
/// a frame, and pays only while a cursor moves over a figure that stays the same.
class LivePlot : public QCustomPlot {
public:
    explicit LivePlot(QWidget* parent);

    /// Shows the present layers at the next turn of the event loop.
    void refresh();

    /// With `isShown`, only the layer "overlay" is redrawn, over a buffer of the other layers.
    void refreshOverlay(bool isShown);

protected:
    void paintEvent(QPaintEvent* event) override;
    void resizeEvent(QResizeEvent* event) override;

private:
    bool m_isBuffered = false;
};

} // namespace epure
