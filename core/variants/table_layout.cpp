#include "core/variants/table_layout.h"

#include "core/variants/cells.h"
#include "core/variants/headings.h"

namespace epure {

namespace {

TableLayout layoutOf(Cells cells, bool isTransposed, const HeadingReader& reader) {
    constexpr int mostTitleLines = 50;
    TableLayout layout{std::move(cells), isTransposed};
    int seen = 0;
    for (auto line = layout.cells.rows.begin(); line != layout.cells.rows.end() && seen++ < mostTitleLines;
         ++line) {
        std::pair<int, int> score{};
        const auto next = std::next(line);
        for (const auto& [column, text] : line->second) {
            if (!reader.read(text))
                continue;
            ++score.first;
            score.second +=
                static_cast<int>(next != layout.cells.rows.end() && next->second.contains(column) &&
                                 parseAmount(next->second.at(column)));
            score.second += static_cast<int>(line->second.begin()->first < column);
        }
        if (score > layout.score) {
            layout.score = score;
            layout.headingLine = line->first;
        }
    }
    return layout;
}

/// For variants in columns, where a title or a note would become a stray cell of every line.
Cells turnedWithoutTitles(Cells cells, const HeadingReader& reader) {
    const auto namesAParameter = [&](const Cells::Line& row) {
        return std::ranges::any_of(row,
                                   [&](const auto& cell) { return reader.read(cell.second).has_value(); });
    };
    std::size_t width = 0;
    for (const auto& [index, row] : cells.rows)
        if (row.size() > width && namesAParameter(row))
            width = row.size();
    std::erase_if(cells.rows, [&](const auto& row) {
        const bool hasNumbers = std::ranges::any_of(
            row.second, [](const auto& cell) { return parseAmount(cell.second).has_value(); });
        return row.second.size() < width && !hasNumbers && !namesAParameter(row.second);
    });
    return cells.transposed();
}

} // namespace

TableLayout bestLayoutOf(const std::vector<Cells>& readings, const HeadingReader& headings) {
    TableLayout best;
    for (const Cells& cells : readings)
        for (const bool transposed : {false, true})
            if (TableLayout layout =
                    layoutOf(transposed ? turnedWithoutTitles(cells, headings) : cells, transposed, headings);
                layout.score > best.score)
                best = std::move(layout);
    return best;
}

} // namespace epure
