#include "app/figures/scheme/end_view.h"

#include "app/figures/scheme/wheel_disc.h"

#include <ranges>

namespace epure {
namespace {

constexpr double listWidth = 92;
constexpr double listPitch = 16;

QPointF onPage(const Vector3& vector) {
    return {vector.x, -vector.y};
}

class EndViewBuilder {
public:
    bool listsComponents = true;

    EndViewBuilder(const Notation& notation, const QRectF& area, const Inks& inks, const Lettering& lettering)
        : m_notation(notation), m_inks(inks), m_lettering(lettering),
          m_dial(area.adjusted(0, 0, -listWidth, 0)), m_placer(m_dial),
          m_listCursor(m_dial.right() + 2, area.top()) {
        m_layout.centre = m_dial.center().toPoint();
        m_layout.radius = std::min(m_dial.width(), m_dial.height()) * 0.25;
    }

    EndViewLayout draw(const Part& wheel, Rotation rotation) && {
        m_layout.knob = m_layout.centre + onPage(directionAt(wheel.angle)) * m_layout.radius;
        drawDisc();
        drawToothingFromEnd(m_layout.picture, wheel, {m_layout.centre, m_layout.radius, 0},
                            {m_inks.washed(m_inks.line, 0.6), 0.8});
        drawAngle(wheel.angle);
        drawRotation(wheel.angle, rotation);
        const double lines = 1 + 3.3 * static_cast<double>(wheel.wheelForces.size());
        m_listCursor.ry() = std::max(m_dial.top(), m_dial.center().y() - lines * listPitch / 2);
        list(angleName() + (QStringLiteral(" = ") + m_notation.amount(wheel.angle, Unit::Degree)),
             m_inks.line);
        for (const NamedForce& named : wheel.wheelForces)
            drawForce(named, wheel);
        if (m_hasKnob)
            m_layout.picture.circle(m_layout.knob, 4.5, {m_inks.paper, 1.2}, m_inks.selection);
        m_placer.avoid(QRectF(m_layout.knob - QPointF(4, 4), QSizeF(8, 8)));
        for (const Caption& caption : m_captions | std::views::reverse)
            if (const auto box =
                    m_placer.takeNear(m_lettering.size(caption.text), caption.perches.front().point,
                                      caption.perches.front().towards, 13))
                m_layout.picture.label({*box, caption.text, caption.colour});
        return std::move(m_layout);
    }

private:
    void arrow(const QPolygonF& points, const Stroke& stroke, double head, const RichText& name,
               QPointF anchor, QPointF towards) {
        m_layout.picture.arrow(points, stroke, head);
        m_placer.avoid(points);
        m_captions.push_back({.text = name, .colour = stroke.colour, .perches = {{anchor, towards}}});
    }

    [[nodiscard]] QPolygonF arc(double radius, double from, double to) const {
        return arcPoints(m_layout.centre, rightwards * radius, upwards * radius, from, to);
    }

    /// Upright, as Greek letters are in formulas.
    [[nodiscard]] RichText angleName() const {
        RichText name = m_notation.spelt(symbols::meshAngle);
        name.runs.front().face = Face::Upright;
        return name;
    }

    void drawDisc() {
        m_layout.picture.circle(m_layout.centre, m_layout.radius, {m_inks.line, 1.4},
                                m_inks.washed(m_inks.body, 0.6));
        m_placer.avoid(arc(m_layout.radius, 0, 360));
        const Stroke axis{m_inks.washed(m_inks.line, 0.55), 0.7};
        for (const auto& [name, direction] :
             {std::pair{&symbols::horizontalAxis, rightwards}, std::pair{&symbols::verticalAxis, upwards}}) {
            const QPointF tip = m_layout.centre + direction * m_layout.radius * 1.9;
            arrow(QList{m_layout.centre - direction * m_layout.radius * 1.25, tip}, axis, 7,
                  m_notation.spelt(*name), tip - direction * 4,
                  name == &symbols::horizontalAxis ? downwards : -rightwards);
        }
        m_layout.picture.circle(m_layout.centre, 4, {m_inks.line, 1.2}, m_inks.paper);
    }

    void drawAngle(double angle) {
        const Stroke thin{m_inks.selection, 0.9};
        m_layout.picture.polyline(QList{m_layout.centre, m_layout.knob}, thin);
        m_placer.avoid(QLineF(m_layout.centre, m_layout.knob));
        const double shown = std::fmod(angle, 360.0);
        if (std::abs(shown) < 10)
            return;
        const double radius = m_layout.radius * 0.33;
        const QPointF middle = onPage(directionAt(shown / 2));
        arrow(arc(radius, 0, shown), thin, 5, angleName(), m_layout.centre + middle * radius, middle);
    }

    /// Opposite the mesh point, where no force is.
    void drawRotation(double angle, Rotation rotation) {
        const double middle = std::floor((angle + 180) / 90) * 90 + 45;
        const double turn = rotation == Rotation::CounterClockwise ? 30 : -30;
        const double radius = m_layout.radius + 9;
        const QPointF outwards = onPage(directionAt(middle));
        arrow(arc(radius, middle - turn, middle + turn), {m_inks.line, 1.2}, 8,
              m_notation.spelt(symbols::speed), m_layout.centre + outwards * radius, outwards);
    }

