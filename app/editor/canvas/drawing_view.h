#pragma once

#include "app/editor/session/background_job.h"
#include "app/exports/drawing/drawing_sheet.h"

#include <QWidget>

class QLabel;
class QPushButton;

namespace epure {

class Session;

/// The working drawing, laid out again after each change while visible. The wheel zooms; a drag pans.
class DrawingView : public QWidget {
public:
    explicit DrawingView(Session& session, QWidget* parent = nullptr);

    /// The last sheet that was laid out successfully.
    [[nodiscard]] const std::optional<DrawingSheet>& sheet() const { return m_sheet; }

    /// Zooms about the middle of the view; a factor of 0 shows the whole sheet.
    void zoomBy(double factor) { zoomAt(rect().center(), factor); }

protected:
    void paintEvent(QPaintEvent* event) override;
    void showEvent(QShowEvent* event) override;
    void wheelEvent(QWheelEvent* event) override;
    void mousePressEvent(QMouseEvent* event) override;
    void mouseMoveEvent(QMouseEvent* event) override;
    void mouseDoubleClickEvent(QMouseEvent* event) override;
    void keyPressEvent(QKeyEvent* event) override;

private:
    void refresh();
    void take(const Result<DrawingSheet>& sheet);
    [[nodiscard]] QTransform sheetToScreen() const;
    void zoomAt(QPointF point, double factor);
    void panBy(QPointF pixels);

    const Session& m_session;
    QLabel* m_message;
    QPushButton* m_design;
    std::optional<DrawingSheet> m_sheet;
    bool m_isStale = false;
    double m_zoom = 1;
    /// The point of the sheet that is in the middle of the view.
    QPointF m_centre = QRectF({}, sheetSize).center();
    QPointF m_grabbed;
    BackgroundJob<Result<DrawingSheet>> m_layout;
};

} // namespace epure
