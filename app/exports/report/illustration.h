#pragma once

#include "app/exports/report/report.h"

namespace epure {

/// A figure of a worked solution, laid out for the width of a page.
struct Illustration {
    /// A picture, moved down by so many pixels.
    struct Layer {
        Picture picture;
        double drop = 0;
    };

    std::vector<Layer> layers;
    QSizeF size;

    void paint(QPainter& painter) const;

    /// Less than 1 for a figure that is too tall for a page.
    [[nodiscard]] double scaleOnPage() const;
    /// At 300 dpi.
    [[nodiscard]] QByteArray png() const;
};

[[nodiscard]] Illustration illustrate(const block::Figure& figure, const Working& working,
                                      const FigureStyle& style);

} // namespace epure
