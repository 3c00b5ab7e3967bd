#include "core/variants/layout/table_targets.h"

#include "core/document/choice_columns.h"
#include "core/document/reading/reader.h"
#include "core/document/reading/spelling.h"
#include "core/variants/layout/table_words.h"

#include <QRegularExpression>

namespace epure {
namespace {

/// 0 if the text is no number of a scheme.
int schemeNumberIn(const QString& text) {
    static const QRegularExpression trimming(
        QStringLiteral(R"(\A(?:СХЕМА|SCHEME|РИС\.?|FIG\.?)?\s*№?\s*|[.,]0*\z)"));
    const QString plain =
        reading::withoutLookAlikes(text.toUpper().remove(trimming).normalized(QString::NormalizationForm_KC))
            .replace(u'І', u'I');
    if (plain.toInt() > 0)
        return plain.toInt();
    const QStringList tens = QStringLiteral(",X,XX,XXX,XL,L").split(u',');
    const QStringList ones = QStringLiteral(",I,II,III,IV,V,VI,VII,VIII,IX").split(u',');
    for (int number = 1; number < 10 * tens.size(); ++number)
        if (plain == tens[number / 10] + ones[number % 10])
            return number;
    return 0;
}

/// Reduces «Сталь 40Х, 240 НВ» and "40X-240" to the same text.
QString plainOption(const QString& text) {
    static const QRegularExpression idle(QStringLiteral(R"(СТАЛЬ|STEEL|[HН][BВ]|(?<=СТ)[. ]+)"));
    static const QRegularExpression gap(QStringLiteral(R"([^\p{L}\p{N}]+)"));
    return reading::withoutLookAlikes(text.toUpper().remove(idle)).split(gap, Qt::SkipEmptyParts).join(u'-');
}

QStringList spellingsOf(const Option& option) {
    return {plainOption(QLatin1String(option.key)), plainOption(QString::fromUtf8(option.alias)),
            plainOption(option.label.translated()),
            plainOption(QString::fromUtf8(QByteArrayView(option.label.source())))};
}

} // namespace

TableTargets::TableTargets(const SchemeSet& set)
    : m_set(set), m_headings(set.document()), m_gauges(set.gauges()) {}

QString TableTargets::parameterNames() const {
    QStringList names;
    for (const Parameter& parameter : document().parameters())
        names.push_back(parameter.name);
    return names.join(QStringLiteral(", "));
}

std::optional<reading::Reading> TableTargets::unitOf(const QString& parameter, const QString& unit) const {
    const Unit wanted = gaugeOf(parameter).unit;
    const Result<reading::Reading> one =
        isUnit(unit)
            ? reading::read(oneOfUnit(unit), wanted == Unit::None ? std::nullopt : std::optional(wanted))
            : Error();
    return one && one->value.unit ? std::optional(*one) : std::nullopt;
}

std::optional<ChoiceColumn> TableTargets::choiceNamed(const QString& heading) const {
    if (isSchemeTitle(heading))
        return ChoiceColumn();
    const QStringList keys = choiceKeysOf(heading) << heading.toLower();
    for (const ChoiceColumn& column : choiceColumnsOf(document().schema()))
        if (!column.isScheme() &&
            (keys.contains(QLatin1String(column.field->key)) || keys.contains(labelOf(column).toLower())))
            return column;
    return std::nullopt;
}

Result<int> TableTargets::optionNamed(const ChoiceColumn& column, const QString& text) const {
    if (column.isScheme()) {
        const int number = schemeNumberIn(text);
        if (number < 1)
            return Error{Tr::tr("“%1” is not the number of a scheme, such as 2 or II.").arg(text.left(40))};
        if (number > m_set.count())
            return Error{Tr::tr("It asks for scheme %1, but the file's schemes end at %2. Add them with "
                                "Variants > Schemes.")
                             .arg(number)
                             .arg(m_set.count())};
        return number - 1;
    }
    const QString known = optionKeyOf(text);
    const QStringList wanted{plainOption(text), plainOption(known.isEmpty() ? text : known)};
    QStringList all;
    // A steel with no hardness is the beginning of several options.
    QList<int> begun;
    for (const Option& option : column.field->options) {
        const QStringList spellings = spellingsOf(option);
        const auto any = [&](auto test) {
            return std::ranges::any_of(wanted, [&](const QString& each) {
                return !each.isEmpty() && std::ranges::any_of(spellings, std::bind_front(test, each));
            });
        };
        if (any(std::equal_to()))
            return static_cast<int>(all.size());
        if (any([](const QString& each, const QString& spelling) {
                return spelling.startsWith(each + u'-');
            }))
            begun.push_back(static_cast<int>(all.size()));
        all.push_back(option.label.translated());
    }
    if (begun.size() == 1)
        return begun.front();
    QStringList offered;
    for (const int index : begun)
        offered.push_back(all[index]);
    return Error{Tr::tr("“%1” does not say which to take. Write one of: %2.")
                     .arg(text.left(40), (begun.isEmpty() ? all : offered).join(QStringLiteral("; ")))};
}

} // namespace epure
