#pragma once

#include "core/document/result.h"

#include <QByteArray>

#include <optional>

namespace epure {

/// The whole file. One above `sizeLimit` bytes is refused.
[[nodiscard]] Result<QByteArray> readFile(const QString& path, qint64 sizeLimit);

/// Replaces the file in one step: after a failure the old file is whole and no new one is left.
[[nodiscard]] std::optional<Error> writeFile(const QString& path, const QByteArray& bytes);

} // namespace epure
