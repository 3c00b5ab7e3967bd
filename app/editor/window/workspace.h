#pragma once

#include <QWidget>

class QSplitter;
class QTabWidget;

namespace epure {

class Canvas;
class DrawingView;
class GivenPanel;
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

    enum class SidePane : std::uint8_t { Results, Working, Answers };
    [[nodiscard]] SidePane side() const;
    void showSide(SidePane pane);
    /// Goes back to the results if the pane is in view already.
    void toggleSide(SidePane pane);
    /// Turns to the parameters, if the document has any.
    void showGiven();

    /// Both act on the figure or the drawing, whichever is in view.
    void zoomBy(double factor);
    void showWhole();

protected:
    bool focusNextPrevChild(bool next) override;

private:
    void fitSidePane();
    void showForm();
    void goToProblem();

    Session& m_session;
    QSplitter* m_columns;
    QTabWidget* m_input;
    Inspector* m_inspector;
    GivenPanel* m_given;
    Canvas* m_canvas;
    DrawingView* m_drawing;
    QTabWidget* m_side;
    StatusLine* m_statusLine;
};

} // namespace epure
