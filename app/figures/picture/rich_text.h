#pragma once

#include "core/text/text.h"

#include <cstdint>
#include <vector>

namespace epure {

enum class Face : std::uint8_t { Upright, Italic, Subscript, Bold };

struct Run {
    QString text;
    Face face = Face::Upright;
};

/// One line of text with italic symbols and real subscripts. There is no markup, so any name is safe in it.
struct RichText {
    std::vector<Run> runs;

    RichText() = default;
    RichText(QString text, Face face = Face::Upright) : runs{{std::move(text), face}} {}
    RichText(const Symbol& symbol) : runs{{symbol.base, Face::Italic}} {
        if (!symbol.index.isEmpty())
            runs.push_back({symbol.index, Face::Subscript});
    }

    [[nodiscard]] RichText operator+(const RichText& other) const {
        RichText joined = *this;
        joined.runs.insert(joined.runs.end(), other.runs.begin(), other.runs.end());
        return joined;
    }

    [[nodiscard]] QString plain() const {
        QString text;
        for (const Run& run : runs)
            text += run.text;
        return text;
    }
};

} // namespace epure
