#pragma once

#include "core/solution/table_text.h"

#include <QAbstractTableModel>

namespace epure {

/// A table of results; column 0 has the names. Only changed cells are signalled, to keep a drag fast.
class TableModel : public QAbstractTableModel {
public:
    using QAbstractTableModel::QAbstractTableModel;

    [[nodiscard]] const TextTable& table() const { return m_table; }
    /// Returns true if the rows or columns have changed, and not just the values.
    bool setTable(TextTable table);

    [[nodiscard]] int rowCount(const QModelIndex& parent = {}) const override;
    [[nodiscard]] int columnCount(const QModelIndex& parent = {}) const override;
    [[nodiscard]] QVariant data(const QModelIndex& index, int role) const override;
    [[nodiscard]] QVariant headerData(int section, Qt::Orientation orientation, int role) const override;

private:
    TextTable m_table;
};

} // namespace epure
