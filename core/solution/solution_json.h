#pragma once

#include "core/solution/solution.h"

#include <QJsonObject>

namespace epure {

/// The results of `epure-cli solve --json`, with both sides of every diagram at each of `positions`.
[[nodiscard]] QJsonObject toJson(const Solution& solution, std::span<const double> positions = {});

} // namespace epure
