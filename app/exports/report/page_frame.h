#pragma once

#include "app/exports/report/report.h"

#include <QLineF>

namespace epure {

/// The frame of a page with its title block, in mm from the page's corner.
struct PageFrame {
    struct Line {
        QLineF line;
        bool isThick = true;
    };

    struct Cell {
        enum class Content : std::uint8_t { Text, PageNumber, PageCount };

        QRectF box;
        QString text;
        /// In points.
        int size = 8;
        Alignment alignment = Alignment::Centre;
        Content content = Content::Text;
    };

    std::vector<Line> lines;
    std::vector<Cell> cells;
    /// What the text must leave free at the foot of the page.
    double foot = 0;
};

/// Form 2 of GOST 2.104 for the first page of the text, and form 2a for the others.
[[nodiscard]] PageFrame frameOf(const TitleBlockTexts& texts, bool isFirst);

} // namespace epure
