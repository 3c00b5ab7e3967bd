#include "app/editor/canvas/cursor_overlay.h"

#include "core/text/numbers.h"

#include <QLineF>
#include <algorithm>

namespace epure {
namespace {

/// At an end of the member only the inner side is read.
std::vector<double> valuesAt(const Curve& curve, double z) {
    if (z <= 0 || z >= curve.grid().length())
        return {curve.at(z, z <= 0 ? Side::Right : Side::Left)};
    if (curve.jumpsAt(z))
        return {curve.at(z, Side::Left), curve.at(z, Side::Right)};
    return {curve.at(z, Side::Left)};
}

void drawTag(Picture& picture, const QString& text, QPointF anchor, const QRectF& within,
             const QColor& colour, const Inks& inks, const Lettering& lettering) {
    QRectF box({}, lettering.size(text) + QSizeF(8, 4));
    box.moveCenter(anchor);
    box.moveLeft(anchor.x() + 8);
    if (box.right() > within.right() - 2)
        box.moveRight(anchor.x() - 8);
    box.moveTop(std::round(std::max(within.top(), std::min(box.top(), within.bottom() - box.height()))));
    picture.polygon(box.toAlignedRect().toRectF().translated(-0.5, -0.5), {}, colour);
    picture.label({box.adjusted(4, 2, -4, -2), text, inks.paper});
}

} // namespace

QString readingAt(const Diagram& diagram, double z, const Notation& notation) {
    QStringList numbers;
    for (const double value : valuesAt(diagram.curve, z))
        numbers.push_back(notation.number(value, diagram.quantity->gauge()));
    return numbers.join(QStringLiteral(" | "));
}

Picture drawCursor(double z, const FigureContent& content, const FigureLayout& layout,
                   const Lettering& lettering) {
    Picture picture;
    const double x = layout.scale.x(z);
    if (x < layout.plotArea.left() || x > layout.plotArea.right())
        return picture;
    const Inks& inks = content.inks;
    picture.rules({{x, layout.scheme.axisY, x, layout.plotArea.bottom()}}, {inks.selection, 1});
    for (std::size_t index = 0; index < layout.diagrams.size(); ++index) {
        const Curve& curve = content.diagrams[index]->curve;
        const PlacedDiagram& placed = layout.diagrams[index];
        const Band& band = placed.layout.band;
        double largest = 0;
        for (const double value : valuesAt(curve, z)) {
            picture.circle({x, band.y(value)}, 3.5, {inks.paper, 1}, placed.ink);
            largest = std::abs(value) > std::abs(largest) ? value : largest;
        }
        // The tag goes on the axis side of the curve, where it hides none of the diagram's values.
        const double y = band.y(largest) + (band.y(largest) <= band.baseY ? 13 : -13);
        drawTag(picture, readingAt(*content.diagrams[index], z, content.scheme->notation), {x, y}, band.area,
                placed.ink, inks, lettering);
    }
    return picture;
}

Picture drawSpotlight(ZRange stretch, const FigureLayout& layout, const Inks& inks) {
    const QRectF band(QPointF(layout.scale.x(stretch.from) - 3, layout.scheme.axisY - 14),
                      QPointF(layout.scale.x(stretch.to) + 3, layout.plotArea.bottom()));
    QColor glass = inks.selection;
    glass.setAlpha(stretch.size() > 0 ? 36 : 90);
    Picture picture;
    picture.polygon(band.intersected(layout.plotArea), {}, glass);
    return picture;
}

RichText describeCursor(double z, const FigureContent& content) {
    const Notation& notation = content.scheme->notation;
    RichText text = RichText(notation.spelt(symbols::alongAxis)) +
                    (QStringLiteral(" = ") + notation.amount(z, spanLength, notation.digits + 1));
    for (const Diagram* diagram : content.diagrams)
        text = text + QStringLiteral("      ") + notation.spelt(diagram->quantity->symbol) +
               QStringLiteral(" = %1 %2")
                   .arg(readingAt(*diagram, z, notation), notation.unitName(diagram->quantity->gauge()));
    return text;
}

std::vector<double> cursorStops(const FigureContent& content) {
    std::vector<double> stops = content.scheme->stations();
    for (const Diagram* diagram : content.diagrams)
        for (const CurvePoint& extremum : diagram->curve.extrema())
            stops.push_back(extremum.z);
    return stops;
}

} // namespace epure
