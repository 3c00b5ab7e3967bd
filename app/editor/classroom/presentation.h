#pragma once

#include "app/editor/session/session.h"
#include "app/figures/plots/figure_layout.h"
#include "core/classroom/slides.h"

#include <QWidget>

namespace epure {

class Canvas;
class CutStrip;
class FormulaStrip;
class ViewOptions;

/// The solution on the whole screen, a step at a time. The scheme stays live.
class Presentation : public QWidget {
public:
    Presentation(Session& session, ViewOptions& options, QWidget* parent);

    [[nodiscard]] Canvas& canvas() const { return *m_canvas; }

protected:
    void keyPressEvent(QKeyEvent* event) override;
    void resizeEvent(QResizeEvent* event) override;

private:
    void makeSlides();
    void showSlide();
    void reveal(FigureContent& content) const;
    [[nodiscard]] double magnification() const;

    Session& m_session;
    ViewOptions& m_options;
    std::vector<Slide> m_slides;
    std::size_t m_index = 0;
    Scheme m_scheme;
    Canvas* m_canvas = nullptr;
    FormulaStrip* m_formulas;
    CutStrip* m_cutStrip;
};

} // namespace epure
