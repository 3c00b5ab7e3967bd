#include "core/text/decoding.h"

#include <QStringDecoder>
#include <algorithm>

namespace epure {

QString decodeText(const QByteArray& bytes) {
    std::optional<QStringConverter::Encoding> marked = QStringConverter::encodingForData(bytes);
    if (!marked && bytes.size() >= 2 && (bytes[0] == '\0') != (bytes[1] == '\0'))
        marked = bytes[0] == '\0' ? QStringConverter::Utf16BE : QStringConverter::Utf16LE;
    QStringDecoder unicode(marked.value_or(QStringConverter::Utf8));
    QString text = unicode.decode(bytes);
    // Windows-1251 hardly ever forms a valid sequence, so a text with more of those than errors is damaged
    // UTF-8.
    const qsizetype errors = text.count(QChar::ReplacementCharacter);
    if (marked || !unicode.hasError() ||
        std::ranges::count_if(text, [](QChar each) { return each.unicode() > 127; }) > 2 * errors)
        return text;
    QStringDecoder cyrillic("windows-1251");
    return cyrillic.isValid() ? QString(cyrillic.decode(bytes)) : text;
}

} // namespace epure
