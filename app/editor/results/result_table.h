#pragma once

#include "core/solution/table_text.h"

#include <QTableView>

namespace epure {

class TableModel;

/// Puts tables on the clipboard both for a spreadsheet and for a word processor.
void copyTables(const std::vector<TextTable>& tables);

/// A table as tall as its rows, with subscripts in its headings. Ctrl+C copies the selected cells.
class ResultTable : public QTableView {
public:
    explicit ResultTable(QWidget* parent = nullptr);

    [[nodiscard]] const TextTable& table() const;
    void setTable(TextTable table);
    /// The selected cells under their headings, or the whole table when fewer than two are selected.
    [[nodiscard]] TextTable selectedPart() const;

protected:
    void keyPressEvent(QKeyEvent* event) override;
    void focusOutEvent(QFocusEvent* event) override;

private:
    TableModel* m_model;
};

} // namespace epure
