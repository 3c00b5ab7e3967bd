#include "app/canvas/element_drag.h"

#include "app/canvas/snapping.h"
#include "core/document/edits.h"

#include <algorithm>

namespace epure {

ElementDrag::ElementDrag(Session& session, const Handle& handle, const ZScale& scale, double pressX)
    : m_session(&session), m_before(session.document()), m_gesture(session.newGesture()), m_handle(handle),
      m_scale(scale), m_pressX(pressX) {
    Scheme others = session.scheme();
    std::erase_if(others.parts, [&](const Part& part) { return part.id == handle.element; });
    m_otherPlaces = others.stations();
}

void ElementDrag::moveTo(double x, Qt::KeyboardModifiers modifiers) {
    const std::vector<Place> places = placesOf(m_before, m_handle.element);
    m_hasMoved = m_hasMoved || std::abs(x - m_pressX) >= 4;
    if (!m_hasMoved || places.empty())
        return;
    const Place& held = m_handle.grip == Grip::End ? places.back() : places.front();
    const double z =
        snapped(held.z + (x - m_pressX) / m_scale.pixelsPerMillimetre, m_otherPlaces, m_scale, modifiers);
    Document next = m_before;
    if (m_handle.grip == Grip::Whole || places.size() < 2) {
        moveElement(next, m_handle.element, z - held.z);
    } else {
        const double within = std::clamp(z, 0.0, m_session->scheme().length);
        if (m_handle.grip == Grip::Start ? within >= places.back().z : within <= places.front().z)
            return;
        if (within != held.z)
            setEntry(next, m_handle.element, *held.field, within);
    }
    m_session->edit(Tr::tr("move %1").arg(m_before.find(m_handle.element)->name()), std::move(next),
                    m_gesture);
}

void ElementDrag::cancel() {
    m_session->edit({}, m_before, m_gesture);
}

} // namespace epure
