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

/// What the title blocks of a report in frames say.
struct TitleBlockTexts {
    QString designation;
    QString title;
    QString author;
    QString checker;
    QString organisation;
};

/// What every format of a report shows.
struct Report {
    QString title;
    /// Empty when there is no title page; each part then begins with its own title.
    std::vector<TitleLine> titlePage;
    /// Each begins a page.
    std::vector<Working> parts;
    FigureStyle style;
    /// If set, a long report gets a table of contents.
    bool mayHaveContents = false;
    std::optional<TitleBlockTexts> frames{};
    /// False when other reports are being written on the other cores.
    bool mayUseAllCores = true;
};

/// The document's title, or else `usual`. The variant is appended unless a title page states it.
[[nodiscard]] QString titleOfWork(const Document& document, const QString& usual);
/// The document must be solvable.
[[nodiscard]] Report reportOf(const Document& document, const FigureStyle& style);

[[nodiscard]] Prose captionOf(const block::Figure& figure);
[[nodiscard]] QString titleOf(const block::Table& table);
[[nodiscard]] QString textOf(const block::Heading& heading);
[[nodiscard]] QString textInContents(const block::Heading& heading);
/// Such as "(3)".
[[nodiscard]] QString numberOf(const block::Equation& equation);
[[nodiscard]] block::Heading contentsHeading();

} // namespace epure
