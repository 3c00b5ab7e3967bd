#include "app/editor/window/menus.h"

#include "app/editor/canvas/canvas.h"
#include "app/editor/session/view_options.h"
#include "app/editor/theme/icons.h"
#include "app/editor/window/picture_exporter.h"
#include "app/editor/window/workspace.h"

#include <QMenu>

namespace epure {

void Menus::offerAdditions(QMenu& menu, const MenuRequest& request) const {
    Session* session = &m_targets.session;
    const bool isDepiction = m_targets.options.figureOf(*session).showsDepictions();
    const QString addHere = Tr::tr("Add at %1").arg(session->document().notation().position(request.z));
    QMenu* additions = request.diagram ? menu.addMenu(addHere) : &menu;
    if (!request.diagram && !isDepiction)
        menu.addAction(addHere)->setEnabled(false);
    for (const ElementList& list : session->document().schema().lists) {
        if (list.role == ListRole::Single ||
            (list.role == ListRole::Details && m_targets.options.page() == 0))
            continue;
        for (const ElementType* type : list.types)
            if ((type->fieldWith(FieldRole::Level) != nullptr) == isDepiction)
                additions
                    ->addAction(icon(type->key), type->label.translated(), session,
                                [session, type, z = request.z] { session->addElement(*type, z); })
                    ->setObjectName(QLatin1String(type->key));
    }
}

void Menus::showContextMenu(const MenuRequest& request) {
    Session* session = &m_targets.session;
    PictureExporter* exporter = &m_targets.exporter;
    auto* menu = new QMenu(&m_targets.workspace);
    menu->setAttribute(Qt::WA_DeleteOnClose);
    if (request.onElement) {
        menu->addActions(m_needElement);
        menu->addSeparator();
    }
    offerAdditions(*menu, request);
    if (session->kind().stressAt && session->isSolved()) {
        menu->addSeparator();
        menu->addAction(icon("stress"), Tr::tr("Stress at this section"), session,
                        [session, z = request.z] { session->offerStressAt(z); })
            ->setObjectName(QStringLiteral("stress-here"));
    }
    if (m_targets.options.figureOf(*session).showsDepictions())
        menu->addActions({named("export"), named("copy")});
    if (const Quantity* diagram = request.diagram) {
        const QString symbol = session->document().notation().spelt(diagram->symbol).plain();
        menu->addSeparator();
        menu->addAction(Tr::tr("Save the diagram of %1…").arg(symbol), exporter,
                        [=] { exporter->askAndSave(diagram); })
            ->setEnabled(session->isSolved());
        menu->addAction(Tr::tr("Copy the diagram of %1").arg(symbol), exporter,
                        [=] { exporter->copy(diagram); })
            ->setEnabled(session->isSolved());
        menu->addActions({named("export"), named("copy")});
        menu->addSeparator();
        menu->addMenu(m_diagramsMenu);
        menu->addAction(named("fit"));
    }
    menu->popup(request.globalPosition);
}

} // namespace epure
