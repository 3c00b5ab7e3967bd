#include "app/exports/report/pages.h"

#include <QPagedPaintDevice>
#include <QPainter>

namespace epure {

Pages::Pages(const Report& report) : m_hasTitlePage(!report.titlePage.empty()) {
    if (m_hasTitlePage)
        addTitlePage(report.titlePage);
    for (const Working& part : report.parts) {
        std::vector<Slice> galley;
        if (!m_hasTitlePage)
            galley = setLines(part.title, {page::textWidth, Alignment::Centre, 0, Letters::Bold},
                              Column().leading, m_type);
        std::ranges::move(setWorking(part, {}, m_type, report.style), std::back_inserter(galley));
        addPart(std::move(galley));
    }
}

void Pages::addTitlePage(const std::vector<TitleLine>& lines) {
    std::vector<Slice> galley;
    for (const TitleLine& line : lines) {
        std::vector<Slice> slices = setLines(
            line.text, {page::textWidth, line.alignment, 0, line.bold ? Letters::Bold : Letters::Upright},
            Column().leading, m_type);
        slices.front().gapAbove = line.gapAbove * page::pixelsPerMillimetre;
        std::ranges::move(slices, std::back_inserter(galley));
    }
    addPart(std::move(galley));
}

void Pages::addPart(std::vector<Slice> galley) {
    double y = 0;
    const auto put = [&](Slice slice) {
        y += m_pages.back().empty() ? 0 : slice.gapAbove;
        const double top = std::exchange(y, y + slice.height());
        m_pages.back().push_back({std::move(slice), top});
    };
    m_pages.emplace_back();
    for (auto slice = galley.begin(); slice != galley.end(); ++slice) {
        double kept = slice->gapAbove + slice->height();
        for (auto next = slice; next->keepsWithNext && next + 1 != galley.end(); ++next)
            kept += next[1].gapAbove + next[1].height();
        // What is kept together but is taller than a page has to break somewhere.
        const double needed = kept <= page::textHeight ? kept : slice->gapAbove + slice->height();
        if (y + needed > page::textHeight && !m_pages.back().empty()) {
            m_pages.emplace_back();
            y = 0;
            if (slice->continuation)
                std::ranges::for_each(*slice->continuation, put);
        }
        put(std::move(*slice));
    }
}

bool Pages::paint(QPagedPaintDevice& device, int first, int last) const {
    QPainter painter;
    if (!painter.begin(&device))
        return false;
    painter.scale(device.logicalDpiX() / 96.0, device.logicalDpiY() / 96.0);
    painter.translate(QPointF(page::left, page::top) * page::pixelsPerMillimetre);
    const int count = static_cast<int>(m_pages.size());
    for (int number = std::max(first, 1); number <= (last > 0 ? std::min(last, count) : count); ++number) {
        if (number > std::max(first, 1))
            device.newPage();
        for (const Placed& placed : m_pages[static_cast<std::size_t>(number - 1)])
            paintSlice(painter, placed.slice, {0, placed.top}, page::textWidth, m_type, Qt::black);
        if (number > 1 || !m_hasTitlePage)
            paintSlice(
                painter,
                setLines(QString::number(number), {page::textWidth, Alignment::Centre}, 1, m_type).front(),
                {0, page::textHeight + 6 * page::pixelsPerMillimetre}, page::textWidth, m_type, Qt::black);
    }
    return painter.end();
}

} // namespace epure
