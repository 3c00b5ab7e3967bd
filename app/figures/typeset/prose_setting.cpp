#include "app/figures/typeset/prose_setting.h"

#include "app/figures/typeset/formula_setting.h"

#include <QRegularExpression>

namespace epure {
namespace {

/// A word too long for any line is cut into pieces of this many letters.
constexpr qsizetype longestWord = 32;

std::vector<Box> wordsOf(const Prose& prose, Letters letters, const BookType& type) {
    static const QRegularExpression gap(QStringLiteral("[ \\t\\r\\n]+"));
    std::vector<Box> words(1);
    for (const auto& span : prose.spans) {
        if (const auto* symbol = std::get_if<Symbol>(&span)) {
            words.back().append(setFormula(Math::symbol(*symbol), type));
            continue;
        }
        for (bool first = true; const QString& word : std::get<QString>(span).split(gap)) {
            for (qsizetype start = 0; start == 0 || start < word.size(); start += longestWord) {
                if (!std::exchange(first, false) && words.back().width > 0)
                    words.emplace_back();
                if (!word.isEmpty())
                    words.back().append(type.set(word.mid(start, longestWord), letters));
            }
        }
    }
    return words;
}

Box lineOf(std::span<const Box> words, double left, double spare, Alignment alignment, double space) {
    double x = left;
    if (alignment == Alignment::Justified && words.size() > 1)
        space += spare / static_cast<double>(words.size() - 1);
    else if (alignment == Alignment::Centre || alignment == Alignment::Right)
        x += alignment == Alignment::Centre ? spare / 2 : spare;
    Box line;
    for (const Box& word : words) {
        line.place(word, {x, 0});
        x += word.width + space;
    }
    return line;
}

} // namespace

std::vector<Box> setProse(const Prose& prose, const Measure& measure, const BookType& type) {
    const std::vector<Box> words = wordsOf(prose, measure.letters, type);
    const double space = type.set(QStringLiteral(" ")).width;
    std::vector<Box> lines;
    for (auto first = words.begin(); first != words.end();) {
        const double left = lines.empty() ? measure.indent : 0;
        double right = left + first->width;
        auto last = first + 1;
        for (; last != words.end() && right + space + last->width <= measure.width + 0.01; ++last)
            right += space + last->width;
        const bool endsParagraph = last == words.end() && measure.alignment == Alignment::Justified;
        lines.push_back(lineOf({first, last}, left, measure.width - right,
                               endsParagraph ? Alignment::Left : measure.alignment, space));
        first = last;
    }
    return lines;
}

ProseWidths widthsOf(const Prose& prose, const BookType& type) {
    ProseWidths widths;
    for (const Box& word : wordsOf(prose, Letters::Upright, type)) {
        widths.least = std::max(widths.least, word.width);
        widths.most += word.width + (widths.most > 0 ? type.set(QStringLiteral(" ")).width : 0);
    }
    return widths;
}

} // namespace epure
