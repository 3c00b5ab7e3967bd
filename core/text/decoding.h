#pragma once

#include <QByteArray>
#include <QString>

namespace epure {

/// The text of a file as editors save it: UTF-8 or UTF-16 with or without a byte-order mark, and otherwise
/// Windows-1251.
[[nodiscard]] QString decodeText(const QByteArray& bytes);

} // namespace epure
