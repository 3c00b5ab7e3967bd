#pragma once

#include "core/document/document.h"

class QWidget;

namespace epure {

/// Asks until it has a name that a new parameter can take; nothing if the user gives up.
[[nodiscard]] std::optional<QString> askParameterName(QWidget* parent, const Document& document,
                                                      QString suggestion);

} // namespace epure
