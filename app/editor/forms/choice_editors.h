#pragma once

#include "app/editor/forms/field_editor.h"

class QButtonGroup;
class QCheckBox;

namespace epure {

/// A row of buttons, one for each option.
class ChoiceEditor : public FieldEditor {
public:
    ChoiceEditor(Session& session, ElementId element, const Field& field, QWidget* parent);

protected:
    void display(const Entry& entry, bool isWrong) override;

private:
    QButtonGroup* m_buttons;
};

class FlagEditor : public FieldEditor {
public:
    FlagEditor(Session& session, ElementId element, const Field& field, QWidget* parent);

protected:
    void display(const Entry& entry, bool isWrong) override;

private:
    QCheckBox* m_box;
};

} // namespace epure
