#include "app/window/workspace.h"

#include "app/canvas/canvas.h"
#include "app/forms/element_form.h"
#include "app/forms/inspector.h"
#include "app/results/results_panel.h"
#include "app/window/status_line.h"

#include <QVBoxLayout>

namespace epure {

Workspace::Workspace(Session& session, const ViewOptions& options, QWidget* parent)
    : QWidget(parent), m_session(session), m_columns(new QSplitter(this)),
      m_inspector(new Inspector(session, m_columns)), m_canvas(new Canvas(session, options, m_columns)),
      m_statusLine(new StatusLine(session, this)) {
    auto* results = new ResultsPanel(session, m_columns);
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

void Workspace::goToProblem() {
    const Problem problem = *m_session.foremostProblem();
    m_session.select(problem.element);
    m_inspector->form().focusField(problem.field);
}

} // namespace epure
