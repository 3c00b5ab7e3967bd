#include "app/editor/working/working_pane.h"

#include "app/editor/session/session.h"
#include "app/editor/session/view_options.h"
#include "app/editor/theme/theme.h"
#include "core/problems/kinds.h"

#include <QKeyEvent>
#include <QPainter>
#include <QScrollBar>

namespace epure {
namespace {

constexpr int margin = 12;

/// Typesetting thousands of rows at every edit would freeze the window.
void shortenTables(Working& working) {
    constexpr std::size_t mostRows = 100;
    for (Block& each : working.blocks) {
        auto* table = std::get_if<block::Table>(&each.content);
        if (!table || table->rows.size() <= mostRows)
            continue;
        table->title += Tr::tr(" (the first %1 of %2 rows; a saved report has all)")
                            .arg(mostRows)
                            .arg(table->rows.size());
        table->rows.resize(mostRows);
    }
}

} // namespace

WorkingPane::WorkingPane(Session& session, const ViewOptions& options, QWidget* parent)
    : QAbstractScrollArea(parent), m_session(session), m_options(options) {
    setObjectName(QStringLiteral("working"));
    setAccessibleName(Tr::tr("Worked solution"));
    setFrameShape(QFrame::NoFrame);
    setVerticalScrollBarPolicy(Qt::ScrollBarAlwaysOn);
    verticalScrollBar()->setSingleStep(30);
    connect(&session, &Session::changed, this, [this] { m_isStale = true; });
    connect(&session, &Session::settled, this, &WorkingPane::catchUp);
    connect(&session, &Session::documentReplaced, this, [this] {
        m_working.reset();
        verticalScrollBar()->setValue(0);
    });
    connect(&options, &ViewOptions::changed, this, &WorkingPane::layOut);
}

void WorkingPane::catchUp() {
    if (!isVisible() || !std::exchange(m_isStale, false))
        return;
    if (m_session.isSolved())
        m_working = explain(m_session.document());
    if (m_working)
        shortenTables(*m_working);
    m_chosen.reset();
    layOut();
}

void WorkingPane::layOut() {
    if (!isVisible())
        return;
    const Column column{std::max(120.0, viewport()->width() - 2.0 * margin), 1.35, 0, Alignment::Left};
    const std::size_t before = m_galley.size();
    m_galley = m_working ? setWorking(*m_working, column, m_type, {inksOf(*this), m_options.fibre()})
                         : std::vector<Slice>();
    if (m_galley.size() != before)
        m_chosen.reset();
    m_tops = {0};
    for (const Slice& slice : m_galley)
        m_tops.push_back(std::round(m_tops.back() + slice.gapAbove + slice.height()));
    verticalScrollBar()->setPageStep(viewport()->height());
    verticalScrollBar()->setRange(0, qRound(m_tops.back()) + margin - viewport()->height());
    viewport()->update();
}

std::size_t WorkingPane::sliceAt(double y) const {
    return static_cast<std::size_t>(
        std::upper_bound(m_tops.begin() + 1, m_tops.end() - 1, y + verticalScrollBar()->value()) -
        m_tops.begin() - 1);
}

std::pair<std::size_t, std::size_t> WorkingPane::groupOf(std::size_t slice) const {
    const auto belongs = [&](std::size_t other) {
        return m_galley[other].step == m_galley[slice].step && m_galley[other].focus == m_galley[slice].focus;
    };
    std::pair group{slice, slice + 1};
    while (group.first > 0 && belongs(group.first - 1))
        --group.first;
    while (group.second < m_galley.size() && belongs(group.second))
        ++group.second;
    return group;
}

void WorkingPane::paintEvent(QPaintEvent* event) {
    QPainter painter(viewport());
    const Inks inks = inksOf(*this);
    painter.fillRect(event->rect(), inks.paper);
    if (m_galley.empty()) {
        painter.setPen(palette().color(QPalette::PlaceholderText));
        if (!m_session.isSolved())
            painter.drawText(viewport()->rect().adjusted(margin, margin, -margin, -margin), Qt::TextWordWrap,
                             Session::unsolvedNotice());
        return;
    }
    painter.translate(0, -verticalScrollBar()->value());
    if (m_chosen) {
        const auto [first, last] = groupOf(*m_chosen);
        const QRectF area(QPointF(0, m_tops[first] + m_galley[first].gapAbove),
                          QPointF(viewport()->width(), m_tops[last]));
        painter.fillRect(area, inks.washed(inks.selection, 0.12));
        painter.fillRect(QRectF(area.topLeft(), QSizeF(3, area.height())), inks.selection);
    }
    painter.setOpacity(m_session.isSolved() ? 1 : 0.35);
    for (std::size_t index = sliceAt(event->rect().top()); index <= sliceAt(event->rect().bottom() + 1);
         ++index)
        paintSlice(painter, m_galley[index], {margin, std::round(m_tops[index] + m_galley[index].gapAbove)},
                   viewport()->width() - 2 * margin, m_type, inks.line);
}

void WorkingPane::resizeEvent(QResizeEvent* /*event*/) {
    const double share = m_galley.empty() ? 0 : verticalScrollBar()->value() / m_tops.back();
    layOut();
    if (!m_galley.empty())
        verticalScrollBar()->setValue(qRound(share * m_tops.back()));
}

void WorkingPane::showEvent(QShowEvent* /*event*/) {
    if (m_isStale)
        catchUp();
    else
        layOut();
}

void WorkingPane::changeEvent(QEvent* event) {
    QAbstractScrollArea::changeEvent(event);
    if (event->type() == QEvent::PaletteChange)
        layOut();
}

void WorkingPane::choose(std::size_t slice) {
    m_chosen = slice;
    const Focus focus = m_galley[slice].focus;
    m_session.select(focus.element.value_or(ElementId::Root));
    m_session.setSpotlight(focus.stretch);
    viewport()->update();
}

void WorkingPane::scrollTo(std::size_t slice) {
    const auto [first, last] = groupOf(slice);
    QScrollBar& bar = *verticalScrollBar();
    bar.setValue(std::min(qRound(m_tops[first]),
                          std::max(bar.value(), qRound(m_tops[last]) + margin - viewport()->height())));
}

QPoint WorkingPane::reveal(std::size_t block) {
    if (!m_working)
        return {};
    const Block& wanted = m_working->blocks.at(block);
    const auto slice = static_cast<std::size_t>(std::ranges::find_if(m_galley,
                                                                     [&](const Slice& each) {
                                                                         return each.step == wanted.step &&
                                                                                each.focus == wanted.focus;
                                                                     }) -
                                                m_galley.begin());
    scrollTo(slice);
    return {margin, qRound(m_tops[slice + 1]) - 2 - verticalScrollBar()->value()};
}

void WorkingPane::mousePressEvent(QMouseEvent* event) {
    if (!m_galley.empty())
        choose(sliceAt(event->position().y()));
}

void WorkingPane::keyPressEvent(QKeyEvent* event) {
    if (m_galley.empty() || (event->key() != Qt::Key_Up && event->key() != Qt::Key_Down))
        return QAbstractScrollArea::keyPressEvent(event);
    std::size_t next = sliceAt(0);
    if (m_chosen) {
        const auto [first, last] = groupOf(*m_chosen);
        next = event->key() == Qt::Key_Down ? std::min(last, m_galley.size() - 1)
                                            : std::max<std::size_t>(first, 1) - 1;
    }
    scrollTo(next);
    choose(next);
}

} // namespace epure
