#include "app/figures/scheme/sketch.h"

#include <algorithm>
#include <set>

namespace epure {
namespace {

constexpr double closeReach = 9;
constexpr double farReach = 52;

/// The arrow gives the sign.
QString sizeText(double value, Unit unit, const Notation& notation) {
    return value == 0 ? QString() : notation.amount(std::abs(value), unit);
}

} // namespace

Sketch::Sketch(const SchemeFrame& schemeFrame, double axisY, double room, Highlights highlights,
               const Inks& colours, const Lettering& letters)
    : frame(schemeFrame), inks(colours), lettering(letters), placer(schemeFrame.area.adjusted(1, 1, -2, 0)),
      m_room(room), m_highlights(std::move(highlights)) {
    layout.axisY = axisY;
}

bool Sketch::isInView(double z) const {
    const double x = frame.scale.x(z);
    return x >= frame.area.left() && x <= frame.area.right();
}

QColor Sketch::colourOf(ElementId element, const QColor& usual) const {
    return m_highlights.colourOf(element, usual, inks);
}

QColor Sketch::bodyOf(const Part& part) const {
    const QColor highlight = colourOf(part, {});
    return highlight.isValid() ? inks.washed(highlight, 0.25) : inks.body;
}

const QColor& Sketch::inkOf(const Part& load) const {
    if (load.isSupport() || (load.isFound && load.id != ElementId::Root))
        return inks.reaction;
    return load.id == ElementId::Root && !load.isFound ? inks.selection : inks.load;
}

double Sketch::radiusAt(double z) const {
    double radius = shaftRadius;
    for (const QRectF& step : bodies)
        if (step.adjusted(-0.5, 0, 0.5, 0).contains(onAxis(z)))
            radius = std::max(radius, step.height() / 2);
    return radius;
}

void Sketch::caption(Caption request) {
    // What is drawn inside a thick member is named at its surface.
    if (const double radius = radiusAt(frame.scale.z(request.anchor.x()));
        radius > shaftRadius && std::abs(request.anchor.y() - layout.axisY) < radius) {
        request.towards = request.towards.y() > 0 ? request.towards : upwards;
        request.anchor.setY(layout.axisY + std::copysign(radius, request.towards.y()));
    }
    m_captions.push_back(std::move(request));
}

void Sketch::claim(const Part& part, const QRectF& area) {
    placer.avoid(area);
    layout.handles.push_back({part.id, area.adjusted(-3, -2, 3, 2)});
}

void Sketch::force(const Part& part, const QLineF& span, double force, const Symbol& symbol,
                   const QColor& colour) {
    const QColor ink = colourOf(part, colour);
    const QLineF arrow = force > 0 ? span : QLineF(span.p2(), span.p1());
    const QPointF direction = unitVector(arrow.p2() - arrow.p1());
    layout.picture.arrow(QList{arrow.p1(), arrow.p2()},
                         {ink, 1.7, force == 0 ? Qt::DashLine : Qt::SolidLine});
    placer.avoid(span);
    const QPointF across = QPointF(-direction.y(), direction.x()) * 2;
    placer.avoid(QLineF(arrow.p2() - direction * 9 + across, arrow.p2() - direction * 9 - across));
    layout.handles.push_back({part.id, QRectF(span.p1(), span.p2()).normalized().adjusted(-4, -4, 4, 4)});
    if (layout.isPacked && part.id != m_highlights.selected)
        return;
    caption({part.id, notation.spelt(symbol), sizeText(force, Unit::Newton, notation), ink, span.p2(),
             unitVector(span.p2() - span.p1())});
}

void Sketch::moment(const Part& part, QPointF centre, QPointF u, QPointF v, double moment,
                    const Symbol& symbol) {
    const QColor ink = colourOf(part, inkOf(part));
    const QPolygonF arc = moment >= 0 ? arcPoints(centre, u, v, -45, 225) : arcPoints(centre, u, v, 225, -45);
    layout.picture.arrow(arc, {ink, 1.7, moment == 0 ? Qt::DashLine : Qt::SolidLine}, 9);
    const QRectF bounds = arc.boundingRect();
    claim(part, bounds);
    caption({part.id,
             notation.spelt(symbol),
             part.size == Part::Size::Hidden ? QString() : sizeText(moment, Unit::NewtonMetre, notation),
             ink,
             {centre.x(), bounds.top()},
             upwards});
}

bool Sketch::place(const Caption& caption, std::initializer_list<RichText> lines, double reach,
                   Placement& placement) const {
    QSizeF size(0, 0);
    for (const RichText& line : lines) {
        const QSizeF own = lettering.size(line);
        size = {std::max(size.width(), own.width()), size.height() + own.height()};
    }
    // Among many elements, a name that stands off would be taken for a neighbour's.
    const bool staysPut = layout.isPacked && caption.owner != m_highlights.selected;
    const std::optional<QRectF> box = placement.placer.takeNear(size, caption.anchor, caption.towards,
                                                                staysPut ? 3 : reach, staysPut ? 65 : 180);
    if (!box)
        return false;
    if (const QLineF leader = leaderTo(*box, caption.anchor); leader.length() > 1.5 * closeReach)
        placement.picture.polyline(QList{leader.p1(), leader.p2()}, {caption.colour, 0.5});
    double top = box->top();
    for (const RichText& line : lines) {
        const QSizeF own = lettering.size(line);
        placement.picture.label(
            {{QPointF(box->center().x() - own.width() / 2, top), own},
             line,
             caption.colour,
             insistsOnValues() || placement.placer.coversFaintLines() ? inks.paper : QColor()});
        top += own.height();
    }
    if (caption.owner != ElementId::Root)
        placement.handles.push_back({caption.owner, *box});
    return true;
}

bool Sketch::placeWithValue(const Caption& caption, Placement& placement) const {
    const auto within = [&](double reach) {
        return place(caption, {caption.text + (QStringLiteral(" = ") + caption.value)}, reach, placement) ||
               place(caption, {caption.text, caption.value}, reach, placement);
    };
    if (within(closeReach) || ((insistsOnValues() || caption.isLoose) && within(31)))
        return true;
    placement.placer.setCoversFaintLines(true);
    const bool isPlaced = within(closeReach);
    placement.placer.setCoversFaintLines(false);
    return isPlaced;
}

Sketch::Placement Sketch::placeCaptions(bool withValues) const {
    Placement placement{placer, {}, {}};
    std::set<std::pair<long, long>> tried;
    for (const Caption& each : m_captions) {
        if (each.anchor.x() < frame.area.left() || each.anchor.x() > frame.area.right())
            continue;
        if (layout.isPacked && !each.value.isEmpty() && each.owner != m_highlights.selected)
            continue;
        // Where one name has been tried, there is no room for a second.
        if (layout.isPacked && each.owner != m_highlights.selected &&
            !tried.emplace(std::lround(each.anchor.x() / 4), std::lround(each.anchor.y() / 4)).second)
            continue;
        const bool valued = withValues && !each.value.isEmpty();
        if (valued && placeWithValue(each, placement))
            continue;
        if (!place(each, {each.text}, layout.isPacked ? 2 * closeReach : farReach, placement) && valued) {
            placement.crowded = true;
            break;
        }
    }
    return placement;
}

SchemeLayout Sketch::finish() && {
    std::erase_if(layout.handles, [](const Handle& handle) { return handle.element == ElementId::Root; });
    // Names come first: without them nothing else can be read.
    std::ranges::stable_sort(
        m_captions, {}, [](const Caption& each) { return std::pair(!each.value.isEmpty(), each.isLoose); });
    Placement placement = placeCaptions(!layout.isPacked);
    if (placement.crowded)
        placement = placeCaptions(false);
    if (layout.isPacked)
        layout.picture.thinTo(1);
    layout.picture.append(placement.picture);
    layout.handles.insert(layout.handles.end(), placement.handles.begin(), placement.handles.end());
    return std::move(layout);
}

} // namespace epure
