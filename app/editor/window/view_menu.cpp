#include "app/editor/window/menus.h"

#include "app/editor/notation/notation_dialog.h"
#include "app/editor/session/session.h"
#include "app/editor/session/view_options.h"
#include "app/editor/theme/icons.h"
#include "app/editor/window/picture_exporter.h"
#include "app/editor/window/report_exporter.h"
#include "app/editor/window/workspace.h"
#include "core/document/title_page.h"

#include <QActionGroup>
#include <QMainWindow>
#include <QMenuBar>
#include <QUndoStack>

namespace epure {

namespace {

/// Options that exclude each other, in the order of an enumeration.
void addOptions(QMenu& menu, const QStringList& labels, int current, const std::function<void(int)>& choose) {
    auto* group = new QActionGroup(&menu);
    for (int index = 0; index < labels.size(); ++index) {
        QAction* action = menu.addAction(labels[index], [=] { choose(index); });
        action->setCheckable(true);
        action->setChecked(index == current);
        group->addAction(action);
    }
}

} // namespace

void Menus::buildViewMenu() {
    ViewOptions* options = &m_targets.options;
    Workspace* view = &m_targets.workspace;
    QMenu* menu = addMenu(Tr::tr("&View"));
    m_diagramsMenu = menu->addMenu(icon("diagrams"), Tr::tr("&Diagrams"));
    m_diagramsMenu->setObjectName(QStringLiteral("diagrams"));
    connect(m_diagramsMenu, &QMenu::aboutToShow, this, [this, options] {
        fillWithDiagrams(*m_diagramsMenu, [options](const Diagram& diagram, QAction& action) {
            action.setCheckable(true);
            action.setChecked(options->shows(diagram));
            action.setVisible(diagram.isOn(options->page()));
            connect(&action, &QAction::triggered, options,
                    [options, which = diagram.quantity](bool on) { options->setShown(*which, on); });
        });
    });
    menu->addAction(toggle(
        "axonometry", Tr::tr("&Axonometry"), Qt::Key_F3, options->schemeView() == SchemeView::Axonometric,
        [options](bool on) { options->setSchemeView(on ? SchemeView::Axonometric : SchemeView::Side); }));
    menu->addAction(toggle("textbook", Tr::tr("&Loads above each diagram"), {}, options->isTextbook(),
                           [options](bool on) { options->setTextbook(on); }));
    menu->addAction(toggle("one-scale", Tr::tr("One &scale for bending moments"), {},
                           !options->hasOwnScales(), [options](bool on) { options->setOwnScales(!on); }));
    menu->addAction(toggle("tensioned-fibre", Tr::tr("Moments on the &tensioned fibre"), {},
                           options->fibre() == Fibre::Tensioned, [this, options](bool on) {
                               Notation notation = m_targets.session.document().notation();
                               if (!notation.onTensionedFibre)
                                   return options->setFibre(on ? Fibre::Tensioned : Fibre::Compressed);
                               notation.onTensionedFibre = on;
                               m_targets.session.setNotation(notation);
                           }));
    menu->addAction(command("notation", Tr::tr("&Notation…"), Qt::Key_F9,
                            [this] { editNotation(m_targets.session, &m_targets.window); }));
    menu->addSeparator();
    menu->addAction(command("zoom-in", Tr::tr("Zoom &in"), {}, [view] { view->zoomBy(1.5); }));
    named("zoom-in")->setShortcuts({Qt::CTRL | Qt::Key_Plus, Qt::CTRL | Qt::Key_Equal});
    menu->addAction(
        command("zoom-out", Tr::tr("Zoom &out"), QKeySequence::ZoomOut, [view] { view->zoomBy(1 / 1.5); }));
    menu->addAction(
        command("fit", Tr::tr("&Whole length"), Qt::CTRL | Qt::Key_0, [view] { view->showWhole(); }));
    menu->addSeparator();
    buildAppearanceMenus(*menu);
}

void Menus::buildAppearanceMenus(QMenu& menu) {
    const Appearance present = Appearance::stored();
    // Each language is named in that language, for someone who cannot read the current one.
    QMenu* languages = menu.addMenu(QStringLiteral("Язык / Language"));
    languages->setObjectName(QStringLiteral("language"));
    addOptions(*languages, {Tr::tr("As in the system"), QStringLiteral("English"), QStringLiteral("Русский")},
               static_cast<int>(present.language), [this](int index) {
                   emit appearanceChosen({static_cast<Language>(index), Appearance::stored().theme});
               });
    QMenu* themes = menu.addMenu(Tr::tr("&Palette"));
    themes->setObjectName(QStringLiteral("palette"));
    addOptions(*themes, {Tr::tr("As in the system"), Tr::tr("Light"), Tr::tr("Dark")},
               static_cast<int>(present.theme), [this](int index) {
                   emit appearanceChosen({Appearance::stored().language, static_cast<Theme>(index)});
               });
}

} // namespace epure
