#pragma once

#include "app/editing/session.h"
#include "app/scheme/scheme_layout.h"

namespace epure {

/// One drag of an element along the member, from the press to the release.
class ElementDrag {
public:
    ElementDrag(Session& session, const Handle& handle, const ZScale& scale, double pressX);

    /// Does nothing until the pointer has gone further than a shaky click would.
    void moveTo(double x, Qt::KeyboardModifiers modifiers);
    void cancel();
    [[nodiscard]] bool hasMoved() const { return m_hasMoved; }

private:
    Session* m_session;
    Document m_before;
    Gesture m_gesture;
    Handle m_handle;
    ZScale m_scale;
    double m_pressX;
    std::vector<double> m_otherPlaces;
    bool m_hasMoved = false;
};

} // namespace epure
