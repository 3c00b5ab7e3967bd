#include "core/solution/depiction.h"

#include "core/mechanics/vector3.h"
#include "core/text/numbers.h"

#include <limits>

namespace epure {

QList<QPointF> Depiction::arc(QPointF centre, double radius, double fromDegrees, double toDegrees) {
    const int steps = 1 + static_cast<int>(std::abs(toDegrees - fromDegrees) / 4);
    QList<QPointF> points;
    for (int step = 0; step <= steps; ++step) {
        const Vector3 direction =
            directionAt(std::lerp(fromDegrees, toDegrees, static_cast<double>(step) / steps));
        points.push_back(centre + QPointF(direction.x, direction.y) * radius);
    }
    return points;
}

Depiction::Label Depiction::sizeLabel(Text symbol, double value, bool isResult) {
    return amountLabel(Symbol::of(symbol), {value, Unit::Millimetre}, false, isResult);
}

Depiction::Label Depiction::amountLabel(Symbol symbol, Amount amount, bool withUnit, bool isResult) {
    return {std::move(symbol), formatAmount(amount.value, withUnit ? amount.unit : Unit::None), isResult,
            amount, withUnit};
}

QString Depiction::Label::valueIn(const Notation& notation) const {
    if (value.isEmpty() || !amount)
        return value;
    return hasUnit ? notation.amount(amount->value, amount->unit)
                   : notation.number(amount->value, amount->unit);
}

void Depiction::box(QPointF corner, QPointF opposite, Fill fill, Pen pen) {
    shape({corner, {opposite.x(), corner.y()}, opposite, {corner.x(), opposite.y()}}, fill, pen);
}

void Depiction::centreLines(QPointF centre, double reach) {
    for (const QPointF arm : {QPointF(reach, 0), QPointF(0, reach)})
        line({centre - arm, centre + arm}, Pen::Centre);
}

void Depiction::arrow(QPointF from, QPointF to, Pen pen) {
    lines.push_back({.points = {from, to}, .pen = pen, .hasArrow = true});
}

void Depiction::ordinates(double x, const QList<QPointF>& values) {
    QList<QPointF> edge{{x, values.front().y()}};
    for (const QPointF& value : values)
        edge.push_back(value + QPointF(x, 0));
    edge.push_back({x, values.back().y()});
    shape(edge, Fill::Tint, Pen::Stress);
    line({edge.front(), edge.back()});
}

QRectF Depiction::extent() const {
    if (frame || lines.empty())
        return frame.value_or(QRectF(0, 0, 1, 1));
    constexpr double far = std::numeric_limits<double>::max();
    QPointF least(far, far);
    QPointF most = -least;
    for (const Line& each : lines) {
        for (const QPointF& point : each.points) {
            least = {std::min(least.x(), point.x()), std::min(least.y(), point.y())};
            most = {std::max(most.x(), point.x()), std::max(most.y(), point.y())};
        }
    }
    return {least, most};
}

void Depiction::hideResults() {
    const auto hide = [](auto& items) {
        for (auto& item : items)
            if (item.label.isResult)
                item.label.value.clear();
    };
    hide(sizes);
    hide(notes);
}

} // namespace epure
