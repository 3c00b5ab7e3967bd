#pragma once

#include "app/figures/plots/figure_layout.h"

#include <memory>

class QCPGraph;
class QWidget;

namespace epure {

class LivePlot;
class PictureLayer;

/// Shows a figure in a QCustomPlot: one graph for each diagram, named by its key, among layers of pictures.
class FigurePlot {
public:
    /// The plot is a child widget that leaves the mouse and the keys to its parent.
    explicit FigurePlot(QWidget* parent);
    ~FigurePlot();
    FigurePlot(const FigurePlot&) = delete;
    FigurePlot(FigurePlot&&) = delete;
    FigurePlot& operator=(const FigurePlot&) = delete;
    FigurePlot& operator=(FigurePlot&&) = delete;

    /// Lays the content out at this size; it is painted at the next turn of the event loop.
    void display(const FigureContent& content, QSize size);
    /// Everything is laid out in a proportionally smaller area, and drawn this many times larger.
    void setMagnification(double magnification) { m_magnification = magnification; }
    [[nodiscard]] double magnification() const { return m_magnification; }
    /// Replaces what lies over the figure, without drawing the figure again.
    void setOverlay(Picture overlay);

    [[nodiscard]] const FigureLayout& layout() const { return m_layout; }
    [[nodiscard]] const Lettering& lettering() const { return m_lettering; }

private:
    void matchGraphCount(std::size_t count);
    void fillGraph(QCPGraph& graph, const PlacedDiagram& diagram) const;

    Lettering m_lettering;
    FigureLayout m_layout;
    QSize m_size;
    double m_magnification = 1;
    std::unique_ptr<LivePlot> m_plot;
    // Owned by the plot.
    PictureLayer* m_under = nullptr;
    PictureLayer* m_over = nullptr;
    PictureLayer* m_margin = nullptr;
    PictureLayer* m_overlay = nullptr;
};

} // namespace epure
