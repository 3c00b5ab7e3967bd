#pragma once

#include <QScrollArea>

#include <vector>

class QLabel;
class QVBoxLayout;

namespace epure {

class ResultTable;
class Session;

/// The solution's warnings and tables. While the input cannot be solved it is greyed, and nothing is copied.
class ResultsPanel : public QScrollArea {
public:
    explicit ResultsPanel(Session& session, QWidget* parent = nullptr);

private:
    struct Block {
        QWidget* frame;
        QLabel* title;
        ResultTable* table;
    };

    void refresh();
    void addBlock();

    Session& m_session;
    QLabel* m_warnings;
    QVBoxLayout* m_column;
    std::vector<Block> m_blocks;
};

} // namespace epure
