#include "core/document/document.h"

#include "core/text/numbers.h"

#include <QSet>

#include <algorithm>

namespace epure {
namespace {

/// The position of the type's list in the schema; −1 for the root.
std::ptrdiff_t listRank(const Schema& schema, const ElementType& type) {
    const auto list = std::ranges::find_if(schema.lists, [&](const ElementList& candidate) {
        return std::ranges::find(candidate.types, &type) != candidate.types.end();
    });
    return list == schema.lists.end() ? -1 : list - schema.lists.begin();
}

} // namespace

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

const Entry& Element::entry(const Field& field) const {
    static const Entry nothing;
    return has(field) ? m_entries[indexOf(field)] : nothing;
}

void Element::set(const Field& field, Entry entry) {
    m_entries.at(indexOf(field)) = std::move(entry);
}

Document::Document(const Schema& schema)
    : m_schema(&schema), m_elements{Element(ElementId::Root, *schema.root)} {}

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
    return *m_elements.emplace(place, static_cast<ElementId>(static_cast<std::int32_t>(last) + 1), type);
}

void Document::remove(ElementId id) {
    if (id != ElementId::Root)
        std::erase_if(m_elements, [id](const Element& element) { return element.id() == id; });
}

QString Document::freeName(const ElementType& type) const {
    QSet<QString> taken;
    for (const Element& element : m_elements)
        taken.insert(element.name());
    // Letters that stand for forces and moments would be misread as a section's name.
    const QString letters = QStringLiteral("ABCDEKLHGSUVW");
    const QString prefix = QString::fromUtf8(type.namePrefix);
    for (qsizetype index = 0;; ++index) {
        const qsizetype round = index / letters.size();
        QString name = prefix.isEmpty() ? letters[index % letters.size()] +
                                              (round > 0 ? QString::number(round) : QString())
                                        : prefix + QString::number(index + 1);
        if (!taken.contains(name))
            return name;
    }
}

const Parameter* Document::parameter(const QString& name) const {
    const auto found = std::ranges::find(m_parameters, name, &Parameter::name);
    return found == m_parameters.end() ? nullptr : &*found;
}

void Document::setParameter(const QString& name, Entry entry) {
    const auto found = std::ranges::find(m_parameters, name, &Parameter::name);
    if (found == m_parameters.end())
        m_parameters.push_back({name, std::move(entry)});
    else
        found->entry = std::move(entry);
}

} // namespace epure
