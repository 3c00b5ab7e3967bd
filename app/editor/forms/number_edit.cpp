#include "app/editor/forms/number_edit.h"

#include "app/editor/theme/theme.h"

#include <QAbstractScrollArea>
#include <QKeyEvent>
#include <QMenu>
#include <QMouseEvent>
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
    m_isValueShown = m_offersUnits = false;
    showNote(note);
}

void NumberEdit::showUnit(Gauge gauge, const Notation& notation) {
    setNote(notation.unitName(gauge));
    m_offersUnits = roleOf(gauge).has_value();
}

QRect NumberEdit::noteArea() const {
    const int noteWidth = fontMetrics().horizontalAdvance(m_note);
    const int room =
        width() - 18 - fontMetrics().horizontalAdvance(text().isEmpty() ? placeholderText() : text());
    return m_isValueShown || noteWidth <= room ? QRect(width() - noteWidth - 10, 0, noteWidth + 10, height())
                                               : QRect();
}

void NumberEdit::mousePressEvent(QMouseEvent* event) {
    // A new element's field has the focus already, and a first click on it must act as on any other field.
    const bool keepsSelection = !std::exchange(m_wasClicked, true) && selectedText() == text();
    if (m_offersUnits && event->button() == Qt::LeftButton && noteArea().contains(event->pos()))
        emit unitClicked(mapToGlobal(noteArea().bottomLeft()));
    else
        LineEdit::mousePressEvent(event);
    if (keepsSelection)
        QTimer::singleShot(0, this, &QLineEdit::selectAll);
}

void NumberEdit::mouseMoveEvent(QMouseEvent* event) {
    LineEdit::mouseMoveEvent(event);
    setCursor(m_offersUnits && noteArea().contains(event->pos()) ? Qt::PointingHandCursor : Qt::IBeamCursor);
}

void NumberEdit::showValue(std::optional<double> value, Gauge gauge, const Notation& notation) {
    m_offersUnits = false;
    const QString amount = value ? notation.amount(*value, gauge, 6) : QString();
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
    if (!noteArea().isEmpty()) {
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
    // QLineEdit would pass Enter on to the parent widget.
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
    m_wasClicked = false;
    // Select all, since a number is usually replaced whole. Deferred, or the click would clear the selection.
    if (event->reason() == Qt::MouseFocusReason)
        QTimer::singleShot(0, this, &QLineEdit::selectAll);
}

} // namespace epure
