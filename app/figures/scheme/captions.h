#pragma once

#include "app/figures/picture/label_placer.h"
#include "app/figures/scheme/scheme_layout.h"

namespace epure {

/// A point that a caption may stand by, and the side that it had best stand on.
struct Perch {
    QPointF point;
    QPointF towards{0, -1};
};

/// A name or a force, placed once all shapes are known.
struct Caption {
    ElementId owner = ElementId::Root;
    RichText text{};
    /// Such as "3555 N".
    QString value{};
    QColor colour{};
    /// The best first.
    std::vector<Perch> perches{};
    /// Where on the member it belongs.
    ZRange place{0, 0};
    /// The index of its mark among the scheme's loads.
    std::optional<std::size_t> load{};
    bool isReaction = false;
};

/// What captions are written with.
struct CaptionStyle {
    const Notation& notation;
    const Lettering& lettering;
    ZScale scale;
    QColor paper;
    /// It is named even among very many elements.
    std::optional<ElementId> selected{};
    /// Worth more attempts, and every omission is listed.
    bool isForPaper = false;
};

/// Writes the captions into the layout, each nearer its own load than any other. One with no room for its
/// value keeps its name if it can, and is listed among the layout's omissions.
void placeCaptions(const std::vector<Caption>& captions, const LabelPlacer& placer, const CaptionStyle& style,
                   SchemeLayout& layout);

} // namespace epure
