#pragma once

#include "app/figures/picture/lettering.h"

#include <QTimer>
#include <QWidget>

namespace epure {

class Session;
class ViewOptions;

/// The line under the figure. It shows what is wrong with the input, or else the values at the cursor, a
/// notice or a hint. It is always there, so a message never moves the figure.
class StatusLine : public QWidget {
    Q_OBJECT

public:
    StatusLine(const Session& session, const ViewOptions& options, QWidget* parent = nullptr);

    [[nodiscard]] QString text() const;
    void showReadings(const RichText& readings);
    /// Shows an error in input that has not reached the document; an empty message clears it.
    void showComplaint(const QString& message);
    /// For a few seconds.
    void showNotice(const QString& notice);

signals:
    void problemClicked();

protected:
    void paintEvent(QPaintEvent* event) override;
    void resizeEvent(QResizeEvent* event) override;
    void mousePressEvent(QMouseEvent* event) override;

private:
    void refresh();
    [[nodiscard]] QRect textArea() const;

    const Session& m_session;
    const ViewOptions& m_options;
    Lettering m_lettering;
    RichText m_readings;
    QString m_complaint;
    QString m_problem;
    /// The text at the last refresh, kept so that a drag does not repaint an unchanged line.
    QString m_painted;
    QString m_notice;
    QTimer m_noticeTimer;
};

} // namespace epure
