#include "app/figures/picture/typeface.h"

#include <QFontDatabase>
#include <QFontMetricsF>

#include <algorithm>

namespace epure {

Typeface::Typeface(const QFont& font) : m_font(font) {
    m_font.setHintingPreference(QFont::PreferVerticalHinting);
}

double Typeface::widthOf(const QString& text) const {
    if (const auto known = m_widths.constFind(text); known != m_widths.constEnd())
        return *known;
    if (m_widths.size() > 10000)
        m_widths.clear();
    return *m_widths.insert(text, QFontMetricsF(m_font).horizontalAdvance(text));
}

QFont installedFont(const QStringList& families, QFont::StyleHint otherwise, int pixelSize) {
    static const QStringList installed = QFontDatabase::families();
    const auto found =
        std::ranges::find_if(families, [](const QString& family) { return installed.contains(family); });
    QFont font;
    font.setFamilies(found == families.end() ? families : QStringList{*found});
    font.setStyleHint(otherwise);
    font.setPixelSize(pixelSize);
    return font;
}

} // namespace epure
