#pragma once

#include <QComboBox>
#include <QWheelEvent>

namespace epure {

/// A combo box that keeps its value when the user scrolls past it.
class CalmComboBox : public QComboBox {
public:
    using QComboBox::QComboBox;

protected:
    void wheelEvent(QWheelEvent* event) override {
        if (hasFocus())
            QComboBox::wheelEvent(event);
        else
            event->ignore();
    }
};

} // namespace epure
