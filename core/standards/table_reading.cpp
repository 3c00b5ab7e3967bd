#include "core/standards/table_reading.h"

#include "core/text/numbers.h"

#include <algorithm>
#include <cmath>

namespace epure {
namespace {

/// 2.8/56 must count as 0.05.
bool isSame(double one, double other) {
    return std::abs(one - other) <= 1e-9 * std::abs(other);
}

} // namespace

double TableReading::held(const TableArgument& argument, double least, double most) {
    const double within = std::clamp(argument.value, least, most);
    // A thicker shaft helps if a size is too small, or if a ratio to the diameter is too large.
    if (!isSame(argument.value, within) &&
        argument.unit == (argument.value < least ? Unit::Millimetre : Unit::None))
        m_sheet.noteBeyondTable();
    if (!isSame(argument.value, within))
        m_sheet.warnOfTable(
            Tr::tr("%1: %2 = %3 is outside the table “%4” (%5…%6), so its edge value is taken.")
                .arg(m_where, m_sheet.notation().spelt(argument.symbol).plain(),
                     m_sheet.amount(argument.value, argument.unit), m_table,
                     m_sheet.notation().number(least, argument.unit),
                     m_sheet.notation().number(most, argument.unit)));
    return within;
}

Term TableReading::along(double x, const std::vector<DataTable::Node>& nodes, Unit ofX, Unit ofY) const {
    const auto above = std::ranges::find_if(
        nodes, [x](const DataTable::Node& node) { return node.x > x || isSame(x, node.x); });
    if (isSame(x, above->x) || above[-1].y == above->y)
        return above->y;
    const auto argument = [&](double value) { return m_sheet.found({}, value, ofX); };
    const auto entry = [&](double value) { return m_sheet.found({}, value, ofY); };
    const DataTable::Node& below = above[-1];
    return entry(below.y) + (entry(above->y) - entry(below.y)) * (argument(x) - argument(below.x)) /
                                (argument(above->x) - argument(below.x));
}

Term TableReading::interpolate(const Symbol& result, const TableArgument& argument,
                               const std::vector<DataTable::Node>& nodes, Unit unit) {
    return m_sheet.derive(
        result, along(held(argument, nodes.front().x, nodes.back().x), nodes, argument.unit, unit), unit);
}

Term TableReading::interpolate(const Symbol& result, const TableArgument& row,
                               const std::vector<double>& rows, const TableArgument& column,
                               const std::function<std::vector<DataTable::Node>(double)>& nodesOf) {
    const double x = held(row, rows.front(), rows.back());
    const auto above = std::ranges::find_if(rows, [x](double each) { return each > x || isSame(x, each); });
    if (isSame(x, *above))
        return interpolate(result, column, nodesOf(*above));
    std::vector<DataTable::Node> between;
    for (const double each : {above[-1], *above}) {
        const std::vector<DataTable::Node> nodes = nodesOf(each);
        Term value = along(held(column, nodes.front().x, nodes.back().x), nodes, column.unit);
        if (value.node())
            value = m_sheet.derive(result.primed(between.empty() ? u'′' : u'″'), value);
        between.push_back({each, value.value()});
    }
    return m_sheet.derive(result, along(x, between, row.unit));
}

} // namespace epure
