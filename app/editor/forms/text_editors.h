#pragma once

#include "app/editor/forms/field_editor.h"

class QComboBox;
class QLineEdit;

namespace epure {

/// A drop-down list: of a field's options, or of the elements that it can refer to.
class ListEditor : public FieldEditor {
public:
    ListEditor(Session& session, ElementId element, const Field& field, QWidget* parent);

protected:
    void display(const Entry& entry, bool isWrong) override;

private:
    struct Item {
        QString text;
        Entry entry;
        std::optional<ElementId> target{};

        bool operator==(const Item&) const = default;
    };

    [[nodiscard]] std::vector<Item> itemsFor(const Entry& entry) const;
    /// What the field refers to, if it is a reference.
    [[nodiscard]] std::optional<ElementId> target() const;
    void choose(Item item);

    QComboBox* m_box;
    std::vector<Item> m_items;
};

class TextEditor : public FieldEditor {
public:
    TextEditor(Session& session, ElementId element, const Field& field, QWidget* parent);

protected:
    void display(const Entry& entry, bool isWrong) override;

private:
    QLineEdit* m_line;
};

} // namespace epure
