#pragma once

#include "app/exports/report/illustration.h"

#include <memory>

namespace epure {

/// A strip of a worked solution that no page break may cut: a line, a row of a table, or a figure.
struct Slice {
    /// Its origin is on the left edge, `box.ascent` below the top.
    Box box{};
    std::shared_ptr<const Illustration> illustration{};
    /// Below 1 for what would be wider than the column.
    double scale = 1;
    /// Dropped at the top of a page.
    double gapAbove = 0;
    bool keepsWithNext = false;
    bool beginsPage = false;
    /// All postponed figures must be placed before this slice.
    bool followsFigures = false;
    bool isHeading = false;
    /// A figure that may move up to just after the first paragraph of its section.
    bool mayRise = false;
    /// For a table row: the slices to put above it if it starts a page.
    std::shared_ptr<const std::vector<Slice>> continuation{};
    int step = 0;
    Focus focus{};
    /// The index of its block in the working.
    std::size_t block = 0;

    [[nodiscard]] double height() const {
        return scale * (illustration ? illustration->size.height() : box.height());
    }
};

/// A table with at most this many rows is never split between pages.
inline constexpr std::size_t longestWholeTable = 10;

/// How a column of text is set.
struct Column {
    double width = page::textWidth;
    /// From baseline to baseline, in parts of the type's size; one and a half lines by default.
    double leading = 1.725;
    double indent = page::indent * page::pixelsPerMillimetre;
    Alignment alignment = Alignment::Justified;
    /// Word's mathematical type is wider than ours, and stands further from the next line.
    bool hasWordEquations = false;

    /// How wide a line of this formula may be.
    [[nodiscard]] double roomFor(const block::Equation& equation) const {
        return width * (hasWordEquations ? 0.86 : 1) * (equation.number > 0 ? 0.86 : 1);
    }
};

[[nodiscard]] std::vector<Slice> setLines(const Prose& prose, const Measure& measure, double leading,
                                          const BookType& type);
[[nodiscard]] std::vector<Slice> setWorking(const Working& working, const Column& column,
                                            const BookType& type, const FigureStyle& style);
/// Whether the block must not end a page: a formula that is about to be explained, an item of a list, or a
/// few words that serve as a heading.
[[nodiscard]] bool leadsOn(const Block& block);
/// A line of the contents: the heading, dots, and its page.
[[nodiscard]] std::vector<Slice> setContentsLine(const block::Heading& heading, int pageNumber,
                                                 const BookType& type);
/// The widths add up to `width`, unless the words need more.
[[nodiscard]] std::vector<double> columnWidths(const block::Table& table, double width, const BookType& type);

/// Paints with the slice's top left corner at `corner`, in a column of this width.
void paintSlice(QPainter& painter, const Slice& slice, QPointF corner, double width, const BookType& type,
                const QColor& ink);

} // namespace epure
