#pragma once

#include "core/working/working.h"

/// The small pieces of a Word document, as XML.
namespace epure::word {

[[nodiscard]] QString twips(double millimetres);
/// One XML file of the package.
[[nodiscard]] QByteArray wordFile(const char* root, const QString& content);
[[nodiscard]] QString styles();

[[nodiscard]] QString run(const QString& text, const QString& properties = {});
[[nodiscard]] QString runs(const Prose& prose);
/// A value that Word computes, such as PAGE. `shown` is displayed until Word updates the field.
[[nodiscard]] QString field(const QString& instruction, const QString& shown, const QString& properties = {});
[[nodiscard]] QString paragraph(const char* style, const QString& content, const QString& properties = {});
[[nodiscard]] QString keepWithNext(bool keeps);

} // namespace epure::word
