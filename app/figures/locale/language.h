#pragma once

#include <QString>

#include <cstdint>
#include <optional>

namespace epure {

enum class Language : std::uint8_t { System, English, Russian };

/// From "en" or "ru".
[[nodiscard]] std::optional<Language> languageFromCode(const QString& code);

/// Switches the texts, Qt's own among them, and the decimal mark.
void applyLanguage(Language language);

} // namespace epure
