#include "core/text/decoding.h"

#include <QStringDecoder>
#include <algorithm>

namespace epure {

namespace {

/// Qt knows this code page only where it is built with ICU, and on Windows it often is not.
QString fromWindows1251(const QByteArray& bytes) {
    // From 0x80 to 0xBF; the Russian alphabet follows.
    constexpr std::u16string_view signs =
        u"ЂЃ‚ѓ„…†‡€‰Љ‹ЊЌЋЏђ‘’“”•–—\ufffd™љ›њќћџ\u00a0ЎўЈ¤Ґ¦§Ё©Є«¬\u00ad®Ї°±Ііґµ¶·ё№є»јЅѕї";
    static_assert(signs.size() == 64);
    QString text;
    text.reserve(bytes.size());
    for (const char byte : bytes) {
        const auto code = static_cast<unsigned char>(byte);
        if (code < 0x80)
            text += QLatin1Char(byte);
        else
            text += code < 0xC0 ? QChar(signs[code - 0x80U]) : QChar(u'А' + (code - 0xC0));
    }
    return text;
}

} // namespace

QString decodeText(const QByteArray& bytes) {
    std::optional<QStringConverter::Encoding> marked = QStringConverter::encodingForData(bytes);
    if (!marked && bytes.size() >= 2 && (bytes[0] == '\0') != (bytes[1] == '\0'))
        marked = bytes[0] == '\0' ? QStringConverter::Utf16BE : QStringConverter::Utf16LE;
    QStringDecoder unicode(marked.value_or(QStringConverter::Utf8));
    QString text = unicode.decode(bytes);
    // Windows-1251 hardly ever forms a valid UTF-8 sequence, so a text with more valid sequences than errors
    // is damaged UTF-8.
    const qsizetype errors = text.count(QChar::ReplacementCharacter);
    if (marked || !unicode.hasError() ||
        std::ranges::count_if(text, [](QChar each) { return each.unicode() > 127; }) > 2 * errors)
        return text;
    return fromWindows1251(bytes);
}

} // namespace epure
