#pragma once

#include "app/figures/plots/figure_layout.h"
#include "core/working/working.h"

#include <QWidget>

class QLabel;

namespace epure {

class FormulaStrip;

/// A problem's figure over a few lines of its working, as a notation will show them.
class NotationPreview : public QWidget {
public:
    NotationPreview(Fibre usualFibre, QWidget* parent);

    void display(const Document& document);
    /// Null while the document cannot be solved.
    [[nodiscard]] const Working* working() const { return m_working ? &*m_working : nullptr; }

protected:
    void paintEvent(QPaintEvent* event) override;

private:
    Fibre m_usualFibre;
    std::optional<Working> m_working;
    Scheme m_scheme;
    Lettering m_lettering;
    QLabel* m_warnings;
    FormulaStrip* m_formulas;
};

} // namespace epure
