#include "app/editor/notation/notation_preview.h"

#include "app/editor/classroom/formula_strip.h"
#include "app/editor/theme/theme.h"
#include "core/problems/kinds.h"

#include <QLabel>
#include <QPainter>
#include <QVBoxLayout>

namespace epure {
namespace {

/// Lines from the start, the middle and the end of what a student is asked for.
std::vector<Math> sampleLinesOf(const Working& working) {
    std::vector<const Derivation*> asked;
    for (const Derivation& step : working.derivations)
        if (step.isAsked && step.formula.node() && step.formula.node()->right.node())
            asked.push_back(&step);
    if (asked.size() > 3)
        asked = {asked[asked.size() / 8], asked[asked.size() / 2], asked.back()};
    std::vector<Math> lines;
    lines.reserve(asked.size());
    for (const Derivation* step : asked)
        lines.push_back(std::get<block::Equation>(working.blocks[step->block].content).math);
    return lines;
}

} // namespace

NotationPreview::NotationPreview(Fibre usualFibre, QWidget* parent)
    : QWidget(parent), m_usualFibre(usualFibre), m_warnings(new QLabel(this)),
      m_formulas(new FormulaStrip(this)) {
    setObjectName(QStringLiteral("notationPreview"));
    setMinimumSize(480, 440);
    m_warnings->setTextFormat(Qt::PlainText);
    m_warnings->setWordWrap(true);
    m_formulas->setObjectName(QStringLiteral("previewFormulas"));
    m_formulas->setFixedHeight(124);
    auto* column = new QVBoxLayout(this);
    column->setContentsMargins({});
    column->addStretch(1);
    column->addWidget(m_warnings);
    column->addWidget(m_formulas);
}

void NotationPreview::display(const Document& document) {
    m_working = explain(document);
    m_scheme = m_working ? m_working->scheme : analyse(document).scheme;
    Document usual = document;
    usual.setNotation({.units = document.notation().units, .digits = document.notation().digits});
    // Show only the warnings that the chosen symbols cause.
    QStringList warnings = m_working ? m_working->solution.warnings : QStringList();
    warnings = warnings.mid(analyse(usual).solution.value_or(Solution()).warnings.size());
    m_warnings->setText(QStringLiteral("⚠ ") + warnings.value(0));
    m_warnings->setHidden(warnings.isEmpty());
    m_formulas->display(Tr::tr("From the worked solution"),
                        m_working ? sampleLinesOf(*m_working) : std::vector<Math>(), 15);
    update();
}

void NotationPreview::paintEvent(QPaintEvent* /*event*/) {
    FigureContent content{.scheme = &m_scheme, .fibre = m_usualFibre, .inks = inksOf(*this)};
    for (const Diagram& diagram :
         m_working ? std::span<const Diagram>(m_working->solution.diagrams) : std::span<const Diagram>())
        if (diagram.shownByDefault && diagram.isOn(0))
            content.diagrams.push_back(&diagram);
    QPainter painter(this);
    painter.fillRect(rect(), content.inks.paper);
    const QSize room(width(), (m_warnings->isHidden() ? static_cast<QWidget*>(m_formulas) : m_warnings)->y());
    const double scale =
        std::min(1.0, room.height() / (230 + 80 * static_cast<double>(content.diagrams.size())));
    painter.scale(scale, scale);
    pictureOf(layOutFigure(content, room / scale, m_lettering)).paint(painter, m_lettering, Device::Export);
}

} // namespace epure
