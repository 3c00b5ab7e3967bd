#pragma once

#include "app/editor/forms/number_edit.h"

namespace epure {

/// A line for the spelling of one symbol. Empty, it shows in grey what the rest of the notation makes of it.
class SymbolEdit : public NumberEdit {
public:
    SymbolEdit(const Meaning& meaning, QWidget* parent);

    /// It leaves alone what is being typed.
    void display(const Notation& notation);
    /// Puts the typed spelling into the notation. If it is none, the line is marked and says why.
    bool applyTo(Notation& notation);

private:
    const Meaning& m_meaning;
};

} // namespace epure
