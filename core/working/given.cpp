#include "core/working/given.h"

#include "core/document/evaluator.h"
#include "core/document/title_page.h"

namespace epure {
namespace {

/// A word of a label, for the middle of a sentence; a designation such as Ra40 stays as it is.
QString inLowerCase(const QString& label) {
    const bool isWord = label.size() > 2 && label[1].isLower() && (label[2].isLower() || label[2].isSpace());
    return isWord ? label.left(1).toLower() + label.mid(1) : label;
}

/// A form has room only for "In shear", which its unit and its neighbours explain.
QString nameInTable(const Field& field) {
    QString label = field.label.translated();
    const Symbol name = Symbol::of(field.symbol);
    if (!name.isOf(symbols::allowable) && !name.isOf(symbols::allowableShear))
        return label;
    return field.label == "Allowable stress" ? Tr::tr("The allowable stress")
                                             : Tr::tr("Allowable stress (%1)").arg(inLowerCase(label));
}

/// Its title, in which a short name does not fall to the next line.
QString withNameAttached(const Element& element) {
    QString title = titleOf(element);
    if (const qsizetype length = element.name().size(); length > 0 && length <= 3)
        title[title.size() - length - 1] = QChar::Nbsp;
    return title;
}

/// Nothing for a field that was left empty, unless a number that matters then stands for it.
std::optional<Prose> givenValue(const Element& element, const Field& field, Evaluator& evaluator) {
    const Entry& entry = element.entry(field);
    const bool isImplied =
        field.type == FieldType::Number && field.fallback.value_or(0) != 0 && !field.folded;
    if ((isEmpty(entry) && !isImplied) || !element.uses(field))
        return std::nullopt;
    if (const auto* chosen = std::get_if<Chosen>(&entry))
        return QString((element.id() == ElementId::Root
                            ? QString()
                            : inLowerCase(field.label.translated()) + QStringLiteral(": ")) +
                       inLowerCase(field.options[chosen->option].label.translated()));
    if (field.type == FieldType::Flag)
        return entry == Entry(true) ? std::optional<Prose>(field.label.translated().toLower()) : std::nullopt;
    if (field.type != FieldType::Number)
        return QString(field.label.translated().toLower() + u' ' + textOfEntry(entry));
    return Prose::equality(Symbol::of(field.symbol), evaluator.numberOrZero(element, field), field.gauge(),
                           evaluator.notation(), asGiven);
}

} // namespace

void writeGiven(const Document& document, Sheet& sheet, const QStringList& givenDiagrams) {
    if (!sheet.isWritten())
        return;
    Evaluator evaluator(document);
    block::Table table{0, Tr::tr("Given data"), {Tr::tr("Item"), Tr::tr("Value")}, {}};
    for (const Element& element : document.elements()) {
        const bool isRoot = element.id() == ElementId::Root;
        Prose values;
        for (const Field* field : element.type().fields) {
            const std::optional<Prose> value = givenValue(element, *field, evaluator);
            if (value && isRoot)
                table.rows.push_back({nameInTable(*field), *value});
            else if (value)
                values.addItem(*value);
        }
        if (!isRoot && &element.type() != &title_page::type &&
            (!values.spans.empty() || !element.name().isEmpty()))
            table.rows.push_back(
                {withNameAttached(element), values.spans.empty() ? Tr::tr("to be found") : values});
    }
    sheet.section(Tr::tr("Data and scheme"));
    sheet.say(Tr::tr("Table %1 has the data, and figure %2 the scheme."),
              {sheet.nextTable(), sheet.nextFigure()});
    sheet.add(std::move(table));
    sheet.add(block::Figure{.caption = Tr::tr("The scheme of the problem"),
                            .subject = block::Figure::Subject::Given,
                            .diagrams = givenDiagrams});
}

} // namespace epure
