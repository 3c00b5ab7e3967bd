#include "app/figures/plots/value_table.h"

#include <QSet>

namespace epure {
namespace {

constexpr double linePitch = 17;
constexpr double aboveLines = 7;
constexpr double columnGap = 20;

double linesWithin(double room) {
    return std::max(0.0, std::floor((room - aboveLines) / linePitch + 0.03));
}

} // namespace

ValueTable::ValueTable(const std::vector<Omission>& omissions, double width, const Lettering& lettering)
    : m_lettering(lettering) {
    QSet<QString> known;
    double widest = 70;
    for (const Omission& each : omissions) {
        if (const QString text = (each.text + each.place).plain(); !known.contains(text)) {
            known.insert(text);
            m_entries.push_back(each);
            widest = std::max(widest, lettering.size(each.line()).width());
        }
    }
    m_columns = static_cast<std::size_t>(std::max(1.0, width / (widest + columnGap)));
}

double ValueTable::heightWithin(double room) const {
    const double lines = std::min(
        std::ceil(static_cast<double>(m_entries.size()) / static_cast<double>(m_columns)), linesWithin(room));
    return lines > 0 ? aboveLines + lines * linePitch : 0;
}

Picture ValueTable::draw(const QRectF& area, const Inks& inks) const {
    Picture picture;
    const std::size_t cells = static_cast<std::size_t>(linesWithin(area.height())) * m_columns;
    if (cells == 0 || m_entries.empty())
        return picture;
    picture.rules({{area.left(), area.top() + 2, area.right(), area.top() + 2}}, {inks.line, 0.6});
    for (std::size_t index = 0; index < std::min(cells, m_entries.size()); ++index) {
        const Omission entry =
            index + 1 == cells && m_entries.size() > cells
                ? Omission{{Tr::tr("and %1 more").arg(m_entries.size() - index), Face::Italic}, {}, inks.line}
                : m_entries[index];
        const std::size_t line = index / m_columns;
        const QPointF corner(area.width() * static_cast<double>(index % m_columns) /
                                 static_cast<double>(m_columns),
                             aboveLines + linePitch * static_cast<double>(line));
        picture.label(
            {{area.topLeft() + corner, m_lettering.size(entry.line())}, entry.line(), entry.colour});
    }
    return picture;
}

} // namespace epure
