#pragma once

#include <QLineF>
#include <QList>
#include <QPolygonF>
#include <QTransform>
#include <algorithm>
#include <cmath>

namespace epure {

/// Parallel strokes `pitch` apart inside a polygon, rising at `degrees` on the page.
[[nodiscard]] inline QList<QLineF> hatchOf(const QPolygonF& polygon, double degrees, double pitch) {
    const QTransform turn = QTransform().rotate(degrees);
    const QPolygonF level = turn.map(polygon);
    const QRectF bounds = level.boundingRect();
    const double first = pitch * (std::floor(bounds.top() / pitch) + 1);
    QList<QLineF> strokes;
    for (int index = 0; index < 2000 && first + index * pitch < bounds.bottom(); ++index) {
        const double y = first + index * pitch;
        QList<double> crossings;
        for (QPointF from = level.back(); const QPointF& to : level) {
            if ((from.y() <= y) != (to.y() <= y))
                crossings.push_back(std::lerp(from.x(), to.x(), (y - from.y()) / (to.y() - from.y())));
            from = to;
        }
        std::ranges::sort(crossings);
        for (qsizetype end = 1; end < crossings.size(); end += 2)
            strokes.push_back(turn.inverted().map(QLineF(crossings[end - 1], y, crossings[end], y)));
    }
    return strokes;
}

} // namespace epure
