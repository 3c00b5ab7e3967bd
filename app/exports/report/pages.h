#pragma once

#include "app/exports/report/page_frame.h"
#include "app/exports/report/pagination.h"

class QPagedPaintDevice;

namespace epure {

/// A report broken into A4 pages, for a PDF or a printer.
class Pages {
public:
    using Placed = PlacedSlice;

    struct ContentsLine {
        /// The heading's index among the blocks of the report's one part.
        std::size_t block;
        int page;
    };

    /// With `areForWord`, the pages only predict where a word processor will break them.
    explicit Pages(const Report& report, bool areForWord = false);

    [[nodiscard]] const std::vector<PageOfSlices>& all() const { return m_pages; }
    /// The pages of the last part's text, without the title page and the contents.
    [[nodiscard]] std::span<const PageOfSlices> ofLastPart() const {
        return std::span(m_pages).subspan(m_lastPartBegins);
    }
    /// Empty for a report of ten pages or fewer, where GOST 7.32 requires no contents.
    [[nodiscard]] const std::vector<ContentsLine>& contents() const { return m_contents; }

    /// The device must be set to whole A4 pages, with no margins. Pages count from 1, and 0 is no limit.
    bool paint(QPagedPaintDevice& device, int first = 0, int last = 0) const;
    /// In pixels of 1/96 inch from the corner of the page.
    void paintPage(QPainter& painter, int number) const;

private:
    void addTitlePage(const std::vector<TitleLine>& lines);
    void addPart(const Working& part, const Report& report, const PageRoom& room);
    /// Returns the pages of the contents, which go before the pages of `text`.
    std::vector<PageOfSlices> setContents(const Working& part, std::vector<Slice> title,
                                          const std::vector<PageOfSlices>& text, const PageRoom& room);
    void paintFrame(QPainter& painter, const PageFrame& frame, int number) const;

    BookType m_type;
    bool m_hasTitlePage;
    std::optional<TitleBlockTexts> m_frames;
    std::vector<PageOfSlices> m_pages;
    std::size_t m_lastPartBegins = 0;
    std::vector<ContentsLine> m_contents;
};

} // namespace epure
