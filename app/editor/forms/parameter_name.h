#pragma once

#include "core/document/document.h"

class QWidget;

namespace epure {

/// Asks until the user gives a valid name for a new parameter; returns nothing if the user cancels.
[[nodiscard]] std::optional<QString> askParameterName(QWidget* parent, const Document& document,
                                                      QString suggestion);

} // namespace epure
