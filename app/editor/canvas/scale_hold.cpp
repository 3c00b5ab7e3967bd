#include "app/editor/canvas/scale_hold.h"

namespace epure {

ScaleHold::ScaleHold(const std::function<void()>& redraw) {
    m_easing.setStartValue(0.0);
    m_easing.setEndValue(1.0);
    m_easing.setDuration(280);
    m_easing.setEasingCurve(QEasingCurve::InOutCubic);
    QObject::connect(&m_easing, &QVariantAnimation::valueChanged, &m_easing, [redraw](const QVariant& share) {
        // Restarting the animation resets the value to 0, which needs no redraw.
        if (share.toDouble() > 0)
            redraw();
    });
    QObject::connect(&m_easing, &QVariantAnimation::finished, &m_easing, [this] { m_held.clear(); });
}

void ScaleHold::follow(bool isAdjusting, const BandFits& shown) {
    if (!isAdjusting && !m_isHolding)
        return;
    m_held = shown;
    m_isHolding = isAdjusting;
    m_easing.stop();
    if (!isAdjusting)
        m_easing.start();
}

void ScaleHold::drop() {
    m_easing.stop();
    m_held.clear();
    m_isHolding = false;
}

void ScaleHold::applyTo(FigureContent& content) const {
    content.held = m_held;
    content.release = m_isHolding ? 0 : m_easing.currentValue().toDouble();
}

} // namespace epure
