#pragma once

#include "app/figures/picture/rich_text.h"
#include "app/figures/picture/typeface.h"

#include <QRectF>

#include <array>

class QPainter;

namespace epure {

/// Three names for one typeface design; whoever opens a report is sure to have one of them.
[[nodiscard]] QStringList figureFamilies();

/// Measures and draws rich text.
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
    [[nodiscard]] const Typeface& faceOf(const Run& run) const {
        return m_faces[static_cast<std::size_t>(run.face)];
    }

    std::array<Typeface, 4> m_faces;
    double m_pixelSize;
};

} // namespace epure
