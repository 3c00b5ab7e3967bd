#include "app/figures/picture/lettering.h"

#include <QFontInfo>
#include <QPainter>

#include <algorithm>

namespace epure {
namespace {

// In parts of the font's size.
constexpr double baseline = 0.82;
constexpr double subscriptDrop = 0.22;
constexpr double subscriptSize = 0.76;

} // namespace

QStringList figureFamilies() {
    return {QStringLiteral("Arial"), QStringLiteral("Liberation Sans"), QStringLiteral("Helvetica")};
}

Lettering::Lettering(int pixelSize)
    : Lettering(installedFont(figureFamilies(), QFont::SansSerif, pixelSize)) {}

Lettering::Lettering(QFont font)
    : m_pixelSize(font.pixelSize() > 0 ? font.pixelSize() : QFontInfo(font).pixelSize()) {
    // Symbols and numbers gain nothing from shaping, which takes longer than drawing them.
    font.setStyleStrategy(QFont::PreferNoShaping);
    for (const Face face : {Face::Upright, Face::Italic, Face::Subscript, Face::Bold}) {
        QFont own = font;
        own.setItalic(face == Face::Italic);
        own.setBold(face == Face::Bold);
        if (face == Face::Subscript)
            own.setPixelSize(qRound(m_pixelSize * subscriptSize));
        m_faces[static_cast<std::size_t>(face)] = Typeface(own);
    }
}

QSizeF Lettering::size(const RichText& text) const {
    double total = 0;
    for (const Run& run : text.runs)
        total += faceOf(run).widthOf(run.text);
    const bool hasSubscript = std::ranges::find(text.runs, Face::Subscript, &Run::face) != text.runs.end();
    return {total, m_pixelSize * (hasSubscript ? 1.18 : 1.0)};
}

void Lettering::draw(QPainter& painter, QPointF topLeft, const RichText& text) const {
    QPointF pen = topLeft + QPointF(0, baseline * m_pixelSize);
    for (const Run& run : text.runs) {
        painter.setFont(faceOf(run).font());
        painter.drawText(pen + QPointF(0, run.face == Face::Subscript ? subscriptDrop * m_pixelSize : 0),
                         run.text);
        pen.rx() += faceOf(run).widthOf(run.text);
    }
}

} // namespace epure
