#include "app/forms/inspector.h"

#include "app/forms/cycles_view.h"
#include "app/forms/element_form.h"
#include "app/forms/element_tree.h"
#include "app/forms/end_view_dial.h"

#include <QScrollArea>
#include <QScrollBar>
#include <QVBoxLayout>

namespace epure {

Inspector::Inspector(Session& session, QWidget* parent)
    : QSplitter(Qt::Vertical, parent), m_list(new ElementTree(session, this)),
      m_form(new ElementForm(session)) {
    auto* page = new QWidget;
    auto* column = new QVBoxLayout(page);
    column->setContentsMargins({});
    column->setSpacing(2);
    column->addWidget(m_form);
    column->addWidget(new EndViewDial(session, page), 100);
    column->addWidget(new CyclesView(session, page));
    column->addStretch(1);

    auto* scroller = new QScrollArea(this);
    scroller->setFrameShape(QFrame::NoFrame);
    scroller->setFocusPolicy(Qt::NoFocus);
    scroller->setWidgetResizable(true);
    scroller->setWidget(page);

    setChildrenCollapsible(false);
    setHandleWidth(3);
    setStretchFactor(0, 1);
    setStretchFactor(1, 3);
    setSizes({m_list->sizeHint().height(), 490});
    // As wide as the widest form so far: nothing is clipped, and the figure does not jump with the selection.
    scroller->setHorizontalScrollBarPolicy(Qt::ScrollBarAlwaysOff);
    setMinimumWidth(fontMetrics().height() * 21);
    const auto fitForm = [this, scroller] {
        setMinimumWidth(std::max(minimumWidth(), m_form->minimumSizeHint().width() +
                                                     scroller->verticalScrollBar()->sizeHint().width()));
    };
    connect(&session, &Session::selectionChanged, this, fitForm);
    fitForm();
}

QWidget& Inspector::list() const {
    return *m_list;
}

} // namespace epure
