#pragma once

#include "app/figures/plots/figure_layout.h"

#include <QVariantAnimation>

namespace epure {

/// Holds the diagrams' scales through a gesture, so that curves grow and shrink, and then eases them to a new
/// fit.
class ScaleHold {
public:
    /// `redraw` is called for each frame of the easing.
    explicit ScaleHold(const std::function<void()>& redraw);

    /// Call it before each drawing, with the bands that are on the screen.
    void follow(bool isAdjusting, const BandFits& shown);
    /// The next drawing is fitted at once.
    void drop();
    void applyTo(FigureContent& content) const;

private:
    BandFits m_held;
    bool m_isHolding = false;
    QVariantAnimation m_easing;
};

} // namespace epure
