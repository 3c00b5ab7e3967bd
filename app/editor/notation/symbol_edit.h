#pragma once

#include "app/editor/forms/number_edit.h"

namespace epure {

/// A field for the spelling of one symbol. When empty, it shows the notation's default spelling in grey.
class SymbolEdit : public NumberEdit {
public:
    SymbolEdit(const Meaning& meaning, QWidget* parent);

    /// Shows the notation's spelling, unless the user is typing.
    void display(const Notation& notation);
    /// Puts the typed spelling into the notation. An invalid spelling marks the field with the reason.
    bool applyTo(Notation& notation);

private:
    const Meaning& m_meaning;
};

} // namespace epure
