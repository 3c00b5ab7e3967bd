#pragma once

#include "app/figures/typeset/prose_setting.h"

#include <QWidget>

namespace epure {

/// A title over a few equations, in the largest type up to a given size at which they fit.
class FormulaStrip : public QWidget {
public:
    explicit FormulaStrip(QWidget* parent = nullptr);

    void display(Prose title, std::vector<Math> equations, double pixelSize, Prose conclusion = {});
    /// The title, each equation and any conclusion, as plain lines.
    [[nodiscard]] QStringList lines() const;

protected:
    void paintEvent(QPaintEvent* event) override;

private:
    [[nodiscard]] Box layOut(double width) const;

    BookType m_type{20};
    Prose m_title;
    std::vector<Math> m_equations;
    Prose m_conclusion;
    double m_pixelSize = 16;
};

} // namespace epure
