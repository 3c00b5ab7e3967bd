#pragma once

#include "core/document/result.h"

#include <QByteArray>

#include <map>
#include <vector>

namespace epure {

/// The cells of a spreadsheet that are not empty, by row and then by column, both from 0.
struct Cells {
    using Line = std::map<int, QString>;

    std::map<int, Line> rows;
    /// A comma may then have been put between thousands.
    bool isCommaSeparated = false;
    /// Its numbers were stored as numbers, so none can be misread.
    bool hasExactNumbers = false;

    void set(int row, int column, const QString& text);
    [[nodiscard]] Cells transposed() const;
};

inline constexpr qint64 largestTableBytes = qint64{8} << 20;
inline constexpr qint64 largestUnpackedBytes = qint64{64} << 20;
inline constexpr int mostCells = 1000000;

/// The text split in each of the ways that it may have been saved: by tabs, semicolons, commas or bars.
[[nodiscard]] std::vector<Cells> readingsOfText(const QString& text);
/// Every sheet of an XLSX file.
[[nodiscard]] Result<std::vector<Cells>> sheetsOfWorkbook(const QByteArray& bytes);

/// Such as "C" for column 2.
[[nodiscard]] QString columnLetters(int column);

} // namespace epure
