#pragma once

#include "core/text/text.h"

#include <exception>

namespace epure {

/// What the user is told of an exception.
[[nodiscard]] inline QString internalFailure(const std::exception& exception) {
    return Tr::tr("Epure could not finish this because of a fault of its own (%1). Your data are unchanged.")
        .arg(QString::fromLocal8Bit(exception.what()));
}

} // namespace epure
