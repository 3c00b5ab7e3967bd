#pragma once

#include "core/document/document.h"
#include "core/document/result.h"

#include <QStringList>
#include <functional>

namespace epure {

using NameLookup = std::function<Result<double>(const QString& name)>;

/// Evaluates + − * / ^, brackets, pi, sqrt, abs and the sine, cosine and tangent of degrees. Numbers may have
/// a decimal comma; names, in any alphabet, are asked of `valueOf`.
[[nodiscard]] Result<double> evaluateFormula(const QString& formula, const NameLookup& valueOf);

/// The names that an entry's text refers to, in their order; none for a number with a unit.
[[nodiscard]] QStringList namesIn(const QString& formula);

/// The same for an entry; one that is no text has none.
[[nodiscard]] inline QStringList namesOf(const Entry& entry) {
    const auto* text = std::get_if<QString>(&entry);
    return text ? namesIn(*text) : QStringList();
}

/// Whether a formula can refer to a parameter by this name.
[[nodiscard]] bool isParameterName(const QString& name);

} // namespace epure
