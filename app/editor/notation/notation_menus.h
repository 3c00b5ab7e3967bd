#pragma once

#include "core/solution/solution.h"

class QPoint;
class QWidget;

namespace epure {

class Session;

/// A menu that changes the document's unit for this gauge.
void offerUnits(Session& session, Gauge gauge, QPoint globalPosition, QWidget* window);
/// The menu of units for a diagram, with a field for the diagram's symbol at the top.
void offerSpelling(Session& session, const Quantity& diagram, QPoint globalPosition, QWidget* window);

} // namespace epure