    void drawForce(const NamedForce& named, const Part& wheel) {
        const Symbol symbol = Symbol::of(named.symbol);
        const double size = named.force.length();
        m_listCursor.ry() += 0.3 * listPitch;
        listValue(symbol, size, m_inks.load);
        if (named.force.z != 0)
            return drawThrust(symbol, named.force.z > 0);
        if (listsComponents) {
            listValue(symbol.along(AxisIndex::X), named.force.x, m_inks.line);
            listValue(symbol.along(AxisIndex::Y), named.force.y, m_inks.line);
        }

        const QPointF direction = onPage(named.force * (1 / size));
        const QPointF outwards = onPage(directionAt(wheel.angle));
        // The radial force presses on the rim from outside, which keeps the wheel's face clear.
        const bool presses = QPointF::dotProduct(direction, outwards) < -0.5;
        const double length = m_layout.radius * (named.atRim ? 1.05 : 1.7) * (presses ? 0.72 : 1);
        const QPointF point = named.atRim ? m_layout.knob : m_layout.centre;
        const QPointF tail = presses ? point - direction * (length + 4) : point;
        const QPointF tip = tail + direction * length;
        if (std::min(std::abs(direction.x()), std::abs(direction.y())) > 0.12)
            drawProjections(symbol, tail, tip);
        arrow(QList{tail, tip}, {m_inks.load, 1.8}, 10, m_notation.spelt(symbol), presses ? tail : tip,
              presses ? outwards : direction);
    }

    /// Draws a dot for a force towards the viewer, or a cross for a force away from the viewer.
    void drawThrust(const Symbol& symbol, bool comesAtViewer) {
        // In the form, a drag knob covers the mesh point, so the symbol moves towards the centre.
        m_hasKnob = listsComponents;
        const QPointF middle = m_layout.centre + (m_layout.knob - m_layout.centre) * (m_hasKnob ? 0.62 : 1);
        const Stroke stroke{m_inks.load, 1.3};
        m_layout.picture.circle(middle, 5, stroke, m_inks.paper);
        if (comesAtViewer)
            m_layout.picture.circle(middle, 1.7, {}, m_inks.load);
        else
            for (const QPointF arm : {QPointF(3.4, 3.4), QPointF(3.4, -3.4)})
                m_layout.picture.polyline(QList{middle - arm, middle + arm}, stroke);
        m_placer.avoid(QRectF(middle - QPointF(5, 5), QSizeF(10, 10)));
        const QPointF outwards = m_layout.knob - m_layout.centre;
        m_captions.push_back({.text = m_notation.spelt(symbol),
                              .colour = stroke.colour,
                              .perches = {{middle, QPointF(-outwards.y(), outwards.x()) - outwards}}});
    }

    void drawProjections(const Symbol& symbol, QPointF tail, QPointF tip) {
        const Stroke thin{m_inks.washed(m_inks.load, 0.75), 0.9};
        const QPointF middle = (tail + tip) / 2;
        for (const auto& [axis, corner] : {std::pair{AxisIndex::X, QPointF(tip.x(), tail.y())},
                                           std::pair{AxisIndex::Y, QPointF(tail.x(), tip.y())}}) {
            m_layout.picture.polyline(QList{corner, tip}, {thin.colour, 0.6, Qt::DotLine});
            m_placer.avoid(QLineF(corner, tip));
            arrow(QList{tail, corner}, thin, 7, m_notation.spelt(symbol.along(axis)), corner,
                  corner - middle);
        }
    }

    void listValue(const Symbol& symbol, double force, const QColor& colour) {
        list(RichText(m_notation.spelt(symbol)) +
                 (QStringLiteral(" = ") + m_notation.amount(force, Unit::Newton)),
             colour);
    }

    void list(const RichText& text, const QColor& colour) {
        const QSizeF size = m_lettering.size(text);
        const double overhang = std::max(0.0, size.width() + 4 - listWidth);
        const QRectF box(m_listCursor - QPointF(overhang, 0), size);
        m_layout.picture.label({box, text, colour});
        m_placer.avoid(box);
        m_listCursor.ry() += listPitch;
    }

    const Notation& m_notation;
    const Inks& m_inks;
    const Lettering& m_lettering;
    QRectF m_dial;
    LabelPlacer m_placer;
    QPointF m_listCursor;
    bool m_hasKnob = true;
    EndViewLayout m_layout;
    std::vector<Caption> m_captions;
};

} // namespace

EndViewLayout layOutEndView(const Part& wheel, Rotation rotation, const Notation& notation,
                            const QRectF& area, const Inks& inks, const Lettering& lettering,
                            Components components) {
    EndViewBuilder builder(notation, area, inks, lettering);
    builder.listsComponents = components == Components::Signed;
    return std::move(builder).draw(wheel, rotation);
}

} // namespace epure
