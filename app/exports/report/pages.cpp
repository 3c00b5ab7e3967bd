#include "app/exports/report/pages.h"

#include <QPagedPaintDevice>
#include <QPainter>

namespace epure {

Pages::Pages(const Report& report, bool areForWord)
    : m_hasTitlePage(!report.titlePage.empty()), m_frames(report.frames) {
    if (m_hasTitlePage)
        addTitlePage(report.titlePage);
    const auto heightOf = [&](bool isFirst) {
        const double foot = m_frames ? frameOf(*m_frames, isFirst).foot : page::bottom;
        return (page::size.height() - page::top - foot) * page::pixelsPerMillimetre;
    };
    for (const Working& part : report.parts)
        addPart(part, report, {heightOf(true), heightOf(false), !areForWord});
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
    m_pages = paginate(galley, {});
}

void Pages::addPart(const Working& part, const Report& report, const PageRoom& room) {
    constexpr std::size_t mostWithoutContents = 10;
    std::vector<Slice> title;
    if (!m_hasTitlePage)
        title = setLines(part.title, {page::textWidth, Alignment::Centre, 0, Letters::Bold}, Column().leading,
                         m_type);
    std::vector<Slice> galley = setWorking(part, {.hasWordEquations = !room.mayShrink}, m_type, report.style);
    std::vector<PageOfSlices> text;
    if (report.mayHaveContents)
        text = paginate(galley, {room.others, room.others, room.mayShrink});
    if (!text.empty() && m_pages.size() + text.size() > mostWithoutContents) {
        for (Slice& slice : galley)
            if (const auto* heading = std::get_if<block::Heading>(&part.blocks[slice.block].content))
                slice.beginsPage = heading->level == 0;
        text = paginate(galley, {room.others, room.others, room.mayShrink});
        std::ranges::move(setContents(part, std::move(title), text, room), std::back_inserter(m_pages));
    } else {
        galley.insert(galley.begin(), title.begin(), title.end());
        text = paginate(galley, room);
    }
    m_lastPartBegins = m_pages.size();
    std::ranges::move(text, std::back_inserter(m_pages));
}

std::vector<PageOfSlices> Pages::setContents(const Working& part, std::vector<Slice> title,
                                             const std::vector<PageOfSlices>& text, const PageRoom& room) {
    for (int number = static_cast<int>(m_pages.size()); const PageOfSlices& each : text) {
        ++number;
        for (const Placed& placed : each)
            if (std::holds_alternative<block::Heading>(part.blocks[placed.slice.block].content) &&
                (m_contents.empty() || m_contents.back().block != placed.slice.block))
                m_contents.push_back({placed.slice.block, number});
    }
    std::ranges::move(setLines(textOf(contentsHeading()),
                               {page::textWidth, Alignment::Centre, 0, Letters::Bold}, Column().leading,
                               m_type),
                      std::back_inserter(title));
    const auto set = [&] {
        std::vector<Slice> galley = title;
        for (const ContentsLine& line : m_contents)
            std::ranges::move(
                setContentsLine(std::get<block::Heading>(part.blocks[line.block].content), line.page, m_type),
                std::back_inserter(galley));
        return paginate(galley, room);
    };
    // The contents come before the text, so add their page count to every page number.
    const auto own = static_cast<int>(set().size());
    for (ContentsLine& line : m_contents)
        line.page += own;
    return set();
}

void Pages::paintFrame(QPainter& painter, const PageFrame& frame, int number) const {
    using Content = PageFrame::Cell::Content;
    constexpr double scale = page::pixelsPerMillimetre;
    for (const auto& [line, isThick] : frame.lines) {
        painter.setPen(QPen(Qt::black, (isThick ? 0.5 : 0.2) * scale));
        painter.drawLine(line.p1() * scale, line.p2() * scale);
    }
    for (const PageFrame::Cell& cell : frame.cells) {
        const QString text =
            cell.content == Content::Text
                ? cell.text
                : QString::number(cell.content == Content::PageNumber ? number : std::ssize(m_pages));
        const double shrink = cell.size / 12.0;
        const double width = cell.box.width() * scale / shrink;
        const std::vector<Slice> lines = setLines(text, {width, cell.alignment}, 1.15, m_type);
        double y = cell.box.center().y() * scale -
                   static_cast<double>(lines.size()) * lines.front().height() * shrink / 2;
        for (Slice line : lines) {
            line.scale = shrink;
            paintSlice(painter, line, {cell.box.left() * scale, std::exchange(y, y + line.height())}, width,
                       m_type, Qt::black);
        }
    }
}

void Pages::paintPage(QPainter& painter, int number) const {
    const QPointF corner = QPointF(page::left, page::top) * page::pixelsPerMillimetre;
    for (const Placed& placed : m_pages[static_cast<std::size_t>(number - 1)])
        paintSlice(painter, placed.slice, corner + QPointF(0, placed.top), page::textWidth, m_type,
                   Qt::black);
    const int firstOfText = m_hasTitlePage ? 2 : 1;
    if (number < firstOfText)
        return;
    if (m_frames)
        paintFrame(painter, frameOf(*m_frames, number == firstOfText), number);
    else
        paintSlice(painter,
                   setLines(QString::number(number), {page::textWidth, Alignment::Centre}, 1, m_type).front(),
                   corner + QPointF(0, page::textHeight + 6 * page::pixelsPerMillimetre), page::textWidth,
                   m_type, Qt::black);
}

bool Pages::paint(QPagedPaintDevice& device, int first, int last) const {
    QPainter painter;
    if (!painter.begin(&device))
        return false;
    painter.scale(device.logicalDpiX() / 96.0, device.logicalDpiY() / 96.0);
    const int count = static_cast<int>(m_pages.size());
    for (int number = std::max(first, 1); number <= (last > 0 ? std::min(last, count) : count); ++number) {
        if (number > std::max(first, 1))
            device.newPage();
        paintPage(painter, number);
    }
    return painter.end();
}

} // namespace epure
