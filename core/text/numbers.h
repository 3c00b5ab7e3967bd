#pragma once

#include <QString>

namespace epure {

/// A result for reading: `digits` significant figures (whole digits are never rounded away), no trailing
/// zeros, the default locale's decimal mark and a true minus sign.
[[nodiscard]] QString formatNumber(double value, int digits = 4);

/// These two add and remove no-break spaces between thousands, in a number of five or more whole digits.
[[nodiscard]] QString grouped(QString number);
[[nodiscard]] QString ungrouped(QString number);

/// Whether it has no more significant figures than people type, unlike a value converted from rad/s.
[[nodiscard]] bool isShort(double value);

/// An input for editing: all of its digits and a keyboard minus.
[[nodiscard]] QString formatInput(double value);

/// Removes the binary residue of sums such as 0.1 + 0.2, so that it never reaches a field or a file.
[[nodiscard]] double tidied(double value);

} // namespace epure
