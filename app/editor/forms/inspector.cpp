#include "app/editor/forms/inspector.h"

#include "app/editor/forms/cycles_view.h"
#include "app/editor/forms/element_form.h"
#include "app/editor/forms/element_tree.h"
#include "app/editor/forms/end_view_dial.h"

#include <QEvent>
#include <QScrollArea>
#include <QScrollBar>
#include <QVBoxLayout>
#include <algorithm>

namespace epure {
namespace {

/// A scroll area that is as tall as its form, if there is room.
class FormScroller : public QScrollArea {
public:
    explicit FormScroller(QWidget* form) {
        setFrameShape(QFrame::NoFrame);
        setFocusPolicy(Qt::NoFocus);
        setHorizontalScrollBarPolicy(Qt::ScrollBarAlwaysOff);
        setSizePolicy(QSizePolicy::Preferred, QSizePolicy::Maximum);
        setWidgetResizable(true);
        setWidget(form);
    }

    [[nodiscard]] QSize sizeHint() const override {
        return {0, std::max(widget()->sizeHint().height(), widget()->heightForWidth(width()))};
    }

protected:
    bool event(QEvent* event) override {
        if (event->type() == QEvent::LayoutRequest)
            updateGeometry();
        return QScrollArea::event(event);
    }
};

} // namespace

Inspector::Inspector(Session& session, QWidget* parent)
    : QSplitter(Qt::Vertical, parent), m_session(session), m_list(new ElementTree(session, this)),
      m_form(new ElementForm(session)) {
    // A long form scrolls, and leaves the picture under it in sight.
    auto* page = new QWidget(this);
    auto* scroller = new FormScroller(m_form);
    auto* column = new QVBoxLayout(page);
    column->setContentsMargins({});
    column->setSpacing(2);
    column->addWidget(scroller);
    column->addWidget(new EndViewDial(session, page), 100);
    column->addWidget(new CyclesView(session, page));
    column->addStretch(1);

    setChildrenCollapsible(false);
    setHandleWidth(3);
    setStretchFactor(1, 1);
    connect(this, &QSplitter::splitterMoved, this, [this] { m_isSplitByHand = true; });
    connect(m_list, &ElementTree::rowsChanged, this, &Inspector::fitList, Qt::QueuedConnection);
    // As wide as the widest form so far: nothing is clipped, and the figure does not jump with the selection.

    setMinimumWidth(fontMetrics().height() * 21);
    const auto fitForm = [this, scroller] {
        setMinimumWidth(std::max(minimumWidth(), m_form->minimumSizeHint().width() +
                                                     scroller->verticalScrollBar()->sizeHint().width()));
    };
    connect(&session, &Session::selectionChanged, this, fitForm);
    fitForm();
}

void Inspector::resizeEvent(QResizeEvent* event) {
    QSplitter::resizeEvent(event);
    fitList();
}

void Inspector::fitList() {
    if (m_isSplitByHand)
        return;
    // A wheel's form needs more height, for the end view under it.
    const int forForms =
        fontMetrics().height() * (std::ranges::any_of(m_session.scheme().parts, &Part::hasRim) ? 32 : 23);
    const int spare = std::max(6, (height() - forForms) / m_list->sizeHintForRow(0));
    const int list = m_list->heightOfRows(std::min(m_list->shownRows(), spare));
    setSizes({list, height() - list - handleWidth()});
}

QWidget& Inspector::list() const {
    return *m_list;
}

} // namespace epure
