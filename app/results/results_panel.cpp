#include "app/results/results_panel.h"

#include "app/editing/session.h"
#include "app/look/icons.h"
#include "app/results/result_table.h"

#include <QAction>
#include <QGridLayout>
#include <QLabel>
#include <QToolButton>

namespace epure {

ResultsPanel::ResultsPanel(Session& session, QWidget* parent)
    : QScrollArea(parent), m_session(session), m_warnings(new QLabel), m_column(new QVBoxLayout) {
    setAccessibleName(Tr::tr("Results"));
    setFrameShape(QFrame::NoFrame);
    setFocusPolicy(Qt::NoFocus);
    setWidgetResizable(true);
    setHorizontalScrollBarPolicy(Qt::ScrollBarAlwaysOff);
    setMinimumWidth(fontMetrics().height() * 17);
    m_warnings->setObjectName(QStringLiteral("warnings"));
    m_warnings->setTextFormat(Qt::PlainText);
    m_warnings->setWordWrap(true);
    m_warnings->setFrameShape(QFrame::StyledPanel);
    m_warnings->setMargin(5);
    m_warnings->setSizePolicy(QSizePolicy::Ignored, QSizePolicy::Preferred);
    m_column->setContentsMargins(6, 4, 6, 6);
    m_column->addWidget(m_warnings);
    m_column->addStretch(1);
    auto* page = new QWidget;
    page->setLayout(m_column);
    setWidget(page);
    connect(&session, &Session::changed, this, &ResultsPanel::refresh);
    refresh();
}

void ResultsPanel::addBlock() {
    auto* frame = new QWidget(widget());
    const Block block{frame, new QLabel(frame), new ResultTable(frame)};
    QFont bold = font();
    bold.setBold(true);
    block.title->setFont(bold);

    auto* copy = new QAction(icon("copy"), Tr::tr("Copy the table"), frame);
    connect(copy, &QAction::triggered, this, [block] { copyTables({block.table->selectedPart()}); });
    auto* copyAll = new QAction(Tr::tr("Copy all tables"), frame);
    connect(copyAll, &QAction::triggered, this, [this] { copyTables(tablesOf(*m_session.solution())); });
    frame->addActions({copy, copyAll});
    frame->setContextMenuPolicy(Qt::ActionsContextMenu);
    auto* button = new QToolButton(frame);
    button->setDefaultAction(copy);
    button->setAutoRaise(true);
    connect(block.table, &QTableView::clicked, this, [this, block](const QModelIndex& cell) {
        m_session.select(block.table->table().rows[static_cast<std::size_t>(cell.row())].element);
    });

    auto* grid = new QGridLayout(frame);
    grid->setContentsMargins({});
    grid->setSpacing(0);
    grid->addWidget(block.title, 0, 0);
    grid->addWidget(button, 0, 1);
    grid->addWidget(block.table, 1, 0, 1, 2);
    m_column->insertWidget(m_column->count() - 1, frame);
    m_blocks.push_back(block);
}

void ResultsPanel::refresh() {
    const Solution* solution = m_session.solution();
    widget()->setEnabled(m_session.isSolved());
    QStringList warnings;
    if (m_session.isSolved())
        for (const QString& warning : solution->warnings)
            warnings.push_back(QStringLiteral("⚠ ") + warning);
    m_warnings->setText(warnings.join(u'\n'));
    m_warnings->setHidden(warnings.isEmpty());

    std::vector<TextTable> tables = solution ? tablesOf(*solution) : std::vector<TextTable>();
    while (m_blocks.size() < tables.size())
        addBlock();
    for (std::size_t index = 0; index < m_blocks.size(); ++index) {
        m_blocks[index].frame->setHidden(index >= tables.size());
        if (index < tables.size()) {
            m_blocks[index].title->setText(tables[index].title);
            m_blocks[index].table->setTable(std::move(tables[index]));
        }
    }
}

} // namespace epure
