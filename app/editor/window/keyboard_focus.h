#pragma once

class QWidget;

namespace epure {

/// Gives the keyboard to a widget, and rings it while it has that if it is a view with no mark of its own.
void focusByKeyboard(QWidget& widget);

/// Moves the keyboard to the next or the previous control within `root` in the order of the layouts, and
/// round at the ends. Qt's own order is that of creation, which a form that is rebuilt would upset.
void focusNeighbour(QWidget& root, bool next);

} // namespace epure
