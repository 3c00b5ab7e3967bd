#include "app/exports/drawing/sheet_form.h"

#include "app/exports/drawing/drawing_sheet.h"
#include "app/exports/drawing/signs.h"
#include "core/drawing/title_block.h"
#include "core/text/numbers.h"

namespace epure {
namespace {

/// Coordinates are as in the standard: right and up from the block's lower left corner.
class TitleBlock {
public:
    Linework work;

    void across(double y, double from, double to, Pen pen = Pen::Frame) {
        work.line({from, -y}, {to, -y}, pen);
    }
    void upright(double x, double from, double to, Pen pen = Pen::Frame) {
        work.line({x, -from}, {x, -to}, pen);
    }

    /// Centred in the cell, or from its left edge.
    void fill(const QString& text, const QRectF& cell, double height = 2.8, bool centred = true) {
        work.write(text, {centred ? cell.center().x() : cell.left() + 0.8, -cell.center().y() + height / 2},
                   centred ? 0.5 : 0, height, cell.width() - 1.6);
    }

    void rule() {
        across(55, 0, 185);
        upright(0, 0, 55);
        for (const double y : {5, 10, 15, 20, 25, 40, 45, 50})
            across(y, 0, 65, Pen::Thin);
        across(30, 0, 65);
        across(35, 0, 65);
        upright(7, 30, 55);
        for (const double x : {17, 40, 55, 65})
            upright(x, 0, 55);
        across(40, 65, 185);
        across(15, 65, 185);
        across(35, 135, 185);
        across(20, 135, 185);
        upright(135, 0, 40);
        upright(150, 20, 40);
        upright(167, 20, 40);
        upright(155, 15, 20);
        upright(140, 20, 35, Pen::Thin);
        upright(145, 20, 35, Pen::Thin);
    }

    void addHeadings() {
        fill(Tr::tr("Rev."), {0, 30, 7, 5});
        fill(Tr::tr("Sheet"), {7, 30, 10, 5});
        fill(Tr::tr("Doc. no."), {17, 30, 23, 5});
        fill(Tr::tr("Sign."), {40, 30, 15, 5});
        fill(Tr::tr("Date"), {55, 30, 10, 5});
        fill(Tr::tr("Stage"), {135, 35, 15, 5});
        fill(Tr::tr("Mass"), {150, 35, 17, 5});
        fill(Tr::tr("Scale"), {167, 35, 18, 5});
        fill(Tr::tr("Sheet"), {135, 15, 20, 5}, 2.8, false);
        fill(Tr::tr("Sheets  1"), {155, 15, 30, 5}, 2.8, false);
        fill(Tr::tr("Format A3"), {135, -5, 50, 5});
    }
};

Linework titleBlockOf(const ShaftDrawing& drawing, const QString& scale) {
    TitleBlock block;
    block.rule();
    block.addHeadings();
    const auto title = [&](const Field& field) { return drawing.titles.at(&field); };
    for (const auto& [role, name, y] : {std::tuple{Tr::tr("Design"), title(title_block::designer), 25},
                                        {Tr::tr("Checked"), title(title_block::checker), 20},
                                        {Tr::tr("Process"), {}, 15},
                                        {Tr::tr("Standards"), title(title_block::inspector), 5},
                                        {Tr::tr("Approved"), title(title_block::approver), 0}}) {
        block.fill(role, QRectF(0, y, 17, 5), 2.8, false);
        block.fill(name, QRectF(17, y, 23, 5), 2.8, false);
    }
    block.fill(title(title_block::designation), {65, 40, 120, 15}, 7);
    block.fill(title(title_block::part), {65, 15, 70, 25}, 7);
    block.fill(title(title_block::material), {65, 0, 70, 15}, 3.5);
    block.fill(title(title_block::organisation), {135, 0, 50, 15}, 3.5);
    block.fill(title(title_block::letter), {140, 20, 5, 15}, 3.5);
    block.fill(formatNumber(drawing.mass, 3), {150, 20, 17, 15}, 5);
    block.fill(scale, {167, 20, 18, 15}, 5);
    Linework placed;
    placed.add(block.work, sheetFrame.bottomRight() - QPointF(185, 0));
    return placed;
}

} // namespace

void drawForm(const ShaftDrawing& drawing, const QString& scale, Draughtsman& draughtsman) {
    Linework form = titleBlockOf(drawing, scale);
    form.polyline(sheetFrame, Pen::Frame);
    const QRectF corner(sheetFrame.topLeft(), QSizeF(70, 14));
    form.polyline(QList{corner.topRight(), corner.bottomRight(), corner.bottomLeft()}, Pen::Frame);
    Linework designation;
    designation.write(drawing.titles.at(&title_block::designation), {0, 2.5}, 0.5, 5, 67);
    form.add(designation, corner.center(), 180);
    draughtsman.draw(std::move(form));

    Linework requirements;
    const auto count = static_cast<double>(drawing.requirements.size());
    const double pitch = std::min(6.5, 36 / count);
    for (int number = 1; const QString& line : drawing.requirements) {
        requirements.write(QStringLiteral("%1. %2").arg(QString::number(number), line),
                           {sheetFrame.right() - 182, sheetFrame.bottom() - 61 - (count - number) * pitch}, 0,
                           std::min(3.5, pitch / 1.4), 178);
        ++number;
    }
    requirements.keptClear.push_back(requirements.bounds());
    draughtsman.draw(std::move(requirements));

    Linework general = signs::roughness(drawing.generalRoughness, 1.4);
    const double x = general.bounds().right() + 1;
    general.write(QStringLiteral("("), {x, -1.5}, 0, 6);
    general.polyline(QList{QPointF(x + 3.5, -4), QPointF(x + 5.5, -0.5), QPointF(x + 9.6, -7.6)});
    general.write(QStringLiteral(")"), {x + 10.3, -1.5}, 0, 6);
    Linework placed;
    placed.add(general, sheetFrame.topRight() + QPointF(-general.bounds().right() - 7, 17));
    draughtsman.draw(std::move(placed));
}

} // namespace epure
