#include "core/solution/table_text.h"

#include "core/text/numbers.h"

#include <algorithm>

namespace epure {
namespace {

Heading headingOf(const Quantity& quantity) {
    return {Symbol::of(quantity.symbol), unitName(quantity.unit), quantity.label.translated()};
}

TextTable textOf(const Table& table, const std::vector<Record>& records) {
    TextTable text{table.title.translated(), {}, {}};
    std::vector<const Quantity*> columns;
    for (const Quantity* column : table.columns) {
        if (std::ranges::none_of(records,
                                 [&](const Record& record) { return record.valueOf(*column).has_value(); }))
            continue;
        columns.push_back(column);
        text.headings.push_back(headingOf(*column));
    }
    for (const Record& record : records) {
        TextRow row{record.element, record.name, {}};
        for (const Quantity* column : columns) {
            const std::optional<double> value = record.valueOf(*column);
            row.cells.push_back(value ? formatNumber(*value) : QString());
        }
        if (!std::ranges::all_of(row.cells, &QString::isEmpty))
            text.rows.push_back(std::move(row));
    }
    return text;
}

TextTable criticalTable(const Solution& solution, const CriticalSection& section) {
    TextTable text{Tr::tr("Most loaded section"),
                   {{{QStringLiteral("z")}, unitName(Unit::Millimetre), Tr::tr("Position")}},
                   {{ElementId::Root, {}, {formatNumber(section.z, 5)}}}};
    for (const Diagram& diagram : solution.diagrams) {
        if (diagram.role == DiagramRole::Bending || !diagram.shownByDefault)
            continue;
        text.headings.push_back(headingOf(*diagram.quantity));
        text.rows.front().cells.push_back(formatNumber(diagram.curve.at(section.z, section.side)));
    }
    return text;
}

QString inertName(const QString& name) {
    QString line = name.simplified();
    const bool looksLikeFormula = !line.isEmpty() && QStringView(u"=+-@\"").contains(line.front());
    return looksLikeFormula ? u'\'' + line : line;
}

QString withKeyboardMinus(QString number) {
    return number.replace(u'−', u'-');
}

} // namespace

std::vector<TextTable> tablesOf(const Solution& solution) {
    std::vector<TextTable> tables;
    for (const Table& table : solution.tables)
        if (TextTable text = textOf(table, solution.lists[table.list].records); !text.rows.empty())
            tables.push_back(std::move(text));
    if (solution.critical)
        tables.push_back(criticalTable(solution, *solution.critical));
    return tables;
}

QString toTabSeparated(const std::vector<TextTable>& tables) {
    QStringList blocks;
    for (const TextTable& table : tables) {
        QString block = table.title;
        for (const Heading& heading : table.headings)
            block += u'\t' + heading.plain();
        for (const TextRow& row : table.rows)
            block += u'\n' + inertName(row.name) + u'\t' + withKeyboardMinus(row.cells.join(u'\t'));
        blocks.push_back(block + u'\n');
    }
    return blocks.join(u'\n');
}

QString toHtml(const std::vector<TextTable>& tables) {
    QStringList blocks;
    for (const TextTable& table : tables) {
        QString block = QStringLiteral(R"(<table border="1" cellspacing="0" cellpadding="4"><tr><th>%1</th>)")
                            .arg(table.title.toHtmlEscaped());
        for (const Heading& heading : table.headings)
            block += QStringLiteral("<th><i>%1</i><sub>%2</sub>, %3</th>")
                         .arg(heading.symbol.base, heading.symbol.index, heading.unit);
        block += QStringLiteral("</tr>");
        for (const TextRow& row : table.rows) {
            block += QStringLiteral("<tr><td>%1</td>").arg(inertName(row.name).toHtmlEscaped());
            for (const QString& cell : row.cells)
                block += QStringLiteral(R"(<td align="right">%1</td>)").arg(withKeyboardMinus(cell));
            block += QStringLiteral("</tr>");
        }
        blocks.push_back(block + QStringLiteral("</table>"));
    }
    return QStringLiteral(R"(<meta charset="utf-8">)") + blocks.join(QStringLiteral("<br>"));
}

} // namespace epure
