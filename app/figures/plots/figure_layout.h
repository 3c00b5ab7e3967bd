#pragma once

#include "app/figures/plots/diagram_layout.h"
#include "app/figures/scheme/scheme_layout.h"

namespace epure {

/// What a figure shows. It points into an analysis, which must outlive the call that it is passed to.
struct FigureContent {
    const Scheme* scheme = nullptr;
    /// Without the scheme, a row of names marks the sections.
    bool withScheme = true;
    std::vector<const Diagram*> diagrams{};
    std::optional<CriticalSection> critical{};
    /// The diagrams are those of an earlier input.
    bool stale = false;
    Highlights highlights{};
    /// The whole member when it is not set.
    std::optional<ZRange> view{};
    SchemeView schemeView = SchemeView::Side;
    Fibre fibre = Fibre::Compressed;
    Inks inks = Inks::light();
    /// An earlier solution, whose diagrams are drawn faintly under the present ones.
    const Solution* ghosts = nullptr;
    /// The last diagram is drawn only this far.
    std::optional<double> revealedTo{};
    /// See SchemeFrame.
    std::optional<double> diameterScale{};

    /// The scheme has been stripped of its results.
    bool hidesResults = false;

    /// Whether it is the scheme's drawings to scale, in place of the member and its diagrams.
    [[nodiscard]] bool showsDepictions() const {
        return schemeView == SchemeView::Depictions || scheme->body == Body::None;
    }
};

struct PlacedDiagram {
    const Quantity* quantity;
    QColor ink;
    DiagramLayout layout;
    QRectF titleArea{};
};

/// A scheme above its diagrams, all on one z scale.
struct FigureLayout {
    /// All but the margin with the titles.
    QRectF plotArea;
    QRectF schemeArea;
    ZRange view;
    ZScale scale;
    SchemeLayout scheme;
    std::vector<PlacedDiagram> diagrams;
    Picture guides;
    Picture margin;

    /// All that lies under the curves, and all that lies over them but the margin.
    [[nodiscard]] Picture underCurves() const;
    [[nodiscard]] Picture overCurves() const;
};

inline constexpr double namesRowHeight = 22;

/// From the leftmost to the rightmost thing on the scheme, even one that is off the member.
[[nodiscard]] ZRange extentOf(const Scheme& scheme);

[[nodiscard]] FigureLayout layOutFigure(const FigureContent& content, QSize size, const Lettering& lettering);

/// The whole figure with its curves, for a page that has no plot on it.
[[nodiscard]] Picture pictureOf(const FigureLayout& layout);

} // namespace epure
