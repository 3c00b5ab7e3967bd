#include "app/figures/plots/figure_plot.h"

#include "app/figures/plots/live_plot.h"

namespace epure {

/// Paints a picture on one of the plot's layers.
class PictureLayer : public QCPLayerable {
public:
    PictureLayer(QCustomPlot* plot, const QString& layerName, const Lettering& lettering)
        : QCPLayerable(plot, layerName), m_lettering(lettering) {}

    void setPicture(Picture picture, const QRectF& clip, double magnification) {
        m_picture = std::move(picture);
        m_clip = QTransform::fromScale(magnification, magnification).mapRect(clip).toRect();
        m_magnification = magnification;
    }

protected:
    // The plot moves every clip up by a pixel.
    [[nodiscard]] QRect clipRect() const override { return m_clip.translated(0, 1); }
    void applyDefaultAntialiasingHint(QCPPainter* painter) const override { painter->setAntialiasing(true); }
    void draw(QCPPainter* painter) override {
        painter->scale(m_magnification, m_magnification);
        m_picture.paint(*painter, m_lettering, m_magnification == 1 ? Device::Screen : Device::Export);
    }

private:
    const Lettering& m_lettering;

    Picture m_picture;
    QRect m_clip;
    double m_magnification = 1;
};

FigurePlot::FigurePlot(QWidget* parent) : m_plot(std::make_unique<LivePlot>(parent)) {
    m_plot->plotLayout()->clear();
    m_plot->setAutoAddPlottableToLegend(false);
    m_plot->setAttribute(Qt::WA_TransparentForMouseEvents);
    m_plot->setFocusPolicy(Qt::NoFocus);
    // On a screen, a curve is smoothed several times faster piece by piece than as one outline.
    m_plot->setPlottingHint(QCP::phFastPolylines);

    // The graphs are on the layer "main", between "grid" and "axes".
    m_under = new PictureLayer(m_plot.get(), QStringLiteral("grid"), m_lettering);
    m_over = new PictureLayer(m_plot.get(), QStringLiteral("axes"), m_lettering);
    m_margin = new PictureLayer(m_plot.get(), QStringLiteral("axes"), m_lettering);
    m_overlay = new PictureLayer(m_plot.get(), QStringLiteral("overlay"), m_lettering);
}

FigurePlot::~FigurePlot() = default;

void FigurePlot::matchGraphCount(std::size_t count) {
    while (std::cmp_greater(m_plot->graphCount(), count)) {
        const QCPAxisRect* rect = m_plot->graph()->keyAxis()->axisRect();
        m_plot->removeGraph(m_plot->graph());
        delete rect;
    }
    while (std::cmp_less(m_plot->graphCount(), count)) {
        // Placed by hand and not by the plot's layout, so that it meets the scheme to the pixel.
        auto* rect = new QCPAxisRect(m_plot.get(), false);
        rect->setMargins({});
        QCPAxis* along = rect->addAxis(QCPAxis::atBottom);
        QCPAxis* across = rect->addAxis(QCPAxis::atLeft);
        along->setVisible(false);
        across->setVisible(false);
        QCPGraph* graph = m_plot->addGraph(along, across);
        graph->setAdaptiveSampling(false);
    }
}

void FigurePlot::fillGraph(QCPGraph& graph, const PlacedDiagram& diagram) const {
    const Band& band = diagram.layout.band;
    const double k = m_magnification;
    const QRect area = QTransform::fromScale(k, k).mapRect(band.area).toRect();
    graph.setName(QLatin1String(diagram.quantity->key));
    graph.keyAxis()->axisRect()->setOuterRect(area);
    graph.keyAxis()->setRange(m_layout.scale.z(area.left() / k),
                              m_layout.scale.z((area.left() + area.width()) / k));
    graph.valueAxis()->setRange(band.value(area.bottom() / k),
                                band.value((area.bottom() - area.height()) / k));
    graph.valueAxis()->setRangeReversed(band.pixelsPerUnit < 0);

    QVector<QCPGraphData> data;
    data.reserve(static_cast<qsizetype>(diagram.layout.outline.size()));
    for (const CurvePoint& point : diagram.layout.outline)
        data.push_back({point.z, point.value});
    // Sorting would swap the two points of a jump.
    graph.data()->set(data, /*alreadySorted=*/true);

    graph.setPen(QPen(diagram.ink, 1.6 * k, Qt::SolidLine, Qt::SquareCap, Qt::BevelJoin));
}

void FigurePlot::display(const FigureContent& content, QSize size) {
    m_size = size;
    m_layout = layOutFigure(content, size / m_magnification, m_lettering);
    matchGraphCount(m_layout.diagrams.size());
    for (int index = 0; const PlacedDiagram& diagram : m_layout.diagrams)
        fillGraph(*m_plot->graph(index++), diagram);
    m_under->setPicture(m_layout.underCurves(), m_layout.plotArea, m_magnification);
    m_over->setPicture(m_layout.overCurves(), m_layout.plotArea.united(m_layout.schemeArea), m_magnification);
    m_margin->setPicture(m_layout.margin, {{}, size / m_magnification}, m_magnification);
    m_plot->setBackground(content.inks.paper);
    m_plot->resize(size);
    m_plot->refresh();
}

void FigurePlot::setOverlay(Picture overlay) {
    const bool isShown = !overlay.isEmpty();
    m_overlay->setPicture(std::move(overlay), {{}, m_size / m_magnification}, m_magnification);
    m_plot->refreshOverlay(isShown);
}

} // namespace epure
