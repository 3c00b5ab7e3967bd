#include "app/editor/classroom/formula_strip.h"

#include "app/editor/theme/theme.h"
#include "app/figures/typeset/formula_setting.h"

#include <QPainter>

namespace epure {

FormulaStrip::FormulaStrip(QWidget* parent) : QWidget(parent) {
    setAttribute(Qt::WA_OpaquePaintEvent);
}

void FormulaStrip::display(Prose title, std::vector<Math> equations, double pixelSize, Prose conclusion) {
    m_title = std::move(title);
    m_equations = std::move(equations);
    m_conclusion = std::move(conclusion);
    m_pixelSize = pixelSize;
    setAccessibleName(m_title.plain());
    update();
}

QStringList FormulaStrip::lines() const {
    QStringList all{m_title.plain()};
    for (const Math& equation : m_equations)
        all.push_back(equation.plain());
    if (!m_conclusion.spans.empty())
        all.push_back(m_conclusion.plain());
    return all;
}

Box FormulaStrip::layOut(double width) const {
    const double em = m_type.size();
    Box page;
    const auto addLine = [&](const Box& line) {
        page.place(line, {0, page.descent + 0.3 * em + line.ascent});
    };
    std::ranges::for_each(setProse(m_title, {.width = width, .letters = Letters::Bold}, m_type), addLine);
    // Short equations share a line.
    Box line;
    for (const Math& equation : m_equations) {
        for (const Math& part : formulaLines(equation, width, m_type)) {
            const Box formula = setFormula(part, m_type);
            if (line.width > 0 && line.width + 2 * em + formula.width > width)
                addLine(std::exchange(line, {}));
            line.place(formula, {line.width > 0 ? line.width + 2 * em : 0, 0});
        }
    }
    addLine(line);
    if (!m_conclusion.spans.empty())
        std::ranges::for_each(setProse(m_conclusion, {.width = width}, m_type), addLine);
    return page;
}

void FormulaStrip::paintEvent(QPaintEvent* /*event*/) {
    QPainter painter(this);
    const Inks inks = inksOf(*this);
    painter.fillRect(rect(), inks.washed(inks.selection, 0.06));
    const double margin = 0.7 * m_pixelSize;
    double scale = m_pixelSize / m_type.size();
    Box page = layOut((width() - 2 * margin) / scale);
    while (scale > 0.3 && (page.descent * scale > height() - 4 || page.width * scale > width() - margin)) {
        scale *= 0.93;
        page = layOut((width() - 2 * margin) / scale);
    }
    painter.setRenderHint(QPainter::Antialiasing);
    painter.translate(margin, 0);
    painter.scale(scale, scale);
    painter.setPen(inks.line);
    m_type.paint(painter, page, {});
}

} // namespace epure
