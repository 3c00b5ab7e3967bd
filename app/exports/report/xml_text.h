#pragma once

#include <QList>
#include <QString>

namespace epure {

/// Escapes text for XML or HTML content or attributes, and drops the characters that XML forbids.
[[nodiscard]] inline QString xmlText(const QString& text) {
    QString clean;
    for (const char32_t character : text.toUcs4())
        clean += character < 0x20 || QChar::isNonCharacter(character) ? QString(u' ')
                                                                      : QString::fromUcs4(&character, 1);
    return clean.toHtmlEscaped();
}

} // namespace epure
