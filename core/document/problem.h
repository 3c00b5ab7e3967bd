#pragma once

#include "core/document/document.h"

#include <algorithm>

namespace epure {

struct FieldOf {
    ElementId element = ElementId::Root;
    const Field* field = nullptr;
    bool operator==(const FieldOf&) const = default;
};

/// A reason why a document cannot be solved, with the culprit for the editor to mark.
struct Problem {
    ElementId element = ElementId::Root;
    /// Null when no one field is to blame.
    const Field* field = nullptr;
    /// What is wrong and how to mend it.
    QString message;
    /// Other fields that could mend it just as well.
    std::vector<FieldOf> alsoMarks{};
    /// The parameter that is at fault, if one is.
    QString parameter{};

    [[nodiscard]] bool marks(const FieldOf& place) const {
        return place == FieldOf{element, field} || std::ranges::find(alsoMarks, place) != alsoMarks.end();
    }
};

enum class FieldNaming : std::uint8_t { AsInForm, WithFileKey };

/// Such as "Gear C".
[[nodiscard]] QString titleOf(const Element& element);

/// One line that names the element and the field, then gives the message.
[[nodiscard]] QString describe(const Problem& problem, const Document& document, FieldNaming naming);

} // namespace epure
