#pragma once

#include <QScrollArea>

#include <vector>

class QLabel;
class QVBoxLayout;

namespace epure {

class ResultTable;
class Session;
class StageList;
class ViewOptions;
struct ElementType;

/// The solution's verdicts and warnings, and the tables of the page in view. While the input cannot be
/// solved, the panel is greyed and nothing can be copied.
class ResultsPanel : public QScrollArea {
public:
    ResultsPanel(Session& session, const ViewOptions& options, QWidget* parent = nullptr);

protected:
    void changeEvent(QEvent* event) override;

private:
    struct Block {
        QWidget* frame;
        QLabel* title;
        ResultTable* table;
    };

    void refresh();
    void addBlock();
    /// A button for each calculation that a page can have and the document does not ask for yet.
    void addOffers();
    void showVerdicts();

    Session& m_session;
    const ViewOptions& m_options;
    QLabel* m_verdicts;
    QLabel* m_warnings;
    bool m_showsAllWarnings = false;
    std::vector<std::pair<const ElementType*, QWidget*>> m_offers;
    StageList* m_stages;
    QVBoxLayout* m_column;
    std::vector<Block> m_blocks;
};

} // namespace epure
