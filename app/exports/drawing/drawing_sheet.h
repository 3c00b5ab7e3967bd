#pragma once

#include "app/exports/drawing/linework.h"
#include "core/drawing/shaft_drawing.h"

namespace epure {

inline constexpr QSizeF sheetSize{420, 297};
inline constexpr QRectF sheetFrame{20, 5, 395, 287};

/// An A3 sheet.
struct DrawingSheet {
    /// Each view, dimension, sign or block of text by itself.
    std::vector<Linework> items;
    /// Such as "1:2".
    QString scale;
    /// How many items found no free place, and lie over something.
    int crowded = 0;
    QStringList warnings;
};

/// Chooses the largest standard scale at which everything finds room.
[[nodiscard]] Result<DrawingSheet> layOutSheet(const ShaftDrawing& drawing);
/// The sheet of a document, or why it has none.
[[nodiscard]] Result<DrawingSheet> sheetOf(const Document& document);

} // namespace epure
