#pragma once

#include <QTabBar>

namespace epure {

class Session;
class ViewOptions;

/// Tabs for the pages of results, above the figure. Selecting an element turns to the page it belongs to.
class PageTabs : public QTabBar {
public:
    PageTabs(const Session& session, ViewOptions& options, QWidget* parent = nullptr);

private:
    void refresh();

    const Session& m_session;
    ViewOptions& m_options;
};

} // namespace epure
