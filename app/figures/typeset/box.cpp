#include "app/figures/typeset/box.h"

#include <QPainter>

namespace epure {
namespace {

constexpr double smallShare = 0.7;

} // namespace

void Box::place(const Box& other, QPointF at) {
    for (const Piece& piece : other.pieces)
        pieces.push_back({piece.at + at, piece.text, piece.letters});
    for (const QPolygonF& stroke : other.strokes)
        strokes.push_back(stroke.translated(at));
    width = std::max(width, at.x() + other.width);
    ascent = std::max(ascent, other.ascent - at.y());
    descent = std::max(descent, other.descent + at.y());
}

BookType::BookType(int pixelSize) : m_size(pixelSize) {
    for (std::size_t index = 0; index < m_faces.size(); ++index) {
        const auto letters = static_cast<Letters>(index);
        QFont font = installedFont(
            {QStringLiteral("Times New Roman"), QStringLiteral("Liberation Serif"), QStringLiteral("Times")},
            QFont::Serif, letters >= Letters::SmallUpright ? qRound(pixelSize * smallShare) : pixelSize);
        font.setItalic(letters == Letters::Italic || letters == Letters::SmallItalic);
        font.setBold(letters == Letters::Bold);
        m_faces[index] = Typeface(font);
    }
}

Box BookType::set(const QString& text, Letters letters) const {
    const Typeface& face = m_faces[static_cast<std::size_t>(letters)];
    const double size = face.font().pixelSize();
    return {face.widthOf(text), 0.74 * size, 0.24 * size, {{{}, text, letters}}};
}

void BookType::paint(QPainter& painter, const Box& box, QPointF origin) const {
    for (const Box::Piece& piece : box.pieces) {
        painter.setFont(m_faces[static_cast<std::size_t>(piece.letters)].font());
        painter.drawText(origin + piece.at, piece.text);
    }
    painter.setPen(QPen(painter.pen().color(), m_size / 20, Qt::SolidLine, Qt::FlatCap, Qt::RoundJoin));
    for (const QPolygonF& stroke : box.strokes)
        painter.drawPolyline(stroke.translated(origin));
}

} // namespace epure
