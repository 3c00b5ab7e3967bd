#include "app/figures/scheme/scheme_layout.h"

#include "app/figures/scheme/sketch.h"
#include "core/member/sections.h"

namespace epure {

Picture drawAxes(QPointF origin, const Scheme& scheme, const Inks& inks, const Lettering& lettering) {
    Picture picture;
    const QColor ink = inks.washed(inks.line, 0.8);
    const auto letter = [&](const Meaning& name, QPointF anchor, QPointF towards) {
        const RichText text = scheme.notation.spelt(name);
        picture.label({boxBeside(lettering.size(text), anchor, towards, 2), text, ink});
    };
    for (const auto& [name, tip] : {std::pair{&symbols::horizontalAxis, inDepth * 40},
                                    {&symbols::verticalAxis, upwards * 30},
                                    {&symbols::alongAxis, rightwards * 38}}) {
        if (scheme.plane && name == &symbols::horizontalAxis)
            continue;
        picture.arrow(QList{origin, origin + tip}, {ink, 0.9}, 7);
        letter(name == &symbols::verticalAxis && scheme.plane == Plane::Horizontal ? symbols::horizontalAxis
                                                                                   : *name,
               origin + tip, name == &symbols::alongAxis ? QPointF(-0.1, 1) : QPointF(0.3, -1));
    }
    if (scheme.plane)
        return picture;
    const QPointF centre = origin + QPointF(14, 36);
    picture.polyline(QList{centre - rightwards * 14, centre + rightwards * 16}, {ink, 0.9});
    const double turn = scheme.rotation == Rotation::CounterClockwise ? 140 : -140;
    picture.arrow(arcPoints(centre, inDepth * 14, upwards * 14, 180 - turn, 180 + turn), {ink, 1.1}, 7);
    letter(symbols::speed, centre + QPointF(8, 9), rightwards);
    return picture;
}

Picture drawSectionNames(const Scheme& scheme, const SchemeFrame& frame, const Inks& inks,
                         const Lettering& lettering) {
    Picture picture;
    LabelPlacer placer(frame.area);
    for (const double z : scheme.stations()) {
        const RichText name(pointName(scheme, z), Face::Bold);
        const QPointF anchor(frame.scale.x(z), frame.area.bottom());
        if (const std::optional<QRectF> box = placer.takeNear(lettering.size(name), anchor, upwards, 13, 65))
            picture.label({*box, name, inks.line});
    }
    return picture;
}

} // namespace epure
