#include "core/standards/data_table.h"

#include <QDir>
#include <QRegularExpression>

#include <algorithm>
#include <cmath>
#include <map>

namespace epure {

const QString& DataTable::Row::text(std::string_view column) const {
    return m_texts[static_cast<qsizetype>(m_table->indexOf(column))];
}

double DataTable::Row::operator[](std::string_view column) const {
    return m_numbers[m_table->indexOf(column)];
}

const DataTable& DataTable::named(std::string_view name) {
    using Tables = std::map<std::string, DataTable, std::less<>>;
    static const Tables tables = [] {
        Tables all;
        for (const QFileInfo& file : QDir(QStringLiteral(":/tables")).entryInfoList())
            all[file.baseName().toStdString()].read(file.filePath());
        return all;
    }();
    const auto found = tables.find(name);
    if (found == tables.end())
        throw std::out_of_range("DataTable: no table " + std::string(name));
    return found->second;
}

void DataTable::read(const QString& path) {
    static const QRegularExpression commaOutsideQuotes(QStringLiteral(R"(,(?=(?:[^"]*"[^"]*")*[^"]*$))"));
    QFile file(path);
    if (!file.open(QIODevice::ReadOnly | QIODevice::Text))
        return;
    QStringList lines = QString::fromUtf8(file.readAll()).split(u'\n', Qt::SkipEmptyParts);
    for (const QString& column : lines.takeFirst().split(u','))
        m_columns.push_back(column.toStdString());
    for (const QString& line : lines) {
        Row& row = m_rows.emplace_back();
        row.m_table = this;
        row.m_texts = line.contains(u'"') ? line.split(commaOutsideQuotes) : line.split(u',');
        for (QString& cell : row.m_texts) {
            bool isNumber = false;
            const double number = cell.remove(u'"').toDouble(&isNumber);
            row.m_numbers.push_back(isNumber ? number : std::nan(""));
        }
    }
}

std::size_t DataTable::indexOf(std::string_view column) const {
    const auto found = std::ranges::find(m_columns, column);
    if (found == m_columns.end())
        throw std::out_of_range("DataTable: no column " + std::string(column));
    return static_cast<std::size_t>(found - m_columns.begin());
}

std::vector<DataTable::Node> DataTable::series(std::string_view x, std::string_view y,
                                               const Filter& filter) const {
    std::vector<Node> nodes;
    for (const Row& row : m_rows)
        if (!filter || filter(row))
            nodes.push_back({row[x], row[y]});
    return nodes;
}

std::vector<double> DataTable::values(std::string_view column, const Filter& filter) const {
    std::vector<double> found;
    for (const Node& node : series(column, column, filter))
        if (found.empty() || found.back() != node.x)
            found.push_back(node.x);
    return found;
}

} // namespace epure
