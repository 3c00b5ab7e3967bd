#include "app/editor/forms/element_tree.h"

#include "app/editor/theme/icons.h"
#include "app/editor/theme/markup.h"
#include "app/editor/theme/theme.h"
#include "core/text/numbers.h"

#include <QEvent>
#include <QHeaderView>
#include <QScopedValueRollback>
#include <QScrollBar>

namespace epure {

ElementTree::ElementTree(Session& session, QWidget* parent) : QTreeWidget(parent), m_session(session) {
    setAccessibleName(Tr::tr("Elements"));
    setColumnCount(2);
    setHeaderHidden(true);
    setRootIsDecorated(false);
    setIndentation(0);
    setExpandsOnDoubleClick(false);
    setUniformRowHeights(true);
    // Elide the middle, since a title ends with the element's name.
    setTextElideMode(Qt::ElideMiddle);
    setFrameShape(QFrame::NoFrame);
    setIconSize({18, 18});
    header()->setStretchLastSection(false);
    header()->setSectionResizeMode(0, QHeaderView::Stretch);
    header()->resizeSection(1, 0);
    setMinimumHeight(fontMetrics().height());
    connect(&session, &Session::documentReplaced, this, [this] {
        header()->resizeSection(1, 0);
        m_rows.clear();
        m_groups = {};
        clear();
        refresh();
    });
    connect(this, &QTreeWidget::currentItemChanged, this, [this](QTreeWidgetItem* item) {
        if (const auto row = std::ranges::find(m_rows, item, &Row::item);
            row != m_rows.end() && !m_refreshing)
            m_session.select(row->element);
    });
    connect(this, &QTreeWidget::itemClicked, this, [](QTreeWidgetItem* item) {
        if (item->childCount() > 0)
            item->setExpanded(!item->isExpanded());
    });
    for (const auto change : {&QTreeWidget::itemExpanded, &QTreeWidget::itemCollapsed})
        connect(this, change, this, [this](QTreeWidgetItem* group) {
            showGroup(*group);
            emit rowsChanged();
        });
    connect(&session, &Session::changed, this, &ElementTree::refresh);
    connect(&session, &Session::selectionChanged, this, &ElementTree::followSelection);
    refresh();
}

void ElementTree::changeEvent(QEvent* event) {
    QTreeWidget::changeEvent(event);
    if (event->type() == QEvent::PaletteChange) {
        for (Row& row : m_rows)
            row.faulty.reset();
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
    // A range is shown without its unit, to leave room for the title.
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
    // Both setters lay out and repaint all rows, which is too slow for each frame of a drag.
    if (item.isFirstColumnSpanned() != place.isEmpty())
        item.setFirstColumnSpanned(place.isEmpty());
    if (const int width = fontMetrics().horizontalAdvance(place) + 10; width > columnWidth(1))
        setColumnWidth(1, width);
}

ElementTree::Group ElementTree::groupOf(const ElementType& type) const {
    if (type.page == 0)
        return Group::Loads;
    const std::span<const ElementType* const> stages = m_session.kind().stages;
    const ElementType* steps = m_session.kind().design->offeredBy;
    // Stages up to and including the design only size the steps; later stages are checks.
    return std::ranges::find(stages, &type) <= std::ranges::find(stages, steps) ? Group::Steps
                                                                                : Group::Checks;
}

void ElementTree::showGroup(QTreeWidgetItem& group) {
    const auto index = static_cast<std::size_t>(std::ranges::find(m_groups, &group) - m_groups.begin());
    const QString title =
        std::array{Tr::tr("Supports and loads"), Tr::tr("Steps"), Tr::tr("Checks")}.at(index);
    group.setText(0, (group.isExpanded() ? QStringLiteral("▾ ") : QStringLiteral("▸ ")) + title);
    group.setText(1, QString::number(group.childCount()));
}

void ElementTree::rebuild() {
    const std::vector<Element>& elements = m_session.document().elements();
    std::array<bool, 3> isOpen{true, false, false};
    for (std::size_t index = 0; index < m_groups.size(); ++index)
        isOpen.at(index) = m_groups.at(index) ? m_groups.at(index)->isExpanded() : isOpen.at(index);
    const int scrolled = verticalScrollBar()->value();
    m_rows.clear();
    m_groups = {};
    clear();
    const bool isGrouped =
        m_session.kind().design && m_session.document().first(*m_session.kind().design->offeredBy);
    for (const Element& element : elements) {
        m_rows.push_back({element.id(), &element.type(), new QTreeWidgetItem});
        m_rows.back().item->setTextAlignment(1, Qt::AlignRight | Qt::AlignVCenter);
        if (!isGrouped || element.id() == ElementId::Root) {
            addTopLevelItem(m_rows.back().item);
            continue;
        }
        QTreeWidgetItem*& group = m_groups.at(static_cast<std::size_t>(groupOf(element.type())));
        group = group ? group : new QTreeWidgetItem;
        group->addChild(m_rows.back().item);
    }
    QFont bold = font();
    bold.setBold(true);
    for (std::size_t index = 0; index < m_groups.size(); ++index)
        if (QTreeWidgetItem* group = m_groups.at(index)) {
            addTopLevelItem(group);
            group->setFlags(Qt::ItemIsEnabled);
            group->setFont(0, bold);
            group->setTextAlignment(1, Qt::AlignRight | Qt::AlignVCenter);
            group->setExpanded(isOpen.at(index));
            showGroup(*group);
        }
    verticalScrollBar()->setValue(scrolled);
    emit rowsChanged();
}

int ElementTree::shownRows() const {
    int rows = topLevelItemCount();
    for (const QTreeWidgetItem* group : m_groups)
        rows += group && group->isExpanded() ? group->childCount() : 0;
    return rows;
}

QTreeWidgetItem* ElementTree::itemOf(ElementId element) const {
    const auto row = std::ranges::find(m_rows, element, &Row::element);
    return row == m_rows.end() ? nullptr : row->item;
}

void ElementTree::refresh() {
    const QScopedValueRollback refreshing(m_refreshing, true);
    const std::vector<Element>& elements = m_session.document().elements();
    if (!std::ranges::equal(m_rows, elements, [](const Row& row, const Element& element) {
            return row.element == element.id() && row.type == &element.type();
        }))
        rebuild();
    for (std::size_t index = 0; index < elements.size(); ++index) {
        const Element& element = elements[index];
        QTreeWidgetItem* item = m_rows[index].item;
        if (const std::pair texts(titleOf(element), placeText(element));
            std::exchange(m_rows[index].texts, texts) != texts)
            showTexts(*item, texts.first, texts.second);
        const bool faulty = std::ranges::any_of(
            m_session.problems(), [&](const Problem& problem) { return problem.element == element.id(); });
        if (std::exchange(m_rows[index].faulty, faulty) == faulty)
            continue;
        item->setIcon(0, icon(faulty ? "problem" : element.type().key));
        item->setData(0, Qt::ForegroundRole, faulty ? QVariant(inksOf(*this).alarm) : QVariant());
        item->setForeground(1, palette().placeholderText());
    }
    followSelection();
}

void ElementTree::followSelection() {
    const QScopedValueRollback refreshing(m_refreshing, true);
    QTreeWidgetItem* item = itemOf(m_session.selection());
    if (item && (item != currentItem() || !item->isSelected())) {
        setCurrentItem(item);
        scrollToItem(item);
    }
}

} // namespace epure
