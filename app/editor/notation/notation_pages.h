#pragma once

#include "core/working/notation_use.h"

#include <QTabWidget>

#include <functional>

class QComboBox;
class QFormLayout;

namespace epure {

/// Controls for the notation's settings that matter to one problem.
class NotationPages : public QTabWidget {
    Q_OBJECT

public:
    NotationPages(Notation notation, const NotationUse& use, QWidget* parent);

    [[nodiscard]] const Notation& notation() const { return m_notation; }
    /// Shows the field with an invalid symbol, ready for correction, and returns it; null if all are valid.
    QWidget* revealFault();

signals:
    void edited();

private:
    QFormLayout& addPage(const QString& title);
    /// `chosen` returns the index of a notation's item, or −1; `choose` sets the item in a notation.
    void addChoice(QFormLayout& form, const char* name, const QString& label, const QStringList& items,
                   const std::function<int(const Notation&)>& chosen,
                   const std::function<void(Notation&, std::size_t)>& choose);
    void addSwitch(QFormLayout& form, const char* name, const QString& label, const QStringList& items,
                   bool Notation::* member);
    void addPresets(QFormLayout& form);
    void addUnits(const NotationUse& use);
    void addSymbols(const NotationUse& use);
    void addAxes(QFormLayout& form);
    void addPlaneIndex(QFormLayout& form, const char* name, const QString& label, QString Notation::* member);
    void addConventions(const NotationUse& use);
    void refresh();

    Notation m_notation;
    /// Each function updates one control from the notation.
    std::vector<std::function<void()>> m_displays;
};

} // namespace epure
