#pragma once

#include <QWidget>

class QSplitter;

namespace epure {

class Canvas;
class Inspector;
class Session;
class StatusLine;
class ViewOptions;

/// The inside of the window: the inspector, the figure and the results side by side, over the status line.
class Workspace : public QWidget {
public:
    Workspace(Session& session, const ViewOptions& options, QWidget* parent = nullptr);

    [[nodiscard]] Canvas& canvas() const { return *m_canvas; }
    [[nodiscard]] Inspector& inspector() const { return *m_inspector; }
    [[nodiscard]] StatusLine& statusLine() const { return *m_statusLine; }

private:
    void goToProblem();

    Session& m_session;
    QSplitter* m_columns;
    Inspector* m_inspector;
    Canvas* m_canvas;
    StatusLine* m_statusLine;
};

} // namespace epure
