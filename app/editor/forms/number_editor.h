#pragma once

#include "app/editor/forms/field_editor.h"

class QToolButton;

namespace epure {

class NumberEdit;

/// Where a sign is a direction, the line holds the size and an arrow button beside it holds the direction.
class NumberEditor : public FieldEditor {
public:
    NumberEditor(Session& session, ElementId element, const Field& field, QWidget* parent);

protected:
    void display(const Entry& entry, bool isWrong) override;

private:
    [[nodiscard]] const Notation& notation() const { return session().document().notation(); }
    [[nodiscard]] Entry typedEntry() const;
    [[nodiscard]] std::optional<double> valueOf(const Entry& entry) const;
    /// What an empty field stands for: its fallback, or what the solution found for it.
    [[nodiscard]] std::optional<double> impliedValue() const;
    void showText(const Entry& entry);
    void showDirection(const Entry& entry);
    void step(int steps);
    void turnAround();
    void askForParameter();
    void finish();

    NumberEdit* m_edit;
    QToolButton* m_arrow = nullptr;
    /// Whether a size typed without a sign is taken as negative.
    bool m_reversed = false;
    /// The arrow on the button, which also follows a typed sign.
    std::optional<bool> m_arrowReversed;
};

} // namespace epure
