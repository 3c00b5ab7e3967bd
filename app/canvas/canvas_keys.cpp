#include "app/canvas/canvas.h"

#include "app/canvas/snapping.h"
#include "app/editing/view_options.h"
#include "app/look/theme.h"
#include "core/document/places.h"
#include "core/document/steps.h"

namespace epure {

void Canvas::keyPressEvent(QKeyEvent* event) {
    const int key = event->key();
    if (m_drag) {
        if (key == Qt::Key_Escape)
            cancelDrag();
    } else if (std::optional<CutPlace> cut = m_options.cut();
               cut && (key == Qt::Key_Left || key == Qt::Key_Right)) {
        cut->z = std::clamp(cut->z + (key == Qt::Key_Right ? 1 : -1) *
                                         snapStep(figureLayout().scale, event->modifiers()),
                            0.0, m_session.scheme().length);
        m_options.setCut(cut);
    } else if (key == Qt::Key_Left || key == Qt::Key_Right) {
        nudge(*event);
    } else if (key == Qt::Key_Up || key == Qt::Key_Down) {
        selectNeighbour(key == Qt::Key_Down ? 1 : -1);
    } else if (key == Qt::Key_Return || key == Qt::Key_Enter || key == Qt::Key_F2) {
        emit formWanted();
    } else if (key == Qt::Key_Escape && cut) {
        m_options.setCut({});
    } else if (key == Qt::Key_Escape) {
        m_session.select(ElementId::Root);
    } else {
        QWidget::keyPressEvent(event);
    }
}

void Canvas::nudge(const QKeyEvent& event) {
    if (!event.isAutoRepeat())
        m_nudging = m_session.newGesture();
    const double step = snapStep(figureLayout().scale, event.modifiers());
    Document next = m_session.document();
    const double distance = event.key() == Qt::Key_Right ? step : -step;
    const std::vector<OutlineStep>& steps = m_session.scheme().steps;
    if (const auto held = std::ranges::find(steps, m_session.selection(), &OutlineStep::id);
        held != steps.end())
        moveShoulder(next, held->id, held->to + distance);
    else
        moveElement(next, m_session.selection(), distance);
    m_session.edit(Tr::tr("move %1").arg(m_session.selectedElement().name()), std::move(next), m_nudging);
}

void Canvas::selectNeighbour(int step) {
    const std::vector<Element>& elements = m_session.document().elements();
    const std::ptrdiff_t count = std::ssize(elements);
    const std::ptrdiff_t index =
        std::ranges::find(elements, m_session.selection(), &Element::id) - elements.begin();
    m_session.select(elements[static_cast<std::size_t>((index + step + count) % count)].id());
}

} // namespace epure
