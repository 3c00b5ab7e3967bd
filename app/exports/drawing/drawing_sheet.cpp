#include "app/exports/drawing/drawing_sheet.h"

#include "app/exports/drawing/annotations.h"
#include "app/exports/drawing/sheet_form.h"
#include "core/problems/kinds.h"

namespace epure {

Result<DrawingSheet> layOutSheet(const ShaftDrawing& drawing) {
    std::optional<DrawingSheet> best;
    int tried = 0;
    for (const double scale : standardScales) {
        const std::optional<ShaftView> view = ShaftView::fitted(drawing, scale);
        if (!view)
            continue;
        Draughtsman draughtsman;
        drawForm(drawing, scaleText(scale), draughtsman);
        annotate(drawing, *view, draughtsman);
        DrawingSheet sheet{draughtsman.takeItems(), scaleText(scale), draughtsman.crowded(),
                           drawing.warnings};
        if (!best || sheet.crowded < best->crowded)
            best = std::move(sheet);
        if (best->crowded == 0 || ++tried == 2)
            break;
    }
    if (!best)
        return Error{Tr::tr("The shaft has too many steps for one A3 sheet. Join some of them.")};
    if (best->crowded > 0)
        best->warnings
            << Tr::tr("The sheet is crowded, and %1 of its marks touch others. Move them in a CAD program.")
                   .arg(best->crowded);
    return *best;
}

Result<DrawingSheet> sheetOf(const Document& document) {
    const Kind& kind = kindOf(document);
    if (!kind.draw)
        return Error{Tr::tr("Only a shaft or a reducer shaft has a drawing.")};
    const Analysis analysis = analyse(document);
    if (!analysis.solution)
        return Error{describe(analysis.problems.front(), document, FieldNaming::AsInForm)};
    const Result<ShaftDrawing> drawing = kind.draw(document, analysis);
    return drawing ? layOutSheet(*drawing) : drawing.error();
}

} // namespace epure
