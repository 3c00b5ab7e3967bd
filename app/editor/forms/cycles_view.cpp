#include "app/editor/forms/cycles_view.h"

#include "app/editor/theme/theme.h"
#include "app/figures/scheme/stress_cycles.h"

#include <QPainter>

namespace epure {

CyclesView::CyclesView(const Session& session, QWidget* parent) : QWidget(parent), m_session(session) {
    setObjectName(QStringLiteral("cycles"));
    setAccessibleName(Tr::tr("Stress cycles"));
    setFixedHeight(150);
    const auto refresh = [this] {
        setHidden(!section());
        update();
    };
    connect(&session, &Session::changed, this, refresh);
    connect(&session, &Session::selectionChanged, this, refresh);
    refresh();
}

const CheckedSection* CyclesView::section() const {
    const std::vector<CheckedSection>& sections = m_session.scheme().sections;
    // If the selection is a check that proposes several sections, show the weakest section.
    const CheckedSection* shown = nullptr;
    for (const CheckedSection& each : sections)
        if (each.proposedBy.value_or(each.id) == m_session.selection() && each.safety &&
            (!shown || each.safety < shown->safety))
            shown = &each;
    return shown;
}

void CyclesView::paintEvent(QPaintEvent* /*event*/) {
    QPainter painter(this);
    painter.fillRect(rect(), inksOf(*this).paper);
    if (const CheckedSection* shown = section())
        drawStressCycles(*shown, m_session.document().notation(), QRectF(rect()).adjusted(0, 2, -2, 0),
                         inksOf(*this), m_lettering)
            .paint(painter, m_lettering, Device::Screen);
}

} // namespace epure
