#pragma once

#include "app/exports/report/galley.h"

#include <QAbstractScrollArea>

namespace epure {

class Session;
class ViewOptions;

/// The worked solution as one column of steps. It is made anew only while it is seen and the document has
/// settled. Choosing a step, by a click or the arrow keys, points at its element or section in the figure.
class WorkingPane : public QAbstractScrollArea {
public:
    WorkingPane(Session& session, const ViewOptions& options, QWidget* parent = nullptr);

    /// What is shown, which lags behind the document during a gesture.
    [[nodiscard]] const std::optional<Working>& working() const { return m_working; }
    /// Scrolls to the block at this index of the working, and says where in the viewport it is.
    QPoint reveal(std::size_t block);

protected:
    void paintEvent(QPaintEvent* event) override;
    void resizeEvent(QResizeEvent* event) override;
    void showEvent(QShowEvent* event) override;
    void changeEvent(QEvent* event) override;
    void mousePressEvent(QMouseEvent* event) override;
    void keyPressEvent(QKeyEvent* event) override;

private:
    void catchUp();
    void layOut();
    void choose(std::size_t slice);
    void scrollTo(std::size_t slice);
    [[nodiscard]] std::size_t sliceAt(double y) const;
    /// The range of slices selected together with `slice`: those in its step that point at the same thing.
    [[nodiscard]] std::pair<std::size_t, std::size_t> groupOf(std::size_t slice) const;

    Session& m_session;
    const ViewOptions& m_options;
    BookType m_type{15};
    std::optional<Working> m_working;
    bool m_isStale = true;
    std::vector<Slice> m_galley;
    /// The top of each slice, followed by the bottom of the last slice.
    std::vector<double> m_tops;
    std::optional<std::size_t> m_chosen;
};

} // namespace epure
