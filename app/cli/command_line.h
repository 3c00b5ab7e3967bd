#pragma once

#include "app/cli/command.h"

namespace epure::cli {

/// Runs epure-cli on these arguments, the program's name first.
[[nodiscard]] Outcome runCommandLine(const QStringList& arguments);

} // namespace epure::cli
