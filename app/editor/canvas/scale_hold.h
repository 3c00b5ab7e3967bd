#pragma once

#include "app/figures/plots/figure_layout.h"

#include <QVariantAnimation>

namespace epure {

/// Holds the diagrams' scales during a gesture, so that curves visibly grow and shrink. Afterwards it eases
/// the scales to a new fit.
class ScaleHold {
public:
    /// `redraw` is called for each frame of the easing.
    explicit ScaleHold(const std::function<void()>& redraw);

    /// Call it before each drawing, with the bands that are on the screen.
    void follow(bool isAdjusting, const BandFits& shown);
    /// Releases the scales without easing, so the next drawing is fitted at once.
    void drop();
    void applyTo(FigureContent& content) const;

private:
    BandFits m_held;
    bool m_isHolding = false;
    QVariantAnimation m_easing;
};

} // namespace epure
