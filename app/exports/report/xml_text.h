#pragma once

#include <QList>
#include <QString>

namespace epure {

/// The text as the content or an attribute of an XML or HTML element, without the characters that XML
/// forbids.
[[nodiscard]] inline QString xmlText(const QString& text) {
    QString clean;
    for (const char32_t character : text.toUcs4())
        clean += character < 0x20 || QChar::isNonCharacter(character) ? QString(u' ')
                                                                      : QString::fromUcs4(&character, 1);
    return clean.toHtmlEscaped();
}

} // namespace epure
