#pragma once

#include "app/figures/plots/figure_layout.h"

namespace epure {

/// What an A4 page leaves above a caption, in pixels of 1/96 inch.
inline constexpr double pageFigureHeight = 900;

/// A report's text has every value too, so its tables may be shorter.
inline constexpr double reportTableRoom = pageFigureHeight / 2;

struct PaperFigure {
    FigureContent content;
    /// In pixels of 1/96 inch.
    QSize size;
};

/// Makes the figure tall enough to state every value: labels get more room, and those that still do not fit
/// go to a table of at most `tableRoom` pixels. Lettering keeps its size on paper, unless the picture is
/// very narrow or very wide.
[[nodiscard]] PaperFigure fitOnPaper(FigureContent content, double widthMm,
                                     double tableRoom = pageFigureHeight);

} // namespace epure
