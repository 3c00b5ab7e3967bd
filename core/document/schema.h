#pragma once

#include "core/document/field.h"

namespace epure {

/// Fields of which an element gives at most one; giving none has a meaning of its own.
struct Alternatives {
    std::span<const Field* const> fields{};
    Text noneLabel{};
    Text noneHelp{};
};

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
};

/// A list of elements in the file. Its elements carry a `type` only if it allows several.
struct ElementList {
    const char* key = "";
    std::span<const ElementType* const> types{};
};

/// All that a document of one kind may hold.
struct Schema {
    /// The problem as a whole; its key is the `kind` in the file.
    const ElementType* root = nullptr;
    std::span<const ElementList> lists{};
};

} // namespace epure
