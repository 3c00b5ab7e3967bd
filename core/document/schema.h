#pragma once

#include "core/document/field.h"

#include <algorithm>

namespace epure {

/// Fields of which an element gives at most one; giving none has a meaning of its own.
struct Alternatives {
    std::span<const Field* const> fields{};
    Text noneLabel{};
    Text noneHelp{};
};

/// How new elements of a type are named.
enum class Naming : std::uint8_t { Usual, Numbers, RomanPairs, None };

struct ElementType {
    /// The `type` in the file, and the name of the icon.
    const char* key = "";
    Text label{};
    /// The text of the command that adds one.
    Text addLabel{};
    /// New ones are named F1, F2, …; with no prefix, A, B, ….
    const char* namePrefix = "";
    std::span<const Field* const> fields{};
    Alternatives alternatives{};
    Naming naming = Naming::Usual;
    /// Fields of another, single element that this one's form shows too.
    std::span<const Field* const> borrowed{};
    /// The page of results that it bears on.
    std::size_t page = 0;
    /// If it is set, the form shows this many fields and folds the rest, whatever the fields say.
    std::size_t unfolded = 0;
    /// A single element that is added together with this one, if there is none yet.
    const ElementType* needs = nullptr;
    /// The symbol whose letter in a notation replaces `namePrefix`.
    const Meaning* namedAfter = nullptr;
    /// A notation may number such elements.
    bool isSupport = false;
    /// The field that chooses how the element is given. While it is empty, the filled fields imply the way.
    const Field* way = nullptr;
    /// It is in the menus, but not on the toolbar.
    bool isRare = false;

    [[nodiscard]] bool folds(const Field& field) const {
        return unfolded == 0
                   ? field.folded
                   : std::ranges::find(fields.first(unfolded), &field) == fields.first(unfolded).end();
    }

    [[nodiscard]] const Field* fieldWith(FieldRole role) const {
        for (const Field* field : fields)
            if (field->role == role)
                return field;
        return nullptr;
    }
};

enum class ListRole : std::uint8_t {
    /// Things that stand on the member.
    Parts,
    /// Any number of things that refine the problem, such as steps.
    Details,
    /// At most one element, written as an object.
    Single,
};

/// A list of elements in the file.
struct ElementList {
    const char* key = "";
    std::span<const ElementType* const> types{};
    ListRole role = ListRole::Parts;
    /// The key of the single element that the list is written inside, if any.
    const char* inside = "";
    /// The field that a bare value in an element's place stands for.
    const Field* shorthand = nullptr;
    const char* typeKey = "type";
    /// In the file, `type` defaults to the first type, and is allowed even if the list has only one type.
    bool hasUsualType = false;

    [[nodiscard]] bool isTyped() const { return types.size() > 1 || hasUsualType; }
};

/// All that a document of one kind may hold.
struct Schema {
    /// The problem as a whole; its key is the `kind` in the file.
    const ElementType* root = nullptr;
    std::span<const ElementList> lists{};

    /// Null for the root.
    [[nodiscard]] const ElementList* listOf(const ElementType& type) const {
        for (const ElementList& list : lists)
            for (const ElementType* member : list.types)
                if (member == &type)
                    return &list;
        return nullptr;
    }
};

} // namespace epure
