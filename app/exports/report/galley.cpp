#include "app/exports/report/galley.h"

#include "app/figures/typeset/formula_setting.h"

#include <QPainter>

namespace epure {
namespace {

constexpr double cellPadding = 7;

class BlockSetter {
public:
    BlockSetter(const Working& working, const Column& column, const BookType& type, const FigureStyle& style)
        : m_working(working), m_column(column), m_type(type), m_style(style), m_em(type.size()) {}

    std::vector<Slice> operator()(const block::Heading& heading) const {
        std::vector<Slice> slices = lines(
            textOf(heading),
            heading.level == 0 ? Measure{m_column.width, Alignment::Centre, 0, Letters::Bold}
                               : Measure{m_column.width, Alignment::Left, m_column.indent, Letters::Bold},
            true);
        slices.front().followsFigures = heading.level == 0;
        slices.front().isHeading = true;
        slices.front().gapAbove = (heading.level <= 1 ? 1 : 0.5) * m_em;
        return slices;
    }

    std::vector<Slice> operator()(const block::Paragraph& paragraph) const {
        std::vector<Slice> slices =
            lines(paragraph.text, {m_column.width, m_column.alignment, m_column.indent}, false);
        slices.front().gapAbove = m_column.indent > 0 ? 0 : 0.4 * m_em;
        // Neither the first line nor the last stands alone on a page.
        if (slices.size() > 1)
            slices.front().keepsWithNext = slices[slices.size() - 2].keepsWithNext = true;

        return slices;
    }

    std::vector<Slice> operator()(const block::Equation& equation) const {
        std::vector<Slice> slices;
        for (const Math& line : formulaLines(equation.math, m_column.roomFor(equation), m_type)) {
            const Box formula = setFormula(line, m_type);
            Slice& slice = slices.emplace_back(
                Slice{.scale = std::min(1.0, m_column.width / formula.width), .keepsWithNext = true});
            slice.box.place(formula, {std::max(0.0, (m_column.width - formula.width) / 2), 0});
            slice.box.ascent += 0.3 * m_em;
            slice.box.descent += (m_column.hasWordEquations ? 0.43 : 0.3) * m_em;
        }
        if (equation.number > 0) {
            const Box number = m_type.set(numberOf(equation));
            slices.back().box.place(number, {m_column.width - number.width, 0});
        }
        slices.back().keepsWithNext = false;
        return slices;
    }

    std::vector<Slice> operator()(const block::Table& table) const {
        const std::vector<double> widths = columnWidths(table, m_column.width, m_type);
        std::vector<Slice> slices = lines(titleOf(table), {m_column.width}, true);
        slices.front().gapAbove = 0.5 * m_em;
        slices.push_back(row(table.headings, widths, Alignment::Centre));
        slices.back().keepsWithNext = true;
        auto continuation = std::make_shared<std::vector<Slice>>(
            lines(Tr::tr("Table %1, continued").arg(table.number), {m_column.width}, true));
        continuation->push_back(slices.back());
        for (const std::vector<Prose>& cells : table.rows) {
            slices.push_back(row(cells, widths, Alignment::Left));
            slices.back().keepsWithNext = table.rows.size() <= longestWholeTable;
            slices.back().continuation = continuation;
        }
        slices.back().keepsWithNext = false;
        slices.back().box.descent += 0.6 * m_em;
        return slices;
    }

    std::vector<Slice> operator()(const block::Figure& figure) const {
        Illustration illustration = illustrate(figure, m_working, m_style);
        const double scale = std::min(illustration.scaleOnPage(), m_column.width / illustration.size.width());
        std::vector<Slice> slices = lines(captionOf(figure), {m_column.width, Alignment::Centre}, true);
        slices.insert(slices.begin(),
                      {.illustration = std::make_shared<const Illustration>(std::move(illustration)),
                       .scale = scale,
                       .gapAbove = 0.5 * m_em,
                       .keepsWithNext = true});
        slices.front().mayRise = figure.isAnnounced;
        slices.back().keepsWithNext = false;
        slices.back().box.descent += 0.4 * m_em;
        return slices;
    }

private:
    [[nodiscard]] std::vector<Slice> lines(const Prose& prose, const Measure& measure, bool keeps) const {
        std::vector<Slice> slices = setLines(prose, measure, m_column.leading, m_type);
        for (Slice& slice : slices)
            slice.keepsWithNext = keeps;
        return slices;
    }

    [[nodiscard]] Slice row(const std::vector<Prose>& cells, const std::vector<double>& widths,
                            Alignment first) const {
        const double pitch = 1.25 * m_em;
        std::vector<std::vector<Box>> texts;
        texts.reserve(cells.size());
        for (std::size_t index = 0; index < cells.size(); ++index)
            texts.push_back(
                setProse(cells[index],
                         {widths[index] - 2 * cellPadding, index == 0 ? first : Alignment::Centre}, m_type));
        const auto heightOf = [&](const std::vector<Box>& text) {
            return static_cast<double>(text.size()) * pitch;
        };
        const double height = heightOf(std::ranges::max(texts, {}, heightOf)) + 0.4 * m_em;
        Slice slice;
        double x = 0;
        for (std::size_t index = 0; index < cells.size(); x += widths[index++]) {
            for (double y = (height - heightOf(texts[index])) / 2 - 0.35 * m_em;
                 const Box& line : texts[index])
                slice.box.place(line, {x + cellPadding, y += pitch});
            slice.box.strokes.emplace_back(QRectF(x, 0, widths[index], height));
        }
        slice.box.ascent = 0;
        slice.box.descent = height;
        slice.scale = std::min(1.0, m_column.width / x);
        return slice;
    }

