#include "app/exports/drawing/annotations.h"
#include "app/exports/drawing/signs.h"
#include "core/text/numbers.h"

namespace epure {
namespace {

void drawFeature(const Feature& feature, const Surface& surface, const ShaftView& view, Linework& work) {
    const double left = view.extentOf(feature).first;
    const double right = view.extentOf(feature).second;
    const double r = view.radius(surface);
    const double inner = feature.across * view.scale() / 2;
    const auto at = [](double x, double y) { return QPointF(x, ShaftView::axis + y); };
    const auto ends = [&](double half) {
        for (const double x : {left, right})
            work.line(at(x, -half), at(x, half), Pen::Outline);
    };
    const auto sides = [&](double half, Pen pen, double overhang = 0) {
        for (const double y : {-half, half})
            work.line(at(left - overhang, y), at(right + overhang, y), pen);
    };
    switch (feature.kind) {
    case Feature::Kind::Groove:
        ends(r);
        for (const double side : {-1.0, 1.0})
            work.arcs.push_back({at((left + right) / 2, side * (inner + (right - left) / 2)),
                                 (right - left) / 2, side < 0 ? 180.0 : 0.0, 180, Pen::Outline});
        break;
    case Feature::Kind::CrossHole:
        work.arcs.push_back({at((left + right) / 2, 0), (right - left) / 2, 0, 360, Pen::Outline});
        work.line(at((left + right) / 2, left - right - 2), at((left + right) / 2, 0), Pen::Thin);
        break;
    case Feature::Kind::Splines:
    case Feature::Kind::Thread:
        ends(r);
        sides(std::min(inner, r - 0.9), Pen::Thin);
        break;
    case Feature::Kind::Flats: {
        const double half = std::sqrt(std::max(0.0, r * r - inner * inner));
        ends(half);
        sides(half, Pen::Outline);
        for (const double y : {-half, half})
            work.line(at(left, y), at(right, -y), Pen::Thin);
        break;
    }
    case Feature::Kind::Worm:
        ends(ShaftView::wormTips * inner);
        sides(ShaftView::wormTips * inner, Pen::Outline);
        sides(inner, Pen::Centre, 2);
        break;
    }
}

/// The half-width of the centre hole's symbol.
double mouthOfCentreHole(const ShaftDrawing& drawing, const ShaftView& view) {
    return std::clamp(drawing.centreHole * view.scale() / 2, 1.2, 2.4);
}

} // namespace

void drawFeatures(const ShaftDrawing& drawing, const ShaftView& view, Linework& work) {
    for (const Feature& feature : drawing.features)
        drawFeature(feature, drawing.surfaces[feature.surface], view, work);
    if (drawing.centreHole == 0)
        return;
    // A centre hole is drawn as just its 60° cone.
    const double mouth = mouthOfCentreHole(drawing, view);
    for (const auto& [x, inwards] : {std::pair{view.x(0), 1.0}, {view.x(drawing.surfaces.back().to), -1.0}})
        work.polyline(QList{QPointF(x, ShaftView::axis - mouth),
                            QPointF(x + inwards * 1.73 * mouth, ShaftView::axis),
                            QPointF(x, ShaftView::axis + mouth)},
                      Pen::Thin);
}

void addFeatureLabels(const ShaftDrawing& drawing, const ShaftView& view, Draughtsman& draughtsman) {
    for (const Feature& feature : drawing.features) {
        const auto [left, right] = view.extentOf(feature);
        double height = feature.across * view.scale() / 2;
        if (feature.kind == Feature::Kind::CrossHole || feature.kind == Feature::Kind::Flats)
            height = feature.kind == Feature::Kind::Flats ? 1.5 : (right - left) / 2;
        else if (feature.kind == Feature::Kind::Splines || feature.kind == Feature::Kind::Thread)
            height = view.radius(drawing.surfaces[feature.surface]);
        std::vector<Linework> ways;
        for (const double side : {-1.0, 1.0})
            addLeaders(ways, {{(left + right) / 2, ShaftView::axis + side * height}},
                       signs::plain(feature.label), side);
        draughtsman.place(std::move(ways));
    }
    if (drawing.centreHole == 0 || view.isCompact)
        return;
    Linework label = signs::plain(Tr::tr("2 centre holes A%1").arg(formatNumber(drawing.centreHole)));
    label.write(Tr::tr("GOST 14034-74"), {0, 5.8});
    const double mouth = mouthOfCentreHole(drawing, view);
    std::vector<Linework> ways;
    for (const double side : {-1.0, 1.0})
        addLeaders(ways,
                   {{view.x(0) + 0.87 * mouth, ShaftView::axis + side * mouth / 2},
                    {view.x(drawing.surfaces.back().to) - 0.87 * mouth, ShaftView::axis + side * mouth / 2}},
                   label, side);
    draughtsman.place(std::move(ways));
}

} // namespace epure
