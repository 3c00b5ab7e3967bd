#pragma once

#include "app/figures/picture/lettering.h"

#include <QColor>
#include <QPolygonF>

#include <variant>

namespace epure {

struct Stroke {
    QColor colour{};
    double width = 1;
    Qt::PenStyle style = Qt::SolidLine;
};

struct Label {
    QRectF box{};
    RichText text{};
    QColor colour{};
    /// If valid, this colour is painted behind the text.
    QColor background{};
    /// The text reads from the bottom up, as along a vertical dimension.
    bool isTurned = false;
};

/// On a screen, upright thin lines are snapped to pixels to stay sharp; in an export nothing is.
enum class Device : std::uint8_t { Screen, Export };

/// A drawing laid out once, in pixels of 1/96 inch, and painted to any device. Labels lie over all shapes.
class Picture {
public:
    /// Straight lines that are horizontal or vertical.
    void rules(QList<QLineF> lines, const Stroke& stroke);
    void polyline(QPolygonF points, const Stroke& stroke);
    /// An invalid colour leaves out the outline or the fill.
    void polygon(QPolygonF points, const Stroke& stroke, const QColor& fill);
    /// A plain fill whose edge other shapes hide, so a screen can draw it quickly without antialiasing.
    void wash(QPolygonF points, const QColor& fill);
    void circle(QPointF centre, double radius, const Stroke& stroke, const QColor& fill);
    /// A line through `points` with a head at the last one.
    void arrow(QPolygonF points, const Stroke& stroke, double headLength = 10);
    void arrowHead(QPointF tip, QPointF direction, const QColor& colour, double length);
    void label(Label label) { m_labels.push_back(std::move(label)); }
    void append(const Picture& other);
    /// Makes every line so far at most this wide.
    void thinTo(double width);
    /// On a screen, paints every mark so far without smoothing, which is several times faster.
    void sharpen();

    [[nodiscard]] bool isEmpty() const { return m_marks.empty() && m_labels.empty(); }

    [[nodiscard]] QRectF bounds() const;
    [[nodiscard]] const std::vector<Label>& labels() const { return m_labels; }
    void paint(QPainter& painter, const Lettering& lettering, Device device) const;

private:
    struct Rules {
        QList<QLineF> lines;
    };
    struct Polyline {
        QPolygonF points;
    };
    struct Polygon {
        QPolygonF points;
    };
    struct Circle {
        QPointF centre;
        double radius;
    };
    struct Mark {
        std::variant<Rules, Polyline, Polygon, Circle> geometry;
        Stroke stroke;
        QColor fill;
        bool isSharp = false;
    };

    static void paint(QPainter& painter, const Mark& mark, Device device);

    std::vector<Mark> m_marks;
    std::vector<Label> m_labels;
};

[[nodiscard]] QPointF unitVector(QPointF vector);

/// Points of the ellipse centre + u·cos a + v·sin a, for a from `fromDegrees` to `toDegrees`.
[[nodiscard]] QPolygonF arcPoints(QPointF centre, QPointF u, QPointF v, double fromDegrees, double toDegrees);

} // namespace epure
