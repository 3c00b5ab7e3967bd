#include "app/editor/forms/number_edit.h"

#include "app/editor/theme/theme.h"

#include <QAbstractScrollArea>
#include <QKeyEvent>
#include <QMenu>
#include <QPainter>
#include <QScrollBar>
#include <QTimer>

namespace epure {
namespace {

int stepSize(const QInputEvent& event) {
    return event.modifiers().testFlag(Qt::ShiftModifier) ? 10 : 1;
}

bool isInScrollingArea(const QWidget& widget) {
    for (const QWidget* parent = widget.parentWidget(); parent; parent = parent->parentWidget())
        if (const auto* area = qobject_cast<const QAbstractScrollArea*>(parent))
            return area->verticalScrollBar()->maximum() > 0;
    return false;
}

} // namespace

LineEdit::LineEdit(QWidget* parent) : QLineEdit(parent) {
    setMinimumWidth(60);
}

bool LineEdit::event(QEvent* event) {
    const auto* key = dynamic_cast<const QKeyEvent*>(event);
    if (key && (key->matches(QKeySequence::Undo) || key->matches(QKeySequence::Redo) ||
                key->keyCombination() == (Qt::CTRL | Qt::Key_D) ||
                key->keyCombination() == (Qt::CTRL | Qt::Key_E))) {
        event->ignore();
        return false;
    }
    return QLineEdit::event(event);
}

void LineEdit::contextMenuEvent(QContextMenuEvent* event) {
    QMenu* menu = createStandardContextMenu();
    menu->setAttribute(Qt::WA_DeleteOnClose);
    for (QAction* action : menu->actions())
        if (action->objectName() == u"edit-undo" || action->objectName() == u"edit-redo")
            menu->removeAction(action);
    emit menuOpening(menu);
    menu->popup(event->globalPos());
}

NumberEdit::NumberEdit(QWidget* parent) : LineEdit(parent) {}

void NumberEdit::setNote(const QString& note) {
    m_isValueShown = false;
    showNote(note);
}

void NumberEdit::showValue(std::optional<double> value, Unit unit) {
    const QString amount = value ? formatAmount(*value, unit, 6) : QString();
    m_isValueShown = value && amount != text().trimmed();
    showNote(m_isValueShown ? QStringLiteral("= ") + amount : QString());
}

void NumberEdit::showNote(const QString& note) {
    if (std::exchange(m_note, note) == note)
        return;
    setTextMargins(0, 0, m_isValueShown ? fontMetrics().horizontalAdvance(m_note) + 6 : 0, 0);
    update();
}

void NumberEdit::setMarked(bool marked) {
    if (std::exchange(m_marked, marked) != marked)
        update();
}

void NumberEdit::paintEvent(QPaintEvent* event) {
    LineEdit::paintEvent(event);
    QPainter painter(this);
    const QRect room = rect().adjusted(
        fontMetrics().horizontalAdvance(text().isEmpty() ? placeholderText() : text()) + 12, 0, -6, 0);
    if (m_isValueShown || fontMetrics().horizontalAdvance(m_note) <= room.width()) {
        painter.setPen(palette().color(QPalette::PlaceholderText));
        painter.drawText(rect().adjusted(0, 0, -6, 0), Qt::AlignRight | Qt::AlignVCenter, m_note);
    }
    if (m_marked) {
        QColor alarm = inksOf(*this).alarm;
        painter.setRenderHint(QPainter::Antialiasing);
        painter.setPen(QPen(alarm, 2));
        alarm.setAlpha(30);
        painter.setBrush(alarm);
        painter.drawRoundedRect(QRectF(rect()).adjusted(1, 1, -1, -1), 2, 2);
    }
}

void NumberEdit::keyPressEvent(QKeyEvent* event) {
    if (event->key() == Qt::Key_Up || event->key() == Qt::Key_Down)
        emit stepped(event->key() == Qt::Key_Up ? stepSize(*event) : -stepSize(*event));
    else if (event->key() == Qt::Key_Escape)
        emit escaped();
    else
        LineEdit::keyPressEvent(event);
    // A line passes Enter on to its parent.
    if (event->key() == Qt::Key_Return || event->key() == Qt::Key_Enter)
        event->accept();
}

void NumberEdit::wheelEvent(QWheelEvent* event) {
    // Scrolling a long form must not change the values that pass under the pointer.
    if (!hasFocus() && isInScrollingArea(*this)) {
        event->ignore();
        return;
    }
    setFocus(Qt::OtherFocusReason);
    m_wheelRemainder += event->angleDelta().y();
    const int notches = m_wheelRemainder / QWheelEvent::DefaultDeltasPerStep;
    m_wheelRemainder %= QWheelEvent::DefaultDeltasPerStep;
    if (notches != 0)
        emit stepped(notches * stepSize(*event));
    event->accept();
}

void NumberEdit::focusOutEvent(QFocusEvent* event) {
    LineEdit::focusOutEvent(event);
    if (event->reason() != Qt::PopupFocusReason)
        emit left();
}

void NumberEdit::focusInEvent(QFocusEvent* event) {
    LineEdit::focusInEvent(event);
    // A number is usually replaced whole. The click itself comes next, and would clear the selection.
    if (event->reason() == Qt::MouseFocusReason)
        QTimer::singleShot(0, this, &QLineEdit::selectAll);
}

} // namespace epure
