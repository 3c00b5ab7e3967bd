#pragma once

#include "core/classroom/answer_key.h"

namespace epure {

/// An XLSX file. Its texts are stored as texts, so none can be taken for a formula.
[[nodiscard]] QByteArray workbookOf(const AnswerKey& key);

} // namespace epure
