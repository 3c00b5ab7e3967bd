#include "app/figures/scheme/stress_cycles.h"

#include "app/figures/scheme/sketch.h"
#include "core/text/numbers.h"

namespace epure {
namespace {

struct CycleSymbols {
    Text stress;
    Text amplitude;
    Text mean;
};

void drawCycle(Picture& picture, const StressCycle& cycle, const CycleSymbols& names,
               const Notation& notation, const QRectF& area, const QColor& ink, const Inks& inks,
               const Lettering& lettering) {
    const auto write = [&](const RichText& text, QPointF anchor, QPointF towards, const QColor& colour) {
        picture.label({boxBeside(lettering.size(text), anchor, towards, 3), text, colour});
    };
    const QRectF field = area.adjusted(40, 26, -12, -44);
    const double most = cycle.mean + cycle.amplitude;
    const double least = cycle.mean - cycle.amplitude;
    const double span = std::max(most, 1e-9) - std::min(least, 0.0);
    const auto y = [&](double stress) {
        return most == 0 ? field.bottom() : field.top() + (most - stress) / span * field.height();
    };

    picture.arrow(QList{QPointF(field.left(), field.bottom() + 4), QPointF(field.left(), area.top() + 6)},
                  {inks.line, 0.8}, 7);
    picture.arrow(QList{QPointF(field.left(), y(0)), QPointF(area.right() - 2, y(0))}, {inks.line, 0.8}, 7);
    write(RichText(notation.spelt(names.stress)) +
              (QStringLiteral(", ") + notation.unitName(Unit::Megapascal)),
          {field.left() + 3, area.top() + 10}, rightwards, inks.line);
    write(notation.spelt(symbols::time), {area.right() - 5, y(0) - 1}, upwards, inks.line);
    double lastY = -1e9;
    for (const double level : {most, least}) {
        if (y(level) - std::exchange(lastY, y(level)) < 13)
            continue;
        picture.rules({{field.left(), y(level), field.right(), y(level)}}, {inks.faint, 0.6, Qt::DashLine});
        write(notation.number(level, Unit::Megapascal, 3), {field.left(), y(level)}, -rightwards, inks.line);
    }
    picture.rules({{field.left(), y(cycle.mean), field.right(), y(cycle.mean)}}, {ink, 0.6, Qt::DashDotLine});
    QPolygonF wave;
    for (int degrees = 0; degrees <= 720; degrees += 10)
        wave.push_back({field.left() + (field.width() - 6) * degrees / 720,
                        y(cycle.mean + cycle.amplitude * directionAt(degrees).y)});
    picture.polyline(wave, {ink, 1.6});
    for (const auto& [name, value, drop] :
         {std::tuple{names.amplitude, cycle.amplitude, 16}, {names.mean, cycle.mean, 33}})
        write(RichText(notation.spelt(name)) +
                  (QStringLiteral(" = ") + notation.amount(value, Unit::Megapascal, 3)),
              {field.left() - 14, field.bottom() + drop}, rightwards, ink);
}

} // namespace

Picture drawStressCycles(const CheckedSection& section, const Notation& notation, const QRectF& area,
                         const Inks& inks, const Lettering& lettering) {
    Picture picture;
    const QRectF half(area.topLeft(), QSizeF(area.width() / 2, area.height()));
    drawCycle(picture, section.bending,
              {symbols::normalStress, symbols::normalAmplitude, symbols::normalMean}, notation, half,
              inks.diagram(DiagramRole::Bending), inks, lettering);
    drawCycle(picture, section.torsion, {symbols::shearStress, symbols::shearAmplitude, symbols::shearMean},
              notation, half.translated(half.width(), 0), inks.diagram(DiagramRole::Torque), inks, lettering);
    return picture;
}

} // namespace epure
