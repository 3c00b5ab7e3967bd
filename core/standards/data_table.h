#pragma once

#include <QStringList>

#include <functional>
#include <vector>

namespace epure {

/// A reference table from resources/tables/, compiled into the program.
class DataTable {
public:
    class Row {
    public:
        /// Throws std::out_of_range for a column that the table does not have.
        [[nodiscard]] const QString& text(std::string_view column) const;
        /// NaN for an empty cell, so that any comparison with a missing bound is false.
        [[nodiscard]] double operator[](std::string_view column) const;

    private:
        friend class DataTable;
        const DataTable* m_table = nullptr;
        QStringList m_texts;
        std::vector<double> m_numbers;
    };

    using Filter = std::function<bool(const Row&)>;

    struct Node {
        double x;
        double y;
    };

    /// Read at first use and kept. Throws std::out_of_range if there is no such table.
    [[nodiscard]] static const DataTable& named(std::string_view name);

    [[nodiscard]] const std::vector<Row>& rows() const { return m_rows; }
    /// One column against another, over the rows that pass the filter.
    [[nodiscard]] std::vector<Node> series(std::string_view x, std::string_view y,
                                           const Filter& filter = {}) const;
    /// The distinct values of a column, in the table's order.
    [[nodiscard]] std::vector<double> values(std::string_view column, const Filter& filter = {}) const;

private:
    [[nodiscard]] std::size_t indexOf(std::string_view column) const;
    void read(const QString& path);

    std::vector<std::string> m_columns;
    std::vector<Row> m_rows;
};

} // namespace epure
