#pragma once

class QWidget;

namespace epure {

/// Focuses a widget. A view that does not show focus by itself gets a ring while it is focused.
void focusByKeyboard(QWidget& widget);

/// Moves the focus to the next or previous control within `root` in layout order, wrapping at the ends. Qt's
/// tab order is the order of creation, which goes wrong when a form is rebuilt.
void focusNeighbour(QWidget& root, bool next);

} // namespace epure
