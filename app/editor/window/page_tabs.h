#pragma once

#include <QTabBar>

namespace epure {

class Session;
class ViewOptions;

/// The pages of the results, over the figure. Selecting an element that bears on one page turns to it.
class PageTabs : public QTabBar {
public:
    PageTabs(const Session& session, ViewOptions& options, QWidget* parent = nullptr);

private:
    void refresh();

    const Session& m_session;
    ViewOptions& m_options;
};

} // namespace epure
