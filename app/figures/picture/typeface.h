#pragma once

#include <QFont>
#include <QHash>

namespace epure {

/// A font that caches text widths. The widths are unhinted, so a layout holds at any scale and on any device.
class Typeface {
public:
    Typeface() = default;
    explicit Typeface(const QFont& font);

    [[nodiscard]] const QFont& font() const { return m_font; }
    [[nodiscard]] double widthOf(const QString& text) const;

private:
    QFont m_font;
    mutable QHash<QString, double> m_widths;
};

/// A font in the first of these families that is installed. Asking Qt for a missing family makes it sort
/// every font of the system, for each size and style.
[[nodiscard]] QFont installedFont(const QStringList& families, QFont::StyleHint otherwise, int pixelSize);

} // namespace epure
