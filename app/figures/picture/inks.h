#pragma once

#include "core/solution/solution.h"

#include <QColor>

#include <array>

namespace epure {

/// The colours of a figure.
struct Inks {
    QColor paper;
    QColor line;
    /// Guide lines and other helpers.
    QColor faint;
    /// The inside of the shaft and its wheels.
    QColor body;
    QColor load;
    QColor reaction;
    QColor selection;
    QColor alarm;
    std::array<QColor, 8> diagrams;
    /// How much of a diagram's colour tints its field.
    double tint = 0;

    [[nodiscard]] static Inks light();
    [[nodiscard]] static Inks dark();
    [[nodiscard]] static Inks blackAndWhite();
    /// The light or the dark inks, whichever are legible on `background`, which becomes the paper colour.
    [[nodiscard]] static Inks on(const QColor& background);

    /// For results that no longer match the input.
    [[nodiscard]] Inks greyed() const;
    [[nodiscard]] QColor diagram(DiagramRole role) const { return diagrams[static_cast<std::size_t>(role)]; }
    /// `share` of the colour laid over the paper.
    [[nodiscard]] QColor washed(const QColor& colour, double share) const;
};

} // namespace epure
