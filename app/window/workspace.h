#pragma once

#include <QWidget>

class QSplitter;
class QTabWidget;

namespace epure {

class Canvas;
class Inspector;
class Session;
class StatusLine;
class ViewOptions;

/// The inside of the window: the inspector, the figure and the results side by side, over the status line.
class Workspace : public QWidget {
public:
    Workspace(Session& session, ViewOptions& options, QWidget* parent = nullptr);

    [[nodiscard]] Canvas& canvas() const { return *m_canvas; }
    [[nodiscard]] Inspector& inspector() const { return *m_inspector; }
    [[nodiscard]] StatusLine& statusLine() const { return *m_statusLine; }

    /// Shows the worked solution in place of the tables, or the reverse.
    void toggleWorking();

private:
    void fitSidePane();
    void goToProblem();

    Session& m_session;
    QSplitter* m_columns;
    Inspector* m_inspector;
    Canvas* m_canvas;
    QTabWidget* m_side;
    StatusLine* m_statusLine;
};

} // namespace epure
