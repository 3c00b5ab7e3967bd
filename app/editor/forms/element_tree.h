#pragma once

#include "app/editor/session/session.h"

#include <QTreeWidget>

namespace epure {

/// The problem itself and its elements, in step with the session's selection.
class ElementTree : public QTreeWidget {
public:
    explicit ElementTree(Session& session, QWidget* parent = nullptr);

    [[nodiscard]] int heightOfRows(int rows) const { return rows * sizeHintForRow(0) + 2; }

protected:
    void changeEvent(QEvent* event) override;

private:
    struct Row {
        ElementId element = ElementId::Root;
        const ElementType* type = nullptr;
        bool faulty = false;
        bool operator==(const Row&) const = default;
    };

    void refresh();
    void followSelection();
    void showTexts(QTreeWidgetItem& item, const QString& title, const QString& place);
    [[nodiscard]] QString placeText(const Element& element) const;

    Session& m_session;
    std::vector<Row> m_rows;
    bool m_refreshing = false;
};

} // namespace epure
