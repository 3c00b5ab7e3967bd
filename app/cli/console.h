#pragma once

#include <QString>

#include <cstdio>

namespace epure::cli {

[[nodiscard]] bool isTerminal(std::FILE* stream);

/// A file or a pipe gets UTF-8. False if the text could not be written.
bool print(std::FILE* stream, const QString& text);

} // namespace epure::cli
