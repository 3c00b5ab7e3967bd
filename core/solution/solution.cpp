#include "core/solution/solution.h"

#include "core/text/numbers.h"

#include <algorithm>

namespace epure {
namespace {

template <typename Test>
std::optional<double> firstValue(const std::vector<RecordList>& lists, ElementId element, Test isWanted) {
    for (const RecordList& list : lists)
        for (const Record& record : list.records)
            if (record.element == element)
                for (const NamedValue& named : record.values)
                    if (isWanted(*named.quantity, list))
                        return named.value;
    return std::nullopt;
}

} // namespace

std::optional<double> Record::valueOf(const Quantity& quantity) const {
    const auto found = std::ranges::find(values, &quantity, &NamedValue::quantity);
    return found == values.end() ? std::nullopt : std::optional(found->value);
}

int Verdict::digits(const Notation& notation) const {
    int count = notation.digits;
    while (count < 10 && !passes() &&
           notation.number(value, unit, count) == notation.number(limit, unit, count))
        ++count;
    return count;
}

void Solution::addRecord(const char* key, JsonShape shape, Record record, Text title, std::size_t page) {
    if (!title.isEmpty())
        tables.push_back({title, lists.size(), {}, page, true});
    lists.push_back({key, {std::move(record)}, shape});
}

void Solution::addList(RecordList list, Text title, std::vector<const Quantity*> columns, std::size_t page) {
    if (!list.records.empty())
        tables.push_back({title, lists.size(), std::move(columns), page});
    lists.push_back(std::move(list));
}

void Solution::markPeakOf(const Quantity& quantity) {
    const Curve& curve = diagramOf(quantity).curve;
    const auto [z, value] = curve.peak();
    const bool onRight =
        curve.jumpsAt(z) && std::abs(curve.at(z, Side::Right)) > std::abs(curve.at(z, Side::Left));
    if (value != 0)
        critical = {&quantity, z, onRight ? Side::Right : Side::Left};
}

const Diagram* Solution::diagram(QStringView key) const {
    const auto found = std::ranges::find_if(
        diagrams, [&](const Diagram& candidate) { return key == QLatin1String(candidate.quantity->key); });
    return found == diagrams.end() ? nullptr : &*found;
}

const Diagram& Solution::diagramOf(const Quantity& quantity) const {
    return diagrams.at(static_cast<std::size_t>(std::ranges::find(diagrams, &quantity, &Diagram::quantity) -
                                                diagrams.begin()));
}

std::optional<double> Solution::valueFor(ElementId element, const Quantity& quantity) const {
    return firstValue(lists, element,
                      [&](const Quantity& each, const RecordList&) { return &each == &quantity; });
}

std::optional<double> Solution::valueFor(ElementId element, const Field& field) const {
    return firstValue(lists, element, [&](const Quantity& each, const RecordList& list) {
        return each.field == &field || std::ranges::count(list.fields, std::pair(&each, &field)) > 0;
    });
}

std::optional<double> Solution::valueFor(ElementId element, std::string_view key) const {
    return firstValue(lists, element,
                      [&](const Quantity& each, const RecordList&) { return each.key == key; });
}

} // namespace epure
