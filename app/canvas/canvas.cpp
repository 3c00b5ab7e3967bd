#include "app/canvas/canvas.h"

#include "app/canvas/cursor_overlay.h"
#include "app/canvas/dimension_editor.h"
#include "app/canvas/hit_test.h"
#include "app/canvas/snapping.h"
#include "app/canvas/zoom.h"
#include "app/editing/view_options.h"
#include "app/look/theme.h"
#include "core/document/edits.h"
#include "core/document/steps.h"

#include <QMouseEvent>

namespace epure {

namespace {

bool isStepBody(const Handle& handle) {
    return handle.grip == Grip::None;
}

Qt::CursorShape pointerFor(const Handle& handle) {
    if (handle.grip == Grip::Turn)
        return Qt::OpenHandCursor;
    if (handle.grip == Grip::Surface || handle.grip == Grip::Lift)
        return Qt::SplitVCursor;
    if (isStepBody(handle))
        return Qt::PointingHandCursor;
    return handle.grip == Grip::Whole ? Qt::SizeHorCursor : Qt::SplitHCursor;
}

} // namespace

Canvas::Canvas(Session& session, ViewOptions& options, QWidget* parent)
    : QWidget(parent), m_session(session), m_options(options), m_figure(Device::Screen, this),
      m_dimensionEditor(new DimensionEditor(session, this)) {
    setAccessibleName(Tr::tr("Scheme and diagrams"));
    setFocusPolicy(Qt::StrongFocus);
    setMouseTracking(true);
    connect(&session, &Session::changed, this, &Canvas::redraw);
    connect(&session, &Session::selectionChanged, this, &Canvas::redraw);
    connect(&session, &Session::documentReplaced, this, [this] {
        m_drag.reset();
        m_session.setDragging(false);
        showWhole();
    });
    connect(&options, &ViewOptions::changed, this, &Canvas::redraw);
    connect(&session, &Session::spotlightChanged, this, &Canvas::showCursor);
    connect(m_dimensionEditor, &DimensionEditor::dimensionWanted, this, &Canvas::editDimension);
    connect(m_dimensionEditor, &DimensionEditor::complained, this, &Canvas::complained);
}

FigureContent Canvas::content() const {
    FigureContent shown = m_options.figureOf(m_session);
    shown.view = m_drag ? m_dragView : m_zoom;
    shown.inks = inksOf(*this);
    if (m_drag)
        shown.diameterScale = figureLayout().scheme.diameterScale;
    if (m_filter)
        m_filter(shown);
    if (m_cutOff) {
        shown.scheme = &m_cutOff->scheme;
        shown.schemeView = SchemeView::Side;
    }
    return shown;
}

void Canvas::present(double magnification, std::function<void(FigureContent&)> filter) {
    m_figure.setMagnification(magnification);
    m_filter = std::move(filter);
    redraw();
}

bool Canvas::cancelDrag() {
    if (!m_drag)
        return false;
    m_drag->cancel();
    endDrag();
    return true;
}

void Canvas::moveCut(QPointF position) {
    CutPlace cut = m_options.cut().value_or(CutPlace());
    const ZScale& scale = figureLayout().scale;
    cut.z = std::clamp(snapped(scale.z(position.x()), m_session.scheme().stations(), scale, {}), 0.0,
                       m_session.scheme().length);
    if (const Quantity* diagram = diagramAt(figureLayout(), position))
        cut.diagram = diagram;
    m_options.setCut(cut);
}

void Canvas::redraw() {
    if (m_zoom)
        m_zoom = keptWithin(*m_zoom, extentOf(m_session.scheme()));
    m_cutOff =
        m_options.figureOf(m_session).showsDepictions() ? std::nullopt : m_options.cutOffPart(m_session);
    if (const std::optional<CutPlace>& cut = m_options.cut())
        m_cursor = cut->z;
    m_figure.display(content(), size());
    showCursor();
}

void Canvas::showCursor() {
    const bool shown = m_cursor && m_session.isSolved() && !m_session.hidesResults() &&
                       (!m_filter || m_cutOff) && *m_cursor <= m_session.scheme().length;
    const std::optional<std::pair<double, double>>& spotlight = m_session.spotlight();
    if (const bool needed = shown || spotlight; !std::exchange(m_cursorShown, needed) && !needed)
        return;
    const FigureContent figure = content();
    if (figure.showsDepictions())
        return m_figure.setOverlay({});
    Picture overlay = spotlight
                          ? drawSpotlight({spotlight->first, spotlight->second}, figureLayout(), figure.inks)
                          : Picture();
    if (shown)
        overlay.append(drawCursor(*m_cursor, figure, figureLayout(), m_figure.lettering()));
    m_figure.setOverlay(std::move(overlay));
    emit cursorRead(shown ? describeCursor(*m_cursor, figure) : RichText());
}

void Canvas::setZoom(std::optional<ZRange> zoom) {
    m_dimensionEditor->finish();
    m_zoom = zoom;
    redraw();
}

void Canvas::zoomBy(double factor) {
    const ZRange view = figureLayout().view;
    const Part* selected = m_session.scheme().part(m_session.selection());
    const bool inView = selected && selected->z >= view.from && selected->z <= view.to;
    setZoom(
        zoomed(view, extentOf(m_session.scheme()), factor, inView ? selected->z : (view.from + view.to) / 2));
}

void Canvas::showWhole() {
    setZoom(std::nullopt);
}

void Canvas::editDimension(int index) {
    const std::vector<Dimension>& dimensions = figureLayout().scheme.dimensions;
    if (!m_cutOff && lengthOf(m_session.document()) && index >= 0 && std::cmp_less(index, dimensions.size()))
        m_dimensionEditor->open(dimensions[static_cast<std::size_t>(index)], index);
}

void Canvas::resizeEvent(QResizeEvent* /*event*/) {
    redraw();
}

void Canvas::changeEvent(QEvent* event) {
    if (event->type() == QEvent::PaletteChange)
        redraw();
}

void Canvas::mousePressEvent(QMouseEvent* event) {
    const QPointF position = placeOf(event->position());
    if (m_drag || (event->button() != Qt::LeftButton && event->button() != Qt::MiddleButton))
        return;
    const bool picks = event->button() == Qt::LeftButton;
    const std::vector<Handle> handles = handlesAt(figureLayout(), position);
    if (picks && !handles.empty()) {
        // The selected element wins the drag even from underneath; a plain click passes on to the next.
        auto held = std::ranges::find(handles, m_session.selection(), &Handle::element);
        m_nextUnderPointer.reset();
        if (held == handles.end() || isStepBody(*held))
            held = handles.begin();
        else
            m_nextUnderPointer = (held + 1 == handles.end() ? handles.begin() : held + 1)->element;
        m_dragView = figureLayout().view;
        m_drag.emplace(m_session, *held, figureLayout(), position);
        m_session.setDragging(true);
        m_session.select(held->element);
    } else if (picks && m_cutOff) {
        m_dragsCut = true;
        moveCut(position);
    } else if (const std::optional<int> dimension = dimensionAt(figureLayout(), position);
               picks && dimension && !m_filter) {
        editDimension(*dimension);
    } else {
        if (picks && figureLayout().schemeArea.contains(position))
            m_session.select(ElementId::Root);
        m_pan = {position.x(), figureLayout().view};
    }
}

void Canvas::mouseMoveEvent(QMouseEvent* event) {
    const double x = placeOf(event->position()).x();
    if (m_drag) {
        m_drag->moveTo(placeOf(event->position()), event->modifiers());
    } else if (m_dragsCut) {
        moveCut(placeOf(event->position()));
    } else if (m_pan && m_zoom) {
        const double shift = (m_pan->pressX - x) / figureLayout().scale.pixelsPerMillimetre;
        setCursor(Qt::ClosedHandCursor);
        setZoom(keptWithin({m_pan->view.from + shift, m_pan->view.to + shift}, extentOf(m_session.scheme())));
    } else {
        hover(placeOf(event->position()));
    }
}

void Canvas::hover(QPointF position) {
    const FigureLayout& layout = figureLayout();
    const std::vector<Handle> handles = handlesAt(layout, position);
    if (!handles.empty())
        setCursor(pointerFor(handles.front()));
    else
        setCursor(dimensionAt(layout, position) ? Qt::IBeamCursor : Qt::ArrowCursor);
    if (m_cutOff)
        return handles.empty() ? setCursor(Qt::SplitHCursor) : void();
    std::optional<double> z;
    if (diagramAt(layout, position) && position.x() >= layout.plotArea.left()) {
        const double pointed = layout.scale.z(position.x());
        z = nearbyPlace(pointed, cursorStops(content()), layout.scale)
                .value_or(snapped(pointed, {}, layout.scale, Qt::ShiftModifier));
        z = std::max(0.0, std::min(*z, m_session.scheme().length));
    }
    if (std::exchange(m_cursor, z) != z)
        showCursor();
}

void Canvas::endDrag() {
    m_drag.reset();
    m_session.setDragging(false);
    redraw();
}

void Canvas::mouseReleaseEvent(QMouseEvent* event) {
    if (m_drag && event->button() == Qt::LeftButton) {
        if (!m_drag->hasMoved() && m_nextUnderPointer)
            m_session.select(*m_nextUnderPointer);
        endDrag();
    }
    m_pan.reset();
    m_dragsCut = false;
    hover(placeOf(event->position()));
}

void Canvas::mouseDoubleClickEvent(QMouseEvent* event) {
    const std::size_t elements = handlesAt(figureLayout(), placeOf(event->position())).size();
    if (elements == 1)
        emit formWanted();
    else if (diagramAt(figureLayout(), placeOf(event->position())))
        showWhole();
    else
        mousePressEvent(event);
}

void Canvas::wheelEvent(QWheelEvent* event) {
    if (m_drag || content().showsDepictions())
        return;
    const ZRange view = figureLayout().view;
    const ZRange whole = extentOf(m_session.scheme());
    const QPointF notches = QPointF(event->angleDelta()) / QWheelEvent::DefaultDeltasPerStep;
    if (event->modifiers().testFlag(Qt::ShiftModifier) || std::abs(notches.x()) > std::abs(notches.y())) {
        const double shift = -(notches.x() + notches.y()) * view.size() / 10;
        setZoom(keptWithin({view.from + shift, view.to + shift}, whole));
    } else {
        setZoom(zoomed(view, whole, std::pow(1.25, notches.y()),
                       figureLayout().scale.z(placeOf(event->position()).x())));
    }
    hover(placeOf(event->position()));
}

void Canvas::leaveEvent(QEvent* /*event*/) {
    if (!m_cutOff)
        m_cursor.reset();
    showCursor();
}

void Canvas::keyPressEvent(QKeyEvent* event) {
    const int key = event->key();
    if (m_drag) {
        if (key == Qt::Key_Escape)
            cancelDrag();
    } else if (std::optional<CutPlace> cut = m_options.cut();
               cut && (key == Qt::Key_Left || key == Qt::Key_Right)) {
        cut->z = std::clamp(cut->z + (key == Qt::Key_Right ? 1 : -1) *
                                         snapStep(figureLayout().scale, event->modifiers()),
                            0.0, m_session.scheme().length);
        m_options.setCut(cut);
    } else if (key == Qt::Key_Left || key == Qt::Key_Right) {
        nudge(*event);
    } else if (key == Qt::Key_Up || key == Qt::Key_Down) {
        selectNeighbour(key == Qt::Key_Down ? 1 : -1);
    } else if (key == Qt::Key_Escape) {
        m_session.select(ElementId::Root);
    } else {
        QWidget::keyPressEvent(event);
    }
}

void Canvas::nudge(const QKeyEvent& event) {
    if (!event.isAutoRepeat())
        m_nudging = m_session.newGesture();
    const double step = snapStep(figureLayout().scale, event.modifiers());
    Document next = m_session.document();
    const double distance = event.key() == Qt::Key_Right ? step : -step;
    const std::vector<OutlineStep>& steps = m_session.scheme().steps;
    if (const auto held = std::ranges::find(steps, m_session.selection(), &OutlineStep::id);
        held != steps.end())
        moveShoulder(next, held->id, held->to + distance);
    else
        moveElement(next, m_session.selection(), distance);
    m_session.edit(Tr::tr("move %1").arg(m_session.selectedElement().name()), std::move(next), m_nudging);
}

void Canvas::selectNeighbour(int step) {
    const std::vector<Element>& elements = m_session.document().elements();
    const std::ptrdiff_t count = std::ssize(elements);
    const std::ptrdiff_t index =
        std::ranges::find(elements, m_session.selection(), &Element::id) - elements.begin();
    m_session.select(elements[static_cast<std::size_t>((index + step + count) % count)].id());
}

void Canvas::contextMenuEvent(QContextMenuEvent* event) {
    if (m_drag)
        return;
    const FigureLayout& layout = figureLayout();
    const Scheme& scheme = m_session.scheme();
    const double z = snapped(layout.scale.z(event->x()), scheme.stations(), layout.scale, event->modifiers());
    MenuRequest request{event->globalPos(), std::max(0.0, std::min(z, scheme.length))};
    if (event->reason() == QContextMenuEvent::Keyboard) {
        request.z = freePlace(m_session.document());
        request.onElement = m_session.selection() != ElementId::Root;
    } else {
        const std::vector<Handle> handles = handlesAt(layout, event->pos());
        request.onElement = !handles.empty();
        request.diagram = diagramAt(layout, event->pos());
        if (request.onElement &&
            std::ranges::find(handles, m_session.selection(), &Handle::element) == handles.end())
            m_session.select(handles.front().element);
    }
    emit menuWanted(request);
}

} // namespace epure
