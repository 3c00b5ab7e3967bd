#pragma once

#include "app/exports/report/illustration.h"

#include <memory>

namespace epure {

/// A strip of a worked solution that no page break may cut: a line, a row of a table, or a figure.
struct Slice {
    /// Its origin is on the left edge, `box.ascent` below the top.
    Box box{};
    std::optional<Illustration> illustration{};
    /// Below 1 for what would be wider than the column.
    double scale = 1;
    /// Dropped at the top of a page.
    double gapAbove = 0;
    bool keepsWithNext = false;
    /// What a page begins with when it begins with this row of a table.
    std::shared_ptr<const std::vector<Slice>> continuation{};
    int step = 0;
    Focus focus{};

    [[nodiscard]] double height() const {
        return scale * (illustration ? illustration->size.height() : box.height());
    }
};

/// A table of no more rows is never split between pages.
inline constexpr std::size_t longestWholeTable = 10;

/// How a column of text is set.
struct Column {
    double width = page::textWidth;
    /// From baseline to baseline, in parts of the type's size; one and a half lines by default.
    double leading = 1.725;
    double indent = page::indent * page::pixelsPerMillimetre;
    Alignment alignment = Alignment::Justified;
};

[[nodiscard]] std::vector<Slice> setLines(const Prose& prose, const Measure& measure, double leading,
                                          const BookType& type);
[[nodiscard]] std::vector<Slice> setWorking(const Working& working, const Column& column,
                                            const BookType& type, const FigureStyle& style);
/// They add up to `width`, unless the words themselves need more.
[[nodiscard]] std::vector<double> columnWidths(const block::Table& table, double width, const BookType& type);

/// Paints with the slice's top left corner at `corner`, in a column of this width.
void paintSlice(QPainter& painter, const Slice& slice, QPointF corner, double width, const BookType& type,
                const QColor& ink);

} // namespace epure
