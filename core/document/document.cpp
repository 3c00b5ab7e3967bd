#include "core/document/document.h"

#include "core/text/numbers.h"

#include <QSet>

#include <algorithm>

namespace epure {
namespace {

/// The position of the type's list in the schema; −1 for the root.
std::ptrdiff_t listRank(const Schema& schema, const ElementType& type) {
    const ElementList* list = schema.listOf(type);
    return list ? list - schema.lists.data() : -1;
}

QString romanNumeral(qsizetype number) {
    QString numeral;
    for (const auto& [size, letters] :
         {std::pair{50, "L"}, {40, "XL"}, {10, "X"}, {9, "IX"}, {5, "V"}, {4, "IV"}, {1, "I"}})
        for (; number >= size; number -= size)
            numeral += QLatin1String(letters);
    return numeral;
}

} // namespace

QString defaultName(const ElementType& type, qsizetype index, const Notation& notation) {
    if (type.isSupport && notation.numbersSupports)
        return QString::number(index + 1);
    if (type.namedAfter && !notation.symbols.isEmpty())
        return notation.spelt(*type.namedAfter).base + QString::number(index + 1);
    if (type.naming == Naming::RomanPairs && index < 89)
        return QStringLiteral("%1–%1").arg(romanNumeral(index + 1));
    if (type.naming != Naming::Usual || *type.namePrefix != '\0')
        return QString::fromUtf8(type.namePrefix) + QString::number(index + 1);
    // Letters that stand for forces and moments would be misread as a section's name.
    const QString letters = QStringLiteral("ABCDEKLHGSUVW");
    const qsizetype round = index / letters.size();
    return letters[index % letters.size()] + (round > 0 ? QString::number(round) : QString());
}

Entry entryFromText(const QString& text) {
    QString trimmed = text.trimmed();
    if (trimmed.isEmpty())
        return {};
    if (const std::optional<Amount> amount = parseAmount(trimmed); amount && amount->unit == Unit::None)
        return amount->value;
    return trimmed;
}

QString textOfEntry(const Entry& entry) {
    if (const auto* number = std::get_if<double>(&entry))
        return formatInput(*number);
    const auto* text = std::get_if<QString>(&entry);
    return text ? *text : QString();
}

Element::Element(ElementId id, const ElementType& type)
    : m_id(id), m_type(&type), m_entries(type.fields.size()) {}

std::size_t Element::indexOf(const Field& field) const {
    return static_cast<std::size_t>(std::ranges::find(m_type->fields, &field) - m_type->fields.begin());
}

bool Element::has(const Field& field) const {
    return indexOf(field) < m_entries.size();
}

std::size_t Element::way() const {
    const Field* choice = m_type->way;
    if (const auto* chosen = choice ? std::get_if<Chosen>(&entry(*choice)) : nullptr)
        return chosen->option;
    std::size_t best = 0;
    for (std::size_t option = 0, most = 0; choice && option < choice->options.size(); ++option) {
        std::size_t filled = 0;
        for (std::size_t index = 0; index < m_entries.size(); ++index)
            filled += isEmpty(m_entries[index]) ? 0 : (m_type->fields[index]->ways >> option) & 1U;
        if (filled > most) {
            most = filled;
            best = option;
        }
    }
    return best;
}

bool Element::uses(const Field& field) const {
    // A filled field stays in use even if it belongs to another way, or its value would be silently ignored.
    if (m_type->way && field.ways != ~0U && isEmpty(entry(field)) && ((field.ways >> way()) & 1U) == 0)
        return false;
    const Field* choice = field.onlyWhen.choice;
    if (!choice || !has(field))
        return has(field);
    const auto* chosen = std::get_if<Chosen>(&entry(*choice));
    if (!chosen && !choice->fallback)
        return false;
    return ((field.onlyWhen.options >>
             (chosen ? chosen->option : static_cast<std::size_t>(choice->fallback.value_or(0)))) &
            1U) != 0;
}

const Entry& Element::entry(const Field& field) const {
    static const Entry nothing;
    return has(field) ? m_entries[indexOf(field)] : nothing;
}

void Element::set(const Field& field, Entry entry) {
    m_entries.at(indexOf(field)) = std::move(entry);
    tie(field, std::nullopt);
}

std::optional<ElementId> Element::tieOf(const Field& reference) const {
    for (const auto& [field, target] : m_ties)
        if (field == &reference)
            return target;
    return std::nullopt;
}

void Element::tie(const Field& reference, std::optional<ElementId> target) {
    std::erase_if(m_ties, [&](const auto& each) { return each.first == &reference; });
    if (target)
        m_ties.emplace_back(&reference, *target);
}

Document::Document(const Schema& schema, std::int32_t firstId)
    : m_schema(&schema), m_firstId(firstId), m_elements{Element(ElementId::Root, *schema.root)} {}

const Element* Document::find(ElementId id) const {
    const auto found = std::ranges::find(m_elements, id, &Element::id);
    return found == m_elements.end() ? nullptr : &*found;
}

Element* Document::find(ElementId id) {
    const auto found = std::ranges::find(m_elements, id, &Element::id);
    return found == m_elements.end() ? nullptr : &*found;
}

Element& Document::add(const ElementType& type) {
    const ElementId last = std::ranges::max_element(m_elements, {}, &Element::id)->id();
    const auto place =
        std::ranges::upper_bound(m_elements, listRank(*m_schema, type), {},
                                 [this](const Element& other) { return listRank(*m_schema, other.type()); });
    return *m_elements.emplace(
        place, static_cast<ElementId>(std::max(m_firstId, static_cast<std::int32_t>(last) + 1)), type);
}

Element& Document::addAfter(ElementId sibling) {
    const auto place = std::ranges::find(m_elements, sibling, &Element::id) - m_elements.begin() + 1;
    const ElementId id = add(find(sibling)->type()).id();
    const auto added = std::ranges::find(m_elements, id, &Element::id);
    std::rotate(m_elements.begin() + place, added, added + 1);
    return m_elements[static_cast<std::size_t>(place)];
}

const Element* Document::first(const ElementType& type) const {
    const auto found =
        std::ranges::find_if(m_elements, [&](const Element& element) { return &element.type() == &type; });
    return found == m_elements.end() ? nullptr : &*found;
}

Element* Document::first(const ElementType& type) {
    const Element* found = std::as_const(*this).first(type);
    return found ? find(found->id()) : nullptr;
}

void Document::remove(ElementId id) {
    if (id == ElementId::Root)
        return;
    std::erase_if(m_elements, [id](const Element& element) { return element.id() == id; });
    // Untie references to the removed element, since its id may be reused.
    for (Element& element : m_elements)
        for (const Field* field : element.type().fields)
            if (field->type == FieldType::Reference && element.tieOf(*field) == id)
                element.tie(*field, std::nullopt);
}

QString Document::freeName(const ElementType& type) const {
    QSet<QString> taken;
    // Steps and numbered supports both count from 1.
    for (const Element& element : m_elements)
        if (!m_notation.numbersSupports || element.type().naming == type.naming)
            taken.insert(element.name());
    for (qsizetype index = 0; type.naming != Naming::None; ++index)
        if (QString name = defaultName(type, index, m_notation); !taken.contains(name))
            return name;
    return {};
}

const Parameter* Document::parameter(const QString& name) const {
    const auto found = std::ranges::find(m_parameters, name, &Parameter::name);
    return found == m_parameters.end() ? nullptr : &*found;
}

void Document::removeParameter(const QString& name) {
    std::erase_if(m_parameters, [&](const Parameter& each) { return each.name == name; });
    m_variants.removeColumn(name);
}

void Document::setParameter(const QString& name, Entry entry) {
    const auto found = std::ranges::find(m_parameters, name, &Parameter::name);
    if (found == m_parameters.end())
        m_parameters.push_back({name, std::move(entry)});
    else
        found->entry = std::move(entry);
}

} // namespace epure
