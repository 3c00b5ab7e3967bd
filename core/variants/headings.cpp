#include "core/variants/headings.h"

#include <QRegularExpression>

namespace epure {
namespace {

QString looseSpelling(const QString& name) {
    const QString cyrillic = QStringLiteral("авеікмнорстух");
    const QString latin = QStringLiteral("abeikmhopctyx");
    QString loose = name.normalized(QString::NormalizationForm_KC).toLower().remove(u'_').remove(u' ');
    for (QChar& letter : loose)
        if (const qsizetype index = cyrillic.indexOf(letter); index >= 0)
            letter = latin[index];
    return loose;
}

} // namespace

HeadingReader::HeadingReader(const Document& document) : m_document(document) {
    for (const Parameter& parameter : document.parameters()) {
        const QString loose = looseSpelling(parameter.name);
        m_loosely[loose] = m_loosely.contains(loose) ? QString() : parameter.name;
    }
}

QString HeadingReader::parameterNamed(const QString& written) const {
    const QString plain = written.normalized(QString::NormalizationForm_KC);
    return m_document.parameter(plain) ? plain : m_loosely.value(looseSpelling(written));
}

std::optional<ColumnHeading> HeadingReader::read(const QString& cell) const {
    static const QRegularExpression shape(QStringLiteral(R"(\A([^,(\[]*?)\s*(?:[,(\[]\s*(.*?)[)\]]?)?\z)"));
    if (cell.size() > 80 || !cell.front().isLetter())
        return std::nullopt;
    const QRegularExpressionMatch match = shape.match(cell);
    const QStringList words = match.captured(1).split(u' ');
    for (const QString& written : {match.captured(1), words.back()})
        if (const QString name = parameterNamed(written); !name.isEmpty())
            return ColumnHeading{name, match.captured(2)};
    if (const QString name = parameterNamed(words.front());
        words.size() == 2 && !name.isEmpty() && parseAmount(QStringLiteral("1 ") + words.back()))
        return ColumnHeading{name, words.back()};
    return std::nullopt;
}

} // namespace epure
