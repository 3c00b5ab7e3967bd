#pragma once

class QWidget;

namespace epure {

/// Opens the manual beside the parent's window, or raises it if it is open.
void showManual(QWidget* parent);

} // namespace epure
