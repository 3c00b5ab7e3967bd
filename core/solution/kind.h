#pragma once

#include "core/document/problem.h"
#include "core/solution/scheme.h"
#include "core/solution/solution.h"

namespace epure {

/// All that follows from a document. It has either a solution or problems.
struct Analysis {
    Scheme scheme;
    std::optional<Solution> solution;
    std::vector<Problem> problems;
};

/// A kind of problem. The window and the command line know kinds only through this.
struct Kind {
    const Schema* schema = nullptr;
    Analysis (*analyse)(const Document& document) = nullptr;
    /// What File > New opens.
    Document (*blank)() = nullptr;
    /// Adds a named element at `z` with values that suit what is already there.
    ElementId (*addElement)(Document& document, const ElementType& type, double z) = nullptr;
};

} // namespace epure
