#include "core/document/parameters.h"

#include "core/document/edits.h"
#include "core/document/evaluator.h"
#include "core/document/formula.h"
#include "core/document/title_page.h"
#include "core/text/numbers.h"

#include <QRegularExpression>

namespace epure {
namespace {

/// Whether the name stands between plus and minus signs, alone or scaled by small numbers. Beside a large
/// one, as in k*250000 or P*1000, it is a multiplier or in another unit.
bool isTermOf(const Entry& entry, const QString& name) {
    static const QRegularExpression sign(QStringLiteral("[-+−–]"));
    static const QRegularExpression large(QStringLiteral(R"((?<![\p{L}\p{N}_.,])[0-9]{3})"));
    const QString text = textOfEntry(entry);
    return !text.contains(u'^') && (!text.contains(u'(') || text.startsWith(u"-(")) &&
           std::ranges::any_of(text.split(sign), [&](const QString& term) {
               return namesIn(term) == QStringList{name} && !term.contains(large) &&
                      !term.left(term.indexOf(name)).contains(u'/');
           });
}

} // namespace

std::vector<FieldOf> usesOf(const Document& document, const QString& name) {
    std::vector<FieldOf> uses;
    for (const Element& element : document.elements())
        for (const Field* field : element.type().fields)
            if (field->type == FieldType::Number && namesOf(element.entry(*field)).contains(name))
                uses.push_back({element.id(), field});
    return uses;
}

bool isParameterUsed(const Document& document, const QString& name) {
    return !usesOf(document, name).empty() ||
           std::ranges::any_of(document.parameters(), [&](const Parameter& other) {
               return other.name != name && namesOf(other.entry).contains(name);
           });
}

const Field* fieldLike(const Document& document, const QString& name) {
    QStringList names{name};
    for (qsizetype index = 0; index < names.size(); ++index) {
        const QString each = names[index];
        for (const FieldOf& use : usesOf(document, each))
            if (isTermOf(document.find(use.element)->entry(*use.field), each))
                return use.field;
        for (const Parameter& other : document.parameters())
            if (!names.contains(other.name) && isTermOf(other.entry, each))
                names.push_back(other.name);
    }
    return nullptr;
}

Unit unitOfParameter(const Document& document, const QString& name) {
    if (const Field* field = fieldLike(document, name))
        return field->unit;
    const Result<Amount> amount = Evaluator(document).amountOfParameter(name);
    return amount ? amount->unit : Unit::None;
}

std::optional<double> valueOfParameter(const Document& document, const QString& name) {
    const Result<Amount> amount = Evaluator(document).amountOfParameter(name);
    return amount ? std::optional(amount->value) : std::nullopt;
}

Symbol symbolOfParameter(const QString& name) {
    static const QRegularExpression shape(QStringLiteral(R"(\A(\p{L})([\p{N}\p{Lu}].*)\z)"));
    const QRegularExpressionMatch match = shape.match(name);
    return match.hasMatch() && !name.contains(u'_') ? Symbol{match.captured(1), match.captured(2)}
                                                    : Symbol::parse(name);
}

QString suggestParameterName(const Document& document, const Element& element, const Field& field) {
    static const QRegularExpression notInNames(QStringLiteral(R"([^\p{L}\p{N}])"));
    QString stem = Symbol::of(field.symbol).plain().remove(notInNames);
    if (element.id() != ElementId::Root)
        stem += QString(element.name()).remove(notInNames).left(8);
    if (!isParameterName(stem))
        stem = u'p' + stem;
    QString name = stem;
    for (int number = 2; document.parameter(name); ++number)
        name = stem + QString::number(number);
    return name;
}

void makeParameter(Document& document, FieldOf place, const QString& name, double value) {
    const Entry present = document.find(place.element)->entry(*place.field);
    document.setParameter(name, isEmpty(present) ? Entry(tidied(value)) : present);
    setEntry(document, place.element, *place.field, name);
}

void chooseVariant(Document& document, const Variant& variant) {
    VariantTable table = document.variants();
    for (qsizetype column = 0; column < table.columns.size(); ++column)
        document.setParameter(table.columns.at(column), variant.values[column]);
    if (Element* page = document.first(title_page::type))
        page->set(title_page::variant, variant.name);
    table.chosen = variant.name;
    document.setVariants(std::move(table));
}

const Variant* presentVariant(const Document& document) {
    const VariantTable& table = document.variants();
    const Variant* variant = table.find(table.chosen);
    for (qsizetype column = 0; variant && column < table.columns.size(); ++column)
        if (valueOfParameter(document, table.columns[column]) != variant->values[column])
            return nullptr;
    return variant;
}

} // namespace epure
