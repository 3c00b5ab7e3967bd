#pragma once

#include "core/document/field.h"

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

/// A list of elements in the file. Its elements carry a `type` only if it allows several.
struct ElementList {
    const char* key = "";
    std::span<const ElementType* const> types{};
    ListRole role = ListRole::Parts;
    /// The key of the single element that the list is written inside, if any.
    const char* inside = "";
    /// For a single element, the choice that a bare text in its place stands for.
    const Field* shorthand = nullptr;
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
