#pragma once

#include "app/editor/session/session.h"

#include <QTreeWidget>

namespace epure {

/// The problem itself and its elements, in step with the session's selection.
class ElementTree : public QTreeWidget {
    Q_OBJECT

public:
    explicit ElementTree(Session& session, QWidget* parent = nullptr);

    [[nodiscard]] int heightOfRows(int rows) const { return rows * sizeHintForRow(0) + 2; }

    /// Rows in collapsed groups are not counted.
    [[nodiscard]] int shownRows() const;
    [[nodiscard]] QTreeWidgetItem* itemOf(ElementId element) const;

signals:
    void rowsChanged();

protected:
    void changeEvent(QEvent* event) override;

private:
    struct Row {
        ElementId element = ElementId::Root;
        const ElementType* type = nullptr;
        QTreeWidgetItem* item = nullptr;
        /// Whether the row's icon now shows a fault.
        std::optional<bool> faulty{};
        /// Its title and place as they are shown; the item gives them back slowly.
        std::pair<QString, QString> texts{};
    };
    /// The groups that elements are listed in when the member has steps to design.
    enum class Group : std::uint8_t { Loads, Steps, Checks };

    [[nodiscard]] Group groupOf(const ElementType& type) const;
    void showGroup(QTreeWidgetItem& group);
    void rebuild();

    void refresh();
    void followSelection();
    void showTexts(QTreeWidgetItem& item, const QString& title, const QString& place);
    [[nodiscard]] QString placeText(const Element& element) const;

    Session& m_session;
    std::vector<Row> m_rows;
    std::array<QTreeWidgetItem*, 3> m_groups{};
    bool m_refreshing = false;
};

} // namespace epure
