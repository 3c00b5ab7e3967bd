#pragma once

#include "core/solution/table_text.h"

#include <QAbstractTableModel>

namespace epure {

/// A table of results; column 0 has the names. It reports only the cells that changed, so a drag repaints
/// little.
class TableModel : public QAbstractTableModel {
public:
    using QAbstractTableModel::QAbstractTableModel;

    [[nodiscard]] const TextTable& table() const { return m_table; }
    /// Returns whether its rows or columns are others now.
    bool setTable(TextTable table);

    [[nodiscard]] int rowCount(const QModelIndex& parent = {}) const override;
    [[nodiscard]] int columnCount(const QModelIndex& parent = {}) const override;
    [[nodiscard]] QVariant data(const QModelIndex& index, int role) const override;
    [[nodiscard]] QVariant headerData(int section, Qt::Orientation orientation, int role) const override;

private:
    TextTable m_table;
};

} // namespace epure
