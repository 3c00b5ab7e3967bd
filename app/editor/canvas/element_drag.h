#pragma once

#include "app/editor/session/session.h"
#include "app/figures/plots/figure_layout.h"

namespace epure {

/// One drag of an element along the member, from the press to the release.
class ElementDrag {
public:
    ElementDrag(Session& session, const Handle& handle, const FigureLayout& layout, QPointF press);

    /// Does nothing until the pointer has gone further than a shaky click would.
    void moveTo(QPointF pointer, Qt::KeyboardModifiers modifiers);
    void cancel();
    [[nodiscard]] bool hasMoved() const { return m_hasMoved; }

private:
    /// The document with the dragged handle moved to `z`, or nothing if it cannot go there.
    [[nodiscard]] std::optional<Document> withPlaceAt(double z) const;
    [[nodiscard]] Document withSurfaceAt(double y, Qt::KeyboardModifiers modifiers) const;

    [[nodiscard]] Document withDialAt(QPointF pointer, Qt::KeyboardModifiers modifiers);
    [[nodiscard]] Document withLevelAt(double travel, Qt::KeyboardModifiers modifiers) const;

    Session* m_session;
    Document m_before;
    Gesture m_gesture;
    Handle m_handle;
    ZScale m_scale;
    QPointF m_press;
    double m_axisY;
    double m_diameterScale;
    /// The z of the dragged handle when the button was pressed.
    double m_z = 0;
    std::vector<double> m_otherPlaces;
    bool m_hasMoved = false;
    /// How far the pointer has gone round a dial, in degrees.
    double m_turned = 0;
};

} // namespace epure
