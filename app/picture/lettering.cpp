#include "app/picture/lettering.h"

#include <QFontInfo>
#include <QFontMetricsF>
#include <QPainter>

#include <algorithm>

namespace epure {
namespace {

// In parts of the font's size.
constexpr double baseline = 0.82;
constexpr double subscriptDrop = 0.22;
constexpr double subscriptSize = 0.76;

QFont figureFont(int pixelSize) {
    QFont font;
    // The same metrics under three names, and a report's reader is sure to have one of them.
    font.setFamilies(
        {QStringLiteral("Arial"), QStringLiteral("Liberation Sans"), QStringLiteral("Helvetica")});
    font.setStyleHint(QFont::SansSerif);
    font.setPixelSize(pixelSize);
    return font;
}

} // namespace

Lettering::Lettering(int pixelSize) : Lettering(figureFont(pixelSize)) {}

Lettering::Lettering(QFont font) : m_pixelSize(QFontInfo(font).pixelSize()) {
    font.setHintingPreference(QFont::PreferVerticalHinting);
    for (Typeface& face : m_faces)
        face.font = font;
    m_faces[static_cast<std::size_t>(Face::Italic)].font.setItalic(true);
    m_faces[static_cast<std::size_t>(Face::Subscript)].font.setPixelSize(qRound(m_pixelSize * subscriptSize));
    m_faces[static_cast<std::size_t>(Face::Bold)].font.setBold(true);
}

double Lettering::width(const Run& run) const {
    const Typeface& face = m_faces[static_cast<std::size_t>(run.face)];
    if (const auto known = face.widths.constFind(run.text); known != face.widths.constEnd())
        return *known;
    if (face.widths.size() > 2000)
        face.widths.clear();
    return *face.widths.insert(run.text, QFontMetricsF(face.font).horizontalAdvance(run.text));
}

QSizeF Lettering::size(const RichText& text) const {
    double total = 0;
    for (const Run& run : text.runs)
        total += width(run);
    const bool hasSubscript = std::ranges::find(text.runs, Face::Subscript, &Run::face) != text.runs.end();
    return {total, m_pixelSize * (hasSubscript ? 1.18 : 1.0)};
}

void Lettering::draw(QPainter& painter, QPointF topLeft, const RichText& text) const {
    QPointF pen = topLeft + QPointF(0, baseline * m_pixelSize);
    for (const Run& run : text.runs) {
        painter.setFont(m_faces[static_cast<std::size_t>(run.face)].font);
        painter.drawText(pen + QPointF(0, run.face == Face::Subscript ? subscriptDrop * m_pixelSize : 0),
                         run.text);
        pen.rx() += width(run);
    }
}

} // namespace epure
