#pragma once

#include "core/document/schema.h"

#include <array>

/// What a report's title page says. Every kind has this element, and a report has the page when a document
/// does.
namespace epure::title_page {

inline constexpr Field institution = textField("institution", QT_TRANSLATE_NOOP("Epure", "Institution"));
inline constexpr Field department = textField("department", QT_TRANSLATE_NOOP("Epure", "Department"));
inline constexpr Field work = textField("work", QT_TRANSLATE_NOOP("Epure", "Kind of work"),
                                        QT_TRANSLATE_NOOP("Epure", "Calculation assignment"));
inline constexpr Field variant = textField("variant", QT_TRANSLATE_NOOP("Epure", "Variant"));
inline constexpr Field student = textField("student", QT_TRANSLATE_NOOP("Epure", "Student"));
inline constexpr Field group = textField("group", QT_TRANSLATE_NOOP("Epure", "Group"));
inline constexpr Field teacher = textField("teacher", QT_TRANSLATE_NOOP("Epure", "Teacher"));
inline constexpr Field place = textField("place", QT_TRANSLATE_NOOP("Epure", "City and year"));

inline constexpr std::array fields{&institution, &department, &work,    &variant,
                                   &student,     &group,      &teacher, &place};
inline constexpr ElementType type{.key = "title_page",
                                  .label = QT_TRANSLATE_NOOP("Epure", "Title page"),
                                  .addLabel = QT_TRANSLATE_NOOP("Epure", "Title page of the report"),
                                  .fields = fields,
                                  .naming = Naming::None};
inline constexpr std::array types{&type};
inline constexpr ElementList list{"title_page", types, ListRole::Single};

} // namespace epure::title_page
