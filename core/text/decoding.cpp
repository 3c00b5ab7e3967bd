#include "core/text/decoding.h"

#include <QStringDecoder>

namespace epure {

QString decodeText(const QByteArray& bytes) {
    std::optional<QStringConverter::Encoding> marked = QStringConverter::encodingForData(bytes);
    if (!marked && bytes.size() >= 2 && (bytes[0] == '\0') != (bytes[1] == '\0'))
        marked = bytes[0] == '\0' ? QStringConverter::Utf16BE : QStringConverter::Utf16LE;
    QStringDecoder unicode(marked.value_or(QStringConverter::Utf8));
    QString text = unicode.decode(bytes);
    if (marked || !unicode.hasError())
        return text;
    QStringDecoder cyrillic("windows-1251");
    return cyrillic.isValid() ? QString(cyrillic.decode(bytes)) : text;
}

} // namespace epure
