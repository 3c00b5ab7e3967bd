#pragma once

#include "app/editor/session/session.h"
#include "app/figures/picture/lettering.h"

#include <QWidget>

namespace epure {

/// The stress cycles of the selected section; hidden when anything else is selected.
class CyclesView : public QWidget {
public:
    explicit CyclesView(const Session& session, QWidget* parent = nullptr);

protected:
    void paintEvent(QPaintEvent* event) override;

private:
    [[nodiscard]] const CheckedSection* section() const;

    const Session& m_session;
    Lettering m_lettering{12};
};

} // namespace epure
