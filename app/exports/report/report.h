#pragma once

#include "app/figures/plots/diagram_layout.h"
#include "app/figures/typeset/prose_setting.h"

namespace epure {

/// An A4 page by GOST 7.32, in mm.
namespace page {
inline constexpr QSizeF size{210, 297};
inline constexpr double left = 30;
inline constexpr double right = 15;
inline constexpr double top = 20;
inline constexpr double bottom = 20;
inline constexpr double indent = 12.5;

inline constexpr double pixelsPerMillimetre = 96 / 25.4;
/// In pixels of 1/96 inch.
inline constexpr double textWidth = (size.width() - left - right) * pixelsPerMillimetre;
inline constexpr double textHeight = (size.height() - top - bottom) * pixelsPerMillimetre;
} // namespace page

struct FigureStyle {
    Inks inks = Inks::light();
    Fibre fibre = Fibre::Compressed;
    bool hasOwnScales = false;
};

struct TitleLine {
    QString text;
    /// In mm.
    double gapAbove = 0;
    Alignment alignment = Alignment::Centre;
    bool bold = false;
};

/// What every format of a report shows.
struct Report {
    QString title;
    /// Empty when there is no title page; each part then begins with its own title.
    std::vector<TitleLine> titlePage;
    /// Each begins a page.
    std::vector<Working> parts;
    FigureStyle style;
};

/// Of a document that can be solved.
[[nodiscard]] Report reportOf(const Document& document, const FigureStyle& style);

[[nodiscard]] Prose captionOf(const block::Figure& figure);
[[nodiscard]] QString titleOf(const block::Table& table);
[[nodiscard]] QString textOf(const block::Heading& heading);

} // namespace epure
