#pragma once

#include "app/figures/picture/label_placer.h"
#include "app/figures/scheme/scheme_layout.h"

namespace epure {

/// A point that a caption may stand by, and the preferred side.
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
    /// The selected element is named even in a packed scheme.
    std::optional<ElementId> selected{};
    /// On paper, more attempts are made and every omission is listed.
    bool isForPaper = false;
};

/// Writes the captions into the layout, each nearer its own load than any other. A caption with no room for
/// its value keeps just its name if possible, and is listed among the layout's omissions.
void placeCaptions(const std::vector<Caption>& captions, const LabelPlacer& placer, const CaptionStyle& style,
                   SchemeLayout& layout);

} // namespace epure
