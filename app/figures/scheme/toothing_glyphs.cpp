#include "app/figures/scheme/wheel_disc.h"

namespace epure {
namespace {

/// A right-hand helix on a level axis falls to the right. An unknown hand is drawn as right.
double fallOf(const Part& wheel) {
    return wheel.hand < 0 ? -1 : 1;
}

QPolygonF circleOf(const Disc& disc, double share) {
    return arcPoints(disc.centre, rightwards * disc.radius * share, upwards * disc.radius * share, 0, 360);
}

QPointF polar(const Disc& disc, double share, double degrees) {
    const Vector3 direction = directionAt(degrees);
    return disc.at(direction.x * share * disc.radius, -direction.y * share * disc.radius);
}

/// From the apex of its cone, a right-hand spiral turns clockwise on its way out.
void drawConeTeeth(Picture& picture, const Part& wheel, const Disc& disc, Stroke stroke) {
    const bool facesViewer = wheel.coneAngle < 0;
    const double turn = wheel.toothing == Toothing::SpiralBevel ? fallOf(wheel) * (facesViewer ? -1 : 1) : 0;
    stroke.style = facesViewer ? Qt::SolidLine : Qt::DashLine;
    picture.polygon(circleOf(disc, 0.68), stroke, {});
    stroke.style = Qt::SolidLine;
    for (const double tooth : {125.0, 140.0, 155.0}) {
        QPolygonF line;
        for (const double out : {0.0, 0.25, 0.5, 0.75, 1.0})
            line.push_back(polar(disc, 0.68 + 0.32 * out, wheel.angle + tooth + turn * 20 * out * out));
        picture.polyline(line, stroke);
    }
}

} // namespace

bool hasToothMarks(const Part& wheel) {
    return wheel.toothing != Toothing::Spur && wheel.toothing != Toothing::Bevel;
}

void drawToothMarks(Picture& picture, const Part& wheel, QPointF middle, double halfWidth,
                    const Stroke& stroke) {
    const double fall = 2.5 * fallOf(wheel);
    // How far the middle of a tooth stands off the straight line between its ends.
    const double bow = wheel.toothing == Toothing::SpiralBevel ? -1.8 : 0;
    for (const double row : {-4.0, 0.0, 4.0}) {
        const auto at = [&](double across, double down) {
            return middle + QPointF(across * halfWidth, row + down);
        };
        if (wheel.toothing == Toothing::Herringbone)
            picture.polyline(QList{at(-1, 2), at(0, -2), at(1, 2)}, stroke);
        else
            picture.polyline(QList{at(-1, -fall), at(-0.5, 0.75 * bow - fall / 2), at(0, bow),
                                   at(0.5, 0.75 * bow + fall / 2), at(1, fall)},
                             stroke);
    }
}

void drawThread(Picture& picture, const Part& worm, const Disc& disc, const Stroke& stroke) {
    const double fall = 2.5 * fallOf(worm);
    for (const double share : {-0.75, -0.375, 0.0, 0.375, 0.75})
        picture.polyline(QList{disc.at(share * disc.halfWidth - fall, -disc.radius),
                               disc.at(share * disc.halfWidth + fall, disc.radius)},
                         stroke);
}

void drawToothingFromEnd(Picture& picture, const Part& wheel, const Disc& disc, const Stroke& stroke) {
    const QPointF outwards = polar(disc, 1, wheel.angle) - disc.centre;
    const QPointF along(-outwards.y(), outwards.x());
    const auto at = [&](double out, double side) { return disc.centre + outwards * out + along * side; };
    if (wheel.toothing == Toothing::Worm) {
        // The worm's root circle, and the rim of the mating wheel seen edge on.
        picture.polygon(circleOf(disc, 0.78), stroke, {});
        QPolygonF rim{at(1.75, 0.62)};
        for (const double degrees : {-34.0, -17.0, 0.0, 17.0, 34.0})
            rim.push_back(polar(disc, 1.11, wheel.angle + degrees));
        picture.polyline(rim << at(1.75, -0.62), stroke);
    } else if (wheel.toothing == Toothing::WormWheel) {
        // The mating worm, which lies across the shaft.
        picture.polygon(QList{at(1, -0.55), at(1.36, -0.55), at(1.36, 0.55), at(1, 0.55)}, stroke, {});
        for (const double side : {-0.4, -0.2, 0.2, 0.4})
            picture.polyline(QList{at(1, side - 0.04 * fallOf(wheel)), at(1.36, side + 0.04 * fallOf(wheel))},
                             stroke);
    } else if (wheel.coneAngle != 0) {
        drawConeTeeth(picture, wheel, disc, stroke);
    } else if (hasToothMarks(wheel)) {
        drawToothMarks(picture, wheel, polar(disc, 0.62, wheel.angle + 135), 6, stroke);
    }
}

} // namespace epure
