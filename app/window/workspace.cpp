#include "app/window/workspace.h"

#include "app/canvas/canvas.h"
#include "app/forms/element_form.h"
#include "app/forms/inspector.h"
#include "app/results/results_panel.h"
#include "app/window/page_tabs.h"
#include "app/window/status_line.h"
#include "app/working/working_pane.h"

#include <QTabWidget>
#include <QVBoxLayout>

namespace epure {

Workspace::Workspace(Session& session, ViewOptions& options, QWidget* parent)
    : QWidget(parent), m_session(session), m_columns(new QSplitter(this)),
      m_inspector(new Inspector(session, m_columns)), m_canvas(new Canvas(session, options)),
      m_side(new QTabWidget), m_statusLine(new StatusLine(session, this)) {
    auto* middle = new QWidget(m_columns);
    auto* figure = new QVBoxLayout(middle);
    figure->setContentsMargins({});
    figure->setSpacing(0);
    figure->addWidget(new PageTabs(session, options, middle));
    figure->addWidget(m_canvas, 1);

    auto* results = new ResultsPanel(session, options);
    m_side->setObjectName(QStringLiteral("side"));
    m_side->setDocumentMode(true);
    m_side->addTab(results, Tr::tr("Results"));
    m_side->addTab(new WorkingPane(session, options), Tr::tr("Solution"));
    m_columns->addWidget(m_side);
    connect(m_side, &QTabWidget::currentChanged, this, &Workspace::fitSidePane);
    m_columns->setHandleWidth(3);
    m_columns->setCollapsible(1, false);
    m_columns->setStretchFactor(1, 1);
    m_columns->setSizes({m_inspector->minimumWidth(), 500, results->minimumWidth()});

    auto* column = new QVBoxLayout(this);
    column->setContentsMargins({});
    column->setSpacing(0);
    column->addWidget(m_columns, 1);
    column->addWidget(m_statusLine);

    connect(m_canvas, &Canvas::cursorRead, m_statusLine, &StatusLine::showReadings);
    connect(m_canvas, &Canvas::complained, m_statusLine, &StatusLine::showComplaint);
    connect(m_canvas, &Canvas::formWanted, this, [this] { m_inspector->form().focusField(); });
    connect(m_statusLine, &StatusLine::problemClicked, this, &Workspace::goToProblem);
}

void Workspace::toggleWorking() {
    m_side->setCurrentIndex(m_side->currentIndex() == 1 ? 0 : 1);
}

void Workspace::fitSidePane() {
    const int room = m_columns->width() - m_inspector->width() - 2 * m_columns->handleWidth();
    const int wanted = m_side->currentIndex() == 1 ? std::clamp(room * 46 / 100, 400, 660)
                                                   : m_side->widget(0)->minimumWidth();
    m_columns->setSizes({m_inspector->width(), room - wanted, wanted});
}

void Workspace::goToProblem() {
    const Problem problem = *m_session.foremostProblem();
    m_session.select(problem.element);
    m_inspector->form().focusField(problem.field);
}

} // namespace epure
