#include "core/variants/layout/table_choice.h"

#include "core/variants/layout/table_words.h"

#include <QHash>

namespace epure {
namespace {

using Role = ColumnUse::Role;

/// Each cell's text and unit, by its column's use and its row's name.
using Contents = QHash<std::pair<QString, QString>, std::pair<QString, QString>>;

Contents contentsOf(const PrintedTable& table) {
    Contents contents;
    for (const PrintedColumn& column : table.columns) {
        const ColumnUse& use = column.use;
        if (!use.hasValues())
            continue;
        const QString target = use.role == Role::Parameter
                                   ? use.parameter
                                   : u'.' + QLatin1String(use.choice.isScheme() ? "" : use.choice.field->key);
        const PrintedColumn* key = table.keyOf(column);
        for (std::size_t row = 0; row < column.cells.size(); ++row)
            if (!column.cells[row].text.isEmpty())
                contents.insert({target, nameOfRow(key, row)}, {column.cells[row].text, use.unit});
    }
    return contents;
}

bool contradicts(const Contents& added, const Contents& taken) {
    for (auto cell = added.begin(); cell != added.end(); ++cell)
        if (taken.value(cell.key(), *cell) != *cell)
            return true;
    return false;
}

qsizetype parameterCount(const PrintedTable& table) {
    QStringList names;
    for (const PrintedColumn& column : table.columns)
        if (column.use.role == Role::Parameter)
            names.push_back(column.use.parameter);
    names.removeDuplicates();
    return names.size();
}

/// Tells a table of variants from a reference table, such as one of steels.
bool hasTitledKey(const PrintedTable& table) {
    return std::ranges::any_of(table.columns, [](const PrintedColumn& column) {
        return column.use.role == Role::Key && keyTitleOf(column.title()) > KeyTitle::Ordinal;
    });
}

bool isAllKnown(const PrintedTable& table) {
    return table.countOf(Role::Unknown) == 0;
}

} // namespace

QStringList takeLikeliestTables(std::vector<PrintedTable>& tables) {
    if (tables.empty())
        return {};
    PrintedTable& best = *std::ranges::max_element(tables, {}, [](const PrintedTable& table) {
        return std::tuple(!table.isHidden, table.rowCount() > 0, parameterCount(table),
                          isAllKnown(table) && parameterCount(table) > 0,
                          parameterCount(table) == 0 ? table.rowCount() * table.columns.size() : 0);
    });
    best.isTaken = true;
    if (tables.size() == 1)
        return {};
    Contents taken = contentsOf(best);
    QStringList rivals;
    for (PrintedTable& table : tables) {
        const bool isWanted = parameterCount(table) > 0 ||
                              (table.countOf(Role::Choice) > 0 && isAllKnown(table) && hasTitledKey(table)) ||
                              (table.isContinuation && &table != tables.data() && (&table - 1)->isTaken);
        if (table.isTaken || table.isHidden || table.rowCount() == 0 || !isWanted)
            continue;
        const Contents contents = contentsOf(table);
        // The continuation of a table that was not taken is not taken either.
        const bool goesOnOther =
            table.isContinuation && &table != tables.data() && !(&table - 1)->isTaken && &table > &best;
        if (!contradicts(contents, taken) && !goesOnOther) {
            table.isTaken = true;
            taken.insert(contents);
        } else if (!goesOnOther && (isAllKnown(table) ||
                                    (!isAllKnown(best) && parameterCount(table) == parameterCount(best)))) {
            rivals.push_back(titleOfTable(tables, table));
        }
    }
    return rivals.isEmpty() ? rivals : QStringList{titleOfTable(tables, best)} + rivals;
}

} // namespace epure
