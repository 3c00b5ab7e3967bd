#include "app/editor/window/page_tabs.h"

#include "app/editor/session/session.h"
#include "app/editor/session/view_options.h"

namespace epure {

PageTabs::PageTabs(const Session& session, ViewOptions& options, QWidget* parent)
    : QTabBar(parent), m_session(session), m_options(options) {
    setObjectName(QStringLiteral("pages"));
    setAccessibleName(Tr::tr("Pages of results"));
    setDocumentMode(true);
    setExpanding(false);
    refresh();
    connect(this, &QTabBar::currentChanged, this,
            [this](int index) { m_options.setPage(static_cast<std::size_t>(index)); });
    connect(&options, &ViewOptions::changed, this, &PageTabs::refresh);
    connect(&session, &Session::changed, this, &PageTabs::refresh);
    connect(&session, &Session::documentReplaced, this, [this] { m_options.setPage(0); });
    connect(&session, &Session::selectionChanged, this, [this] {
        const ElementType& type = m_session.selectedElement().type();
        // Steps are visible on every page but the first, so selecting a step turns only from the first.
        if (type.page != 0 && (m_options.page() == 0 || !type.fieldWith(FieldRole::StepLength)))
            m_options.setPage(type.page);
        else if (m_session.scheme().part(m_session.selection()) &&
                 m_options.figureOf(m_session).showsDepictions())
            m_options.setPage(0);
    });
}

void PageTabs::refresh() {
    const QSignalBlocker blocker(this);
    const std::span<const Page> pages = m_session.kind().pages;
    while (std::cmp_greater(count(), pages.size()))
        removeTab(count() - 1);
    for (int index = 0; const Page& page : pages) {
        if (index == count())
            addTab({});
        if (const QString title = page.title.translated(); tabText(index++) != title)
            setTabText(index - 1, title);
    }
    setHidden(pages.size() < 2);
    setCurrentIndex(static_cast<int>(m_options.page()));
}

} // namespace epure
