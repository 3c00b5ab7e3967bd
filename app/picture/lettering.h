#pragma once

#include "app/picture/rich_text.h"

#include <QFont>
#include <QHash>
#include <QRectF>

#include <array>

class QPainter;

namespace epure {

/// Measures and draws rich text. Its widths are unhinted, so a layout holds at any scale and on any device.
class Lettering {
public:
    /// In the typeface of figures.
    explicit Lettering(int pixelSize = 13);
    explicit Lettering(QFont font);

    /// From the top of a capital to the foot of a comma or a subscript.
    [[nodiscard]] QSizeF size(const RichText& text) const;
    /// Draws with the painter's pen.
    void draw(QPainter& painter, QPointF topLeft, const RichText& text) const;

private:
    struct Typeface {
        QFont font;
        mutable QHash<QString, double> widths;
    };

    [[nodiscard]] double width(const Run& run) const;

    std::array<Typeface, 4> m_faces;
    double m_pixelSize;
};

} // namespace epure
