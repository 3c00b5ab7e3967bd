#pragma once

#include "core/document/document.h"

namespace epure {

/// The entry for what is typed beside a shown unit. A number, or a formula of pure numbers alone, is in that
/// unit.
[[nodiscard]] Entry entryFromText(const QString& text, Gauge gauge, const Notation& notation);
/// The text that the entry is edited as there.
[[nodiscard]] QString textOfEntry(const Entry& entry, Gauge gauge, const Notation& notation);
/// What one notch of the wheel changes a field by, in its bare unit: near its own step, and round in the
/// shown unit.
[[nodiscard]] double roundStepFor(double step, Gauge gauge, const Notation& notation);

} // namespace epure
