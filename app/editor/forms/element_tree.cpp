#include "app/editor/forms/element_tree.h"

#include "app/editor/theme/icons.h"
#include "app/editor/theme/markup.h"
#include "app/editor/theme/theme.h"
#include "core/text/numbers.h"

#include <QEvent>
#include <QHeaderView>
#include <QScopedValueRollback>

namespace epure {

ElementTree::ElementTree(Session& session, QWidget* parent) : QTreeWidget(parent), m_session(session) {
    setAccessibleName(Tr::tr("Elements"));
    setColumnCount(2);
    setHeaderHidden(true);
    setRootIsDecorated(false);
    setUniformRowHeights(true);
    // The end of a title is the element's name.
    setTextElideMode(Qt::ElideMiddle);
    setFrameShape(QFrame::NoFrame);
    setIconSize({18, 18});
    header()->setStretchLastSection(false);
    header()->setSectionResizeMode(0, QHeaderView::Stretch);
    header()->resizeSection(1, 0);
    setMinimumHeight(fontMetrics().height());
    connect(&session, &Session::documentReplaced, this, [this] {
        header()->resizeSection(1, 0);
        clear();
        m_rows.clear();
        refresh();
    });
    connect(this, &QTreeWidget::currentItemChanged, this, [this](QTreeWidgetItem* item) {
        if (item && !m_refreshing)
            m_session.select(m_rows[static_cast<std::size_t>(indexOfTopLevelItem(item))].element);
    });
    connect(&session, &Session::changed, this, &ElementTree::refresh);
    connect(&session, &Session::selectionChanged, this, &ElementTree::followSelection);
    refresh();
}

void ElementTree::changeEvent(QEvent* event) {
    QTreeWidget::changeEvent(event);
    if (event->type() == QEvent::PaletteChange) {
        std::ranges::fill(m_rows, Row{});
        refresh();
    }
}

QString ElementTree::placeText(const Element& element) const {
    if (element.id() == ElementId::Root)
        return {};
    const Notation& notation = m_session.document().notation();
    const bool hasOneUnit = notation.unitFor(spanLength) == notation.unitFor(Unit::Millimetre);
    for (const OutlineStep& step : m_session.scheme().steps)
        if (step.id == element.id())
            return !step.label.isEmpty() || step.diameter == 0
                       ? notation.amount(tidied(step.to - step.from), spanLength, asGiven)
                       : QStringLiteral("Ø%1 × %2")
                             .arg(notation.number(step.diameter, Unit::Millimetre, asGiven) +
                                      (hasOneUnit ? QString() : notation.suffix(Unit::Millimetre)),
                                  notation.number(tidied(step.to - step.from), spanLength, asGiven) +
                                      (hasOneUnit ? QString() : notation.suffix(spanLength)));
    for (const CheckedSection& section : m_session.scheme().sections)
        if (section.id == element.id() && element.type().naming != Naming::None)
            return notation.amount(section.z, spanLength, asGiven);
    const Part* part = m_session.scheme().part(element.id());
    if (!part)
        return {};
    // A stretch has no unit, which would leave its title no room.
    return part->zEnd == part->z ? notation.amount(part->z, spanLength, asGiven)
                                 : notation.number(part->z, spanLength, asGiven) + u'…' +
                                       notation.number(part->zEnd, spanLength, asGiven);
}

void ElementTree::showTexts(QTreeWidgetItem& item, const QString& title, const QString& place) {
    if (item.text(0) == title && item.text(1) == place)
        return;
    item.setText(0, title);
    item.setText(1, place);
    item.setToolTip(0, toolTipOf(title));
    // Either of these lays out and paints all rows again, which a drag must not do in every frame.
    if (item.isFirstColumnSpanned() != place.isEmpty())
        item.setFirstColumnSpanned(place.isEmpty());
    if (const int width = fontMetrics().horizontalAdvance(place) + 10; width > columnWidth(1))
        setColumnWidth(1, width);
}

void ElementTree::refresh() {
    const QScopedValueRollback refreshing(m_refreshing, true);
    const std::vector<Element>& elements = m_session.document().elements();
    const std::vector<Problem>& problems = m_session.problems();
    while (std::cmp_greater(topLevelItemCount(), elements.size()))
        delete takeTopLevelItem(topLevelItemCount() - 1);
    while (std::cmp_less(topLevelItemCount(), elements.size()))
        (new QTreeWidgetItem(this))->setTextAlignment(1, Qt::AlignRight | Qt::AlignVCenter);
    m_rows.resize(elements.size());
    for (std::size_t index = 0; index < elements.size(); ++index) {
        const Element& element = elements[index];
        QTreeWidgetItem* item = topLevelItem(static_cast<int>(index));
        showTexts(*item, titleOf(element), placeText(element));
        const Row row{element.id(), &element.type(),
                      std::ranges::any_of(
                          problems, [&](const Problem& problem) { return problem.element == element.id(); })};
        if (std::exchange(m_rows[index], row) == row)
            continue;
        item->setIcon(0, icon(row.faulty ? "problem" : element.type().key));
        item->setData(0, Qt::ForegroundRole, row.faulty ? QVariant(inksOf(*this).alarm) : QVariant());
        item->setForeground(1, palette().placeholderText());
    }
    followSelection();
}

void ElementTree::followSelection() {
    const QScopedValueRollback refreshing(m_refreshing, true);
    const auto row = std::ranges::find(m_rows, m_session.selection(), &Row::element);
    QTreeWidgetItem* item = topLevelItem(static_cast<int>(row - m_rows.begin()));
    if (item && (item != currentItem() || !item->isSelected()))
        setCurrentItem(item);
}

} // namespace epure
