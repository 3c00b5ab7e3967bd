#pragma once

#include "core/standards/data_table.h"
#include "core/working/sheet.h"

namespace epure {

/// What a table is entered with.
struct TableArgument {
    Symbol symbol;
    double value = 0;
    Unit unit = Unit::None;
};

/// Reads a table as a student does, writing each interpolation out. Outside the table it holds the edge value
/// and warns.
class TableReading {
public:
    /// `where` names the element, and `table` the table, for the warning.
    TableReading(Sheet& sheet, QString where, QString table)
        : m_sheet(sheet), m_where(std::move(where)), m_table(std::move(table)) {}

    [[nodiscard]] const QString& table() const { return m_table; }

    /// The argument brought within the table's range.
    double held(const TableArgument& argument, double least, double most);

    /// `nodes` rise in x.
    Term interpolate(const Symbol& result, const TableArgument& argument,
                     const std::vector<DataTable::Node>& nodes, Unit unit = Unit::None);

    /// First along the two rows on either side of `row`, then between them.
    Term interpolate(const Symbol& result, const TableArgument& row, const std::vector<double>& rows,
                     const TableArgument& column,
                     const std::function<std::vector<DataTable::Node>(double row)>& nodesOf);

private:
    /// The value at `x` as a formula, or as a bare number if `x` is a node.
    [[nodiscard]] Term along(double x, const std::vector<DataTable::Node>& nodes, Unit ofX,
                             Unit ofY = Unit::None) const;

    Sheet& m_sheet;
    QString m_where;
    QString m_table;
};

} // namespace epure
