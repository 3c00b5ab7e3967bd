#pragma once

#include "app/figures/picture/rich_text.h"
#include "app/figures/picture/typeface.h"

#include <QPolygonF>

#include <array>

class QPainter;

namespace epure {

enum class Letters : std::uint8_t { Upright, Italic, Bold, SmallUpright, SmallItalic };

/// Text and strokes around a point of the baseline, in pixels of 1/96 inch.
struct Box {
    struct Piece {
        QPointF at;
        QString text;
        Letters letters;
    };

    double width = 0;
    double ascent = 0;
    double descent = 0;
    std::vector<Piece> pieces{};
    std::vector<QPolygonF> strokes{};

    [[nodiscard]] double height() const { return ascent + descent; }
    /// Puts the other box's origin at this point, and grows to hold it.
    void place(const Box& other, QPointF at);
    void append(const Box& other, double drop = 0) { place(other, {width, drop}); }
};

/// The serif type of reports at one size.
class BookType {
public:
    /// 16 pixels are 12 pt.
    explicit BookType(int pixelSize = 16);

    [[nodiscard]] double size() const { return m_size; }
    [[nodiscard]] Box set(const QString& text, Letters letters = Letters::Upright) const;
    /// Paints with the colour of the painter's pen.
    void paint(QPainter& painter, const Box& box, QPointF origin) const;

private:
    double m_size;
    std::array<Typeface, 5> m_faces;
};

} // namespace epure