    const Working& m_working;
    const Column& m_column;
    const BookType& m_type;
    const FigureStyle& m_style;
    double m_em;
};

} // namespace

std::vector<Slice> setLines(const Prose& prose, const Measure& measure, double leading,
                            const BookType& type) {
    std::vector<Slice> slices;
    for (Box& line : setProse(prose, measure, type)) {
        line.ascent = (leading / 2 + 0.3) * type.size();
        line.descent = (leading / 2 - 0.3) * type.size();
        slices.push_back({.box = std::move(line)});
    }
    return slices;
}

std::vector<Slice> setWorking(const Working& working, const Column& column, const BookType& type,
                              const FigureStyle& style) {
    const BlockSetter setter(working, column, type, style);
    std::vector<Slice> galley;
    for (const Block* before = nullptr; const Block& block : working.blocks) {
        if (before && std::holds_alternative<block::Paragraph>(before->content) &&
            std::holds_alternative<block::Equation>(block.content))
            galley.back().keepsWithNext = true;
        // The conclusion does not stand alone on its page.
        const auto* next =
            &block == &working.blocks.back() ? nullptr : std::get_if<block::Heading>(&(&block + 1)->content);
        if (before && (&block == &working.blocks.back() || (next && next->level == 0)))
            galley.back().keepsWithNext = true;
        for (Slice& slice : std::visit(setter, block.content)) {
            slice.step = block.step;
            slice.focus = block.focus;
            slice.block = static_cast<std::size_t>(&block - working.blocks.data());
            galley.push_back(std::move(slice));
        }
        galley.back().keepsWithNext |= leadsOn(block);
        before = &block;
    }
    return galley;
}

bool leadsOn(const Block& block) {
    if (const auto* equation = std::get_if<block::Equation>(&block.content))
        return equation->number > 0 ||
               (!equation->math.parts.empty() && equation->math.parts.back().text == u",");
    const auto* paragraph = std::get_if<block::Paragraph>(&block.content);
    return paragraph && (paragraph->text.plain().size() < 14 || paragraph->text.plain().endsWith(u';') ||
                         paragraph->text.plain().endsWith(u':'));
}

std::vector<Slice> setContentsLine(const block::Heading& heading, int pageNumber, const BookType& type) {
    const double indent = std::max(0, heading.level - 1) * type.size();
    std::vector<Slice> slices =
        setLines(textInContents(heading), {page::textWidth - 3 * type.size(), Alignment::Left, indent},
                 Column().leading, type);
    Box& last = slices.back().box;
    const Box number = type.set(QString::number(pageNumber));
    const double room = page::textWidth - number.width - last.width - type.size() / 2;
    const Box dots = type.set(
        QString(static_cast<qsizetype>(std::max(0.0, room / type.set(QStringLiteral(".")).width)), u'.'));
    last.place(dots, {page::textWidth - number.width - dots.width - type.size() / 4, 0});
    last.place(number, {page::textWidth - number.width, 0});
    return slices;
}

std::vector<double> columnWidths(const block::Table& table, double width, const BookType& type) {
    std::vector<ProseWidths> needs;
    ProseWidths total;
    for (std::size_t column = 0; column < table.headings.size(); ++column) {
        ProseWidths need = widthsOf(table.headings[column], type);
        for (const std::vector<Prose>& row : table.rows) {
            const ProseWidths cell = widthsOf(row[column], type);
            need = {std::max(need.least, cell.least), std::max(need.most, cell.most)};
        }
        needs.push_back({need.least + 2 * cellPadding + 1, need.most + 2 * cellPadding + 1});
        total = {total.least + needs.back().least, total.most + needs.back().most};
    }
    std::vector<double> widths;
    widths.reserve(needs.size());
    for (const ProseWidths& need : needs)
        widths.push_back(
            total.most <= width
                ? need.most + (width - total.most) / static_cast<double>(needs.size())
                : std::lerp(need.least, need.most,
                            std::max(0.0, width - total.least) / std::max(1.0, total.most - total.least)));
    return widths;
}

void paintSlice(QPainter& painter, const Slice& slice, QPointF corner, double width, const BookType& type,
                const QColor& ink) {
    painter.save();
    painter.setRenderHint(QPainter::Antialiasing);
    painter.translate(
        corner.x() + (slice.illustration ? (width - slice.scale * slice.illustration->size.width()) / 2 : 0),
        corner.y());
    painter.scale(slice.scale, slice.scale);
    painter.setPen(ink);
    if (slice.illustration)
        slice.illustration->paint(painter);
    else
        type.paint(painter, slice.box, {0, slice.box.ascent});
    painter.restore();
}

} // namespace epure
