#pragma once

#include "core/working/notation_use.h"

#include <QTabWidget>

#include <functional>

class QComboBox;
class QFormLayout;

namespace epure {

/// The controls for all that a notation chooses and that bears on one problem.
class NotationPages : public QTabWidget {
    Q_OBJECT

public:
    NotationPages(Notation notation, const NotationUse& use, QWidget* parent);

    [[nodiscard]] const Notation& notation() const { return m_notation; }
    /// A line whose text is no symbol, shown and ready to be mended; null if there is none.
    QWidget* revealFault();

signals:
    void edited();

private:
    QFormLayout& addPage(const QString& title);
    /// `chosen` says which item a notation has, or −1; `choose` gives it one.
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
    /// Each brings one control in line with the notation.
    std::vector<std::function<void()>> m_displays;
};

} // namespace epure
