#pragma once

#include "core/document/schema.h"

#include <array>

/// What a report's title page says. Every kind has this element, and a report has the page when a document
/// does.
namespace epure::title_page {

inline constexpr Field institution{
    .key = "institution", .label = QT_TRANSLATE_NOOP("Epure", "Institution"), .type = FieldType::Text};
inline constexpr Field department{
    .key = "department", .label = QT_TRANSLATE_NOOP("Epure", "Department"), .type = FieldType::Text};
inline constexpr Field work{.key = "work",
                            .label = QT_TRANSLATE_NOOP("Epure", "Kind of work"),
                            .type = FieldType::Text,
                            .emptyLabel = QT_TRANSLATE_NOOP("Epure", "Calculation assignment")};
inline constexpr Field variant{
    .key = "variant", .label = QT_TRANSLATE_NOOP("Epure", "Variant"), .type = FieldType::Text};
inline constexpr Field student{
    .key = "student", .label = QT_TRANSLATE_NOOP("Epure", "Student"), .type = FieldType::Text};
inline constexpr Field group{
    .key = "group", .label = QT_TRANSLATE_NOOP("Epure", "Group"), .type = FieldType::Text};
inline constexpr Field teacher{
    .key = "teacher", .label = QT_TRANSLATE_NOOP("Epure", "Teacher"), .type = FieldType::Text};
inline constexpr Field place{
    .key = "place", .label = QT_TRANSLATE_NOOP("Epure", "City and year"), .type = FieldType::Text};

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
