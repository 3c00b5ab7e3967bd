#include "core/solution/solution.h"

#include <algorithm>

namespace epure {

std::optional<double> Record::valueOf(const Quantity& quantity) const {
    const auto found = std::ranges::find(values, &quantity, &NamedValue::quantity);
    return found == values.end() ? std::nullopt : std::optional(found->value);
}

const Diagram* Solution::diagram(QStringView key) const {
    const auto found = std::ranges::find_if(
        diagrams, [&](const Diagram& candidate) { return key == QLatin1String(candidate.quantity->key); });
    return found == diagrams.end() ? nullptr : &*found;
}

std::optional<double> Solution::valueFor(ElementId element, std::string_view key) const {
    for (const RecordList& list : lists) {
        const auto record = std::ranges::find(list.records, element, &Record::element);
        if (record == list.records.end())
            continue;
        for (const NamedValue& named : record->values)
            if (named.quantity->key == key)
                return named.value;
    }
    return std::nullopt;
}

} // namespace epure
