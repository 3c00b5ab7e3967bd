#pragma once

#include "app/exports/report/galley.h"

class QPagedPaintDevice;

namespace epure {

/// A report broken into A4 pages, for a PDF or a printer.
class Pages {
public:
    struct Placed {
        Slice slice;
        /// Below the top margin.
        double top;
    };

    explicit Pages(const Report& report);

    [[nodiscard]] const std::vector<std::vector<Placed>>& all() const { return m_pages; }
    /// The device must be set to whole A4 pages, with no margins. Pages count from 1, and 0 is no limit.
    bool paint(QPagedPaintDevice& device, int first = 0, int last = 0) const;

private:
    void addTitlePage(const std::vector<TitleLine>& lines);
    void addPart(std::vector<Slice> galley);

    BookType m_type;
    bool m_hasTitlePage;
    std::vector<std::vector<Placed>> m_pages;
};

} // namespace epure
