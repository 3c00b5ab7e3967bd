#include "app/editor/window/keyboard_focus.h"

#include "app/editor/canvas/canvas.h"
#include "app/editor/canvas/drawing_view.h"

#include <QApplication>
#include <QLayout>
#include <QPainter>
#include <QScrollArea>
#include <QSplitter>
#include <QTabBar>
#include <QTabWidget>

namespace epure {

namespace {

class FocusRing : public QWidget {
public:
    explicit FocusRing(QWidget& view) : QWidget(&view) {
        setObjectName(QStringLiteral("focusRing"));
        setAttribute(Qt::WA_TransparentForMouseEvents);
        view.installEventFilter(this);
        fit();
    }

protected:
    bool eventFilter(QObject* /*view*/, QEvent* event) override {
        if (event->type() == QEvent::Resize)
            fit();
        else if (event->type() == QEvent::FocusOut)
            deleteLater();
        return false;
    }

    void paintEvent(QPaintEvent* /*event*/) override { QPainter(this).fillRect(rect(), palette().link()); }

private:
    void fit() {
        setGeometry(parentWidget()->rect());
        setMask(QRegion(rect()) - rect().adjusted(2, 2, -2, -2));
    }
};

void collectControls(QWidget* widget, QWidgetList& controls);

void collectControls(const QLayout& layout, QWidgetList& controls) {
    for (int index = 0; index < layout.count(); ++index) {
        if (const QLayout* inner = layout.itemAt(index)->layout())
            collectControls(*inner, controls);
        else
            collectControls(layout.itemAt(index)->widget(), controls);
    }
}

void collectControls(QWidget* widget, QWidgetList& controls) {
    if (!widget || !widget->isVisible() || !widget->isEnabled())
        return;
    if (const auto* tabs = qobject_cast<QTabWidget*>(widget)) {
        collectControls(tabs->tabBar(), controls);
        collectControls(tabs->currentWidget(), controls);
    } else if (const auto* splitter = qobject_cast<QSplitter*>(widget)) {
        for (int index = 0; index < splitter->count(); ++index)
            collectControls(splitter->widget(index), controls);
    } else if ((widget->focusPolicy() & Qt::TabFocus) != 0) {
        controls.push_back(widget);
    } else if (const auto* area = qobject_cast<QScrollArea*>(widget)) {
        collectControls(area->widget(), controls);
    } else if (widget->layout()) {
        collectControls(*widget->layout(), controls);
    }
}

} // namespace

void focusByKeyboard(QWidget& widget) {
    if (widget.hasFocus())
        return;
    widget.setFocus(Qt::TabFocusReason);
    for (QWidget* parent = widget.parentWidget(); parent; parent = parent->parentWidget())
        if (auto* area = qobject_cast<QScrollArea*>(parent))
            area->ensureWidgetVisible(&widget);
    if (qobject_cast<QAbstractScrollArea*>(&widget) || qobject_cast<Canvas*>(&widget) ||
        dynamic_cast<DrawingView*>(&widget))
        (new FocusRing(widget))->show();
}

void focusNeighbour(QWidget& root, bool next) {
    QWidgetList controls;
    collectControls(&root, controls);
    if (!next)
        std::ranges::reverse(controls);
    QWidget* present = QApplication::focusWidget();
    while (present && !controls.contains(present))
        present = present->parentWidget();
    if (!controls.isEmpty())
        focusByKeyboard(*controls[(controls.indexOf(present) + 1) % controls.size()]);
}

} // namespace epure
