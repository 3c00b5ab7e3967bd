#pragma once

#include "core/working/working.h"

#include <QHash>

namespace epure {

/// A table with a row for each variant: its name, its data, and the results that a student is asked for.
class AnswerKey {
public:
    using Cell = std::variant<std::monostate, double, QString>;

    /// For the parameters that the document's variants set.
    explicit AnswerKey(const Document& document);
    AnswerKey(const Document& document, const QHash<QString, Gauge>& gauges);

    void add(const Variant& variant, const Working& working);
    void addFailure(const Variant& variant, const QString& reason);

    /// The headings first. Rows may be of different lengths.
    [[nodiscard]] const std::vector<std::vector<Cell>>& rows() const { return m_rows; }
    /// For Excel to open by a double click: UTF-8 with a byte-order mark, and the language's separators.
    [[nodiscard]] QByteArray csv() const;

private:
    void insertColumn(std::size_t place, const QString& heading);
    [[nodiscard]] Cell nameCell(const Variant& variant) const;
    Cell& cellAt(std::size_t row, std::size_t column);

    std::vector<std::vector<Cell>> m_rows;
    QList<ChoiceColumn> m_choices;
    bool m_isByCode;
    QHash<QString, std::size_t> m_columns;
    std::size_t m_firstResultColumn = 0;
    /// The size of each parameter's shown unit, in its bare unit.
    QList<double> m_unitSizes;
    /// For each result that has only been zero so far, and so has no column yet: the rows that have it.
    QHash<QString, std::vector<std::size_t>> m_zeros;
};

} // namespace epure
