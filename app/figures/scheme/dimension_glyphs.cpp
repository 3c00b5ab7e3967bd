#include "app/figures/scheme/glyphs.h"

#include "core/text/numbers.h"

#include <algorithm>

namespace epure {
namespace {

constexpr double headLength = 8;

void drawLine(Sketch& sketch, double left, double right, double y) {
    Picture& picture = sketch.layout.picture;
    const QColor& ink = sketch.inks.line;
    const QRectF& area = sketch.frame.area;
    const QLineF line(std::max(left, area.left()), y, std::min(right, area.right()), y);
    picture.rules({line}, {ink, 0.6});
    sketch.placer.avoid(line);
    // Where two arrows do not fit, a drawing has slanted ticks.
    for (const auto& [x, direction] : {std::pair{left, -rightwards}, std::pair{right, rightwards}}) {
        if (right - left > 2.5 * headLength)
            picture.arrowHead({x, y}, direction, ink, headLength);
        else
            picture.polyline(QList{QPointF(x - 3, y + 3), QPointF(x + 3, y - 3)}, {ink, 1});
    }
}

/// The stretch's length in letters; nothing for a length that is the same in every variant.
std::optional<RichText> lettersOf(const Sketch& sketch, ZRange stretch) {
    if (!sketch.letters)
        return std::nullopt;
    for (const LetteredLength& length : *sketch.letters) {
        if (length.from != stretch.from || length.to != stretch.to)
            continue;
        RichText text;
        for (const auto& [factor, symbol] : length.terms)
            text = text + factor + symbol;
        return text;
    }
    return std::nullopt;
}

void drawNumber(Sketch& sketch, Dimension& dimension, double y) {
    const QPointF middle(dimension.area.center().x(), y);
    // In a long chain of narrow links, a number that is moved aside would only stand over another link.
    const bool isPacked =
        static_cast<double>(sketch.layout.dimensions.size()) > sketch.frame.area.width() / 20;
    dimension.centre = middle;
    if (isPacked && dimension.area.width() < 12 && !sketch.frame.paperMargin)
        return;
    const std::optional<RichText> letters = lettersOf(sketch, dimension.stretch);
    if (letters && letters->runs.empty())
        return;
    const RichText number =
        letters.value_or(sketch.notation.number(tidied(dimension.stretch.size()), spanLength, asGiven));
    // A drawing's bare numbers are millimetres, so any other unit is written where it fits.
    const RichText inFull = letters ? number : number + sketch.notation.suffix(spanLength);
    const RichText& text = sketch.notation.sizeOfUnit(spanLength) != 1 &&
                                   sketch.lettering.size(inFull).width() + labelGap < dimension.area.width()
                               ? inFull
                               : number;
    const QSizeF size = sketch.lettering.size(text);
    std::optional<QRectF> box = boxBeside(size, middle, upwards, 2);
    if (!sketch.placer.take(*box) && !(isPacked && dimension.overall))
        box = isPacked ? std::nullopt
                       : sketch.placer.takeNear(size, middle, upwards, 31, 135, [&](const QRectF& room) {
                             return !sketch.placer.crossesALabel(leaderTo(room, middle));
                         });

    if (!box) {
        if (!isPacked || sketch.frame.paperMargin)
            sketch.layout.omissions.push_back(
                {RichText(sketch.notation.spelt(symbols::stretchLength)) + QStringLiteral(" = ") + inFull,
                 placeNote(dimension.stretch, sketch.notation), sketch.inks.line});
        return;
    }
    dimension.centre = box->center();
    if (box->center().x() < dimension.area.left() || box->center().x() > dimension.area.right() ||
        box->top() > y) {
        const QLineF leader = leaderTo(*box, middle);
        sketch.layout.picture.polyline(QList{leader.p1(), leader.p2()}, {sketch.inks.line, 0.5});
        sketch.placer.avoid(leader);
        dimension.area = *box;
    }
    sketch.layout.picture.label({*box, text, sketch.inks.line});
}

} // namespace

void drawDimensions(Sketch& sketch, const std::vector<double>& stations, std::optional<double> length,
                    double y) {
    std::vector<Dimension> all;
    for (std::size_t index = 1; index < stations.size(); ++index)
        all.push_back({{stations[index - 1], stations[index]}});
    if (all.size() > 1 && length)
        all.push_back({{0, *length}, true});

    const QRectF& area = sketch.frame.area;
    const auto heightOf = [y](const Dimension& dimension) {
        return dimension.overall ? y + dimensionPitch : y;
    };
    std::vector<Dimension>& shown = sketch.layout.dimensions;
    for (Dimension& dimension : all) {
        const double left = sketch.frame.scale.x(dimension.stretch.from);
        const double right = sketch.frame.scale.x(dimension.stretch.to);
        if (right <= area.left() || left >= area.right())
            continue;
        drawLine(sketch, left, right, heightOf(dimension));
        dimension.area = {QPointF(std::max(left, area.left()), heightOf(dimension) - dimensionPitch + 3),
                          QPointF(std::min(right, area.right()), heightOf(dimension) + 3)};
        shown.push_back(dimension);
    }
    // The widest go first, so that a narrow one moves out of their way and not the reverse.
    std::vector<Dimension*> byWidth;
    byWidth.reserve(shown.size());
    for (Dimension& dimension : shown)
        byWidth.push_back(&dimension);
    std::ranges::stable_sort(byWidth, std::greater(),
                             [](const Dimension* each) { return each->area.width(); });
    for (Dimension* dimension : byWidth)
        drawNumber(sketch, *dimension, heightOf(*dimension));
}

} // namespace epure
