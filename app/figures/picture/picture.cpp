#include "app/figures/picture/picture.h"

#include "core/mechanics/vector3.h"

#include <QPainter>

namespace epure {
namespace {

QPen penOf(const Stroke& stroke, Device device) {
    if (!stroke.colour.isValid())
        return Qt::NoPen;
    // A screen cannot show a line thinner than a pixel, and draws one-pixel lines fastest.
    const double width = device == Device::Screen ? std::max(stroke.width, 1.0) : stroke.width;
    QPen pen(stroke.colour, width, stroke.style, Qt::FlatCap, Qt::MiterJoin);
    if (stroke.style == Qt::DashLine)
        pen.setDashPattern({5 / width, 3 / width});
    else if (stroke.style == Qt::DashDotLine)
        pen.setDashPattern({12 / width, 3 / width, 2 / width, 3 / width});
    return pen;
}

} // namespace

QPointF unitVector(QPointF vector) {
    const double length = std::hypot(vector.x(), vector.y());
    return length > 0 ? vector / length : QPointF();
}

QPolygonF arcPoints(QPointF centre, QPointF u, QPointF v, double fromDegrees, double toDegrees) {
    const int steps = std::max(2, static_cast<int>(std::abs(toDegrees - fromDegrees) / 7.5));
    QPolygonF points;
    for (int step = 0; step <= steps; ++step) {
        const Vector3 direction =
            directionAt(std::lerp(fromDegrees, toDegrees, static_cast<double>(step) / steps));
        points.push_back(centre + u * direction.x + v * direction.y);
    }
    return points;
}

void Picture::rules(QList<QLineF> lines, const Stroke& stroke) {
    m_marks.push_back({Rules{std::move(lines)}, stroke, {}, true});
}

void Picture::polyline(QPolygonF points, const Stroke& stroke) {
    m_marks.push_back({Polyline{std::move(points)}, stroke, {}});
}

void Picture::polygon(QPolygonF points, const Stroke& stroke, const QColor& fill) {
    m_marks.push_back({Polygon{std::move(points)}, stroke, fill});
}

void Picture::wash(QPolygonF points, const QColor& fill) {
    m_marks.push_back({Polygon{std::move(points)}, {}, fill, true});
}

QRectF Picture::bounds() const {
    QPolygonF points;
    for (const Mark& mark : m_marks) {
        if (const auto* rules = std::get_if<Rules>(&mark.geometry))
            for (const QLineF& line : rules->lines)
                points << line.p1() << line.p2();
        else if (const auto* line = std::get_if<Polyline>(&mark.geometry))
            points << line->points;
        else if (const auto* polygon = std::get_if<Polygon>(&mark.geometry))
            points << polygon->points;
        else if (const auto* circle = std::get_if<Circle>(&mark.geometry))
            points << circle->centre - QPointF(circle->radius, circle->radius)
                   << circle->centre + QPointF(circle->radius, circle->radius);
    }
    for (const Label& label : m_labels)
        points << label.box.topLeft() << label.box.bottomRight();
    return points.boundingRect();
}

void Picture::thinTo(double width) {
    for (Mark& mark : m_marks)
        mark.stroke.width = std::min(mark.stroke.width, width);
}

void Picture::sharpen() {
    for (Mark& mark : m_marks)
        mark.isSharp = true;
}

void Picture::circle(QPointF centre, double radius, const Stroke& stroke, const QColor& fill) {
    m_marks.push_back({Circle{centre, radius}, stroke, fill});
}

void Picture::arrow(QPolygonF points, const Stroke& stroke, double headLength) {
    const QPointF tip = points.takeLast();
    while (points.size() > 1 && QLineF(points.back(), tip).length() < headLength)
        points.pop_back();
    const QPointF direction = unitVector(tip - points.back());
    headLength = std::min(headLength, QLineF(points.back(), tip).length());
    // The line stops inside the head, or its width would blunt the point.
    points.push_back(tip - direction * headLength * 0.8);
    polyline(std::move(points), stroke);
    arrowHead(tip, direction, stroke.colour, headLength);
}

void Picture::arrowHead(QPointF tip, QPointF direction, const QColor& colour, double length) {
    const QPointF base = tip - direction * length;
    const QPointF across = QPointF(-direction.y(), direction.x()) * length * 0.3;
    polygon(QList{tip, base + across, base - across}, {}, colour);
}

void Picture::append(const Picture& other) {
    m_marks.insert(m_marks.end(), other.m_marks.begin(), other.m_marks.end());
    m_labels.insert(m_labels.end(), other.m_labels.begin(), other.m_labels.end());
}

void Picture::paint(QPainter& painter, const Mark& mark, Device device) {
    if (const bool isSmooth = !mark.isSharp || device == Device::Export;
        isSmooth != painter.testRenderHint(QPainter::Antialiasing))
        painter.setRenderHint(QPainter::Antialiasing, isSmooth);
    painter.setPen(penOf(mark.stroke, device));
    painter.setBrush(mark.fill.isValid() ? QBrush(mark.fill) : QBrush());
    if (const auto* rules = std::get_if<Rules>(&mark.geometry))
        painter.drawLines(rules->lines);
    else if (const auto* polyline = std::get_if<Polyline>(&mark.geometry))
        painter.drawPolyline(polyline->points);
    else if (const auto* polygon = std::get_if<Polygon>(&mark.geometry))
        painter.drawPolygon(polygon->points);
    else if (const auto* circle = std::get_if<Circle>(&mark.geometry))
        painter.drawEllipse(circle->centre, circle->radius, circle->radius);
}

void Picture::paint(QPainter& painter, const Lettering& lettering, Device device) const {
    painter.save();
    for (const Mark& mark : m_marks)
        paint(painter, mark, device);
    painter.setRenderHint(QPainter::Antialiasing, false);
    for (const Label& each : m_labels) {
        if (each.background.isValid())
            painter.fillRect(each.box.adjusted(-1, 0, 1, 0), each.background);
        painter.setPen(each.colour);
        if (each.isTurned) {
            const QTransform upright = painter.transform();
            painter.translate(each.box.bottomLeft());
            painter.rotate(-90);
            lettering.draw(painter, {}, each.text);
            painter.setTransform(upright);
        } else {
            lettering.draw(painter, each.box.topLeft(), each.text);
        }
    }
    painter.restore();
}

} // namespace epure
