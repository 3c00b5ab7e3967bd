#pragma once

#include "core/document/document.h"

namespace epure {

/// Sets a field. Filling one of the element's alternatives empties the others.
void setEntry(Document& document, ElementId id, const Field& field, Entry entry);

/// The entry with the opposite sign, keeping its unit or formula.
[[nodiscard]] Entry negated(const Entry& entry);

/// The member's own length or else that of its steps or pieces, if it can be read.
[[nodiscard]] std::optional<double> lengthOf(const Document& document);

struct Place {
    const Field* field;
    double z;
};

/// The readable positions of an element: one, or the two ends of a spread load.
[[nodiscard]] std::vector<Place> placesOf(const Document& document, ElementId id);

/// Moves an element along the member, but no further than its ends.
void moveElement(Document& document, ElementId id, double distance);

/// Moves everything at or right of `z`, the member's end included, as when a dimension is retyped.
void shiftRightOf(Document& document, double z, double distance);

/// The middle of the widest stretch with no element on it, as a round number.
[[nodiscard]] double freePlace(const Document& document);

/// Renames an element, and the references to it.
void renameElement(Document& document, ElementId id, const QString& name);

/// The elements that a reference can name: those that have a place or a length of their own.
[[nodiscard]] bool canBeReferredTo(const Document& document, const Element& element);
[[nodiscard]] const Element* referredTo(const Document& document, const QString& name);

/// Removes an element with what hangs on it: the elements that refer to it or are written inside it. A step's
/// length goes to its neighbour.
void removeElement(Document& document, ElementId id);

/// The type's one element, which is added if there is none.
Element& ensureSingle(Document& document, const ElementType& type);

/// Adds a named element at `z` with its fields' initial values; a single one only if there is none yet.
ElementId addUsual(Document& document, const ElementType& type, double z);

/// A document with the initial values of its root, and one element of each of these types.
[[nodiscard]] Document usualDocument(const Schema& schema,
                                     std::initializer_list<const ElementType*> types = {});

/// Only what stands on the member by a position of its own can be duplicated.
[[nodiscard]] bool canDuplicate(const Element& element);
/// Adds a copy under a new name at a free place.
ElementId duplicateElement(Document& document, ElementId id);

/// The largest of 1, 2, 5, 10, 20, … (and 0.5, 0.2, …) that does not exceed `size`.
[[nodiscard]] double roundStep(double size);

} // namespace epure
