#include "app/window/menus.h"

#include "app/canvas/canvas.h"
#include "app/editing/view_options.h"
#include "app/forms/inspector.h"
#include "app/look/icons.h"
#include "app/look/markup.h"
#include "app/window/dialogs.h"
#include "app/window/document_files.h"
#include "app/window/examples.h"
#include "app/window/gallery.h"
#include "app/window/manual_window.h"
#include "app/window/picture_exporter.h"
#include "app/window/report_exporter.h"
#include "app/window/workspace.h"
#include "core/document/edits.h"
#include "core/document/title_page.h"
#include "core/problems/kinds.h"

#include <QActionGroup>
#include <QDir>
#include <QMainWindow>
#include <QMenuBar>
#include <QToolBar>
#include <QUndoStack>

namespace epure {
namespace {

QString diagramName(const Quantity& quantity) {
    return QStringLiteral("%1 (%2)").arg(quantity.label.translated(), Symbol::of(quantity.symbol).plain());
}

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

Menus::Menus(const CommandTargets& targets, QObject* parent) : QObject(parent), m_targets(targets) {
    buildFileMenu();
    buildEditMenu();
    buildAddMenu();
    buildCalculationMenu();
    buildVariantsMenu();
    buildClassMenu();
    buildViewMenu();
    buildHelpMenu();
    buildToolBar();
    for (const char* name :
         {"dimensions", "duplicate", "tensioned-fibre", "zoom-in", "zoom-out", "fit", "cut", "pin-diagrams"})
        m_needMember << named(name);
    m_needMember << m_diagramsMenu->menuAction();
    connect(&targets.session, &Session::changed, this, &Menus::refresh);
    connect(&targets.session, &Session::selectionChanged, this, &Menus::refresh);
    connect(&targets.workspace.canvas(), &Canvas::menuWanted, this, &Menus::showContextMenu);
    refresh();
}

Menus::~Menus() {
    delete m_toolBar;
    qDeleteAll(m_menus);
}

QAction* Menus::command(const char* name, const QString& text, const QKeySequence& keys,
                        const std::function<void()>& run) {
    auto* action = new QAction(text, this);
    action->setObjectName(QLatin1String(name));
    if (QFile::exists(QStringLiteral(":/icons/%1.svg").arg(action->objectName())))
        action->setIcon(icon(name));
    action->setShortcut(keys);
    if (!keys.isEmpty())
        action->setToolTip(
            QStringLiteral("%1 (%2)").arg(action->toolTip(), keys.toString(QKeySequence::NativeText)));
    if (run)
        connect(action, &QAction::triggered, this, run);
    return action;
}

QAction* Menus::toggle(const char* name, const QString& text, const QKeySequence& keys, bool checked,
                       const std::function<void(bool)>& set) {
    QAction* action = command(name, text, keys, {});
    action->setCheckable(true);
    action->setChecked(checked);
    action->setIconVisibleInMenu(false);
    connect(action, &QAction::triggered, this, set);
    return action;
}

QAction* Menus::named(const char* name) const {
    return findChild<QAction*>(QLatin1String(name));
}

QMenu* Menus::addMenu(const QString& title) {
    m_menus.push_back(m_targets.window.menuBar()->addMenu(title));
    return m_menus.back();
}

void Menus::buildFileMenu() {
    DocumentFiles* files = &m_targets.files;
    QMenu* menu = addMenu(Tr::tr("&File"));
    menu->addAction(command("new", Tr::tr("&New…"), QKeySequence::New, [this, files] {
        if (const std::optional<Document> chosen =
                askForNewDocument(&m_targets.window, m_targets.session.kind()))
            files->openUntitled(*chosen);
    }));
    menu->addAction(command("open", Tr::tr("&Open…"), QKeySequence::Open, [files] { files->askAndOpen(); }));
    QMenu* recent = menu->addMenu(Tr::tr("&Recent files"));
    recent->setObjectName(QStringLiteral("recent"));
    connect(menu, &QMenu::aboutToShow, this, [this, recent] { fillRecentFiles(*recent); });
    QMenu* gallery = menu->addMenu(Tr::tr("E&xamples"));
    for (const Kind* kind : allKinds()) {
        QMenu* ofKind =
            gallery->addMenu(icon(kind->schema->root->key), kind->schema->root->label.translated());
        for (const Example* example : examplesOf(*kind))
            ofKind->addAction(command(example->name, example->title.translated(), {},
                                      [files, example] { files->openUntitled(example->load()); }));
    }
    menu->addSeparator();
    menu->addAction(command("save", Tr::tr("&Save"), QKeySequence::Save, [files] { files->save(); }));
    menu->addAction(command("save-as", Tr::tr("Save &as…"), Qt::CTRL | Qt::SHIFT | Qt::Key_S,
                            [files] { files->askAndSave(); }));
    menu->addSeparator();
    buildExportCommands(*menu);
    menu->addSeparator();
    ReportExporter* reports = &m_targets.reports;
    m_needSolution << command("report", Tr::tr("Save repor&t…"), Qt::CTRL | Qt::Key_R,
                              [reports] { reports->askAndSave(); })
                   << command("print", Tr::tr("Pr&int report…"), QKeySequence::Print,
                              [reports] { reports->askAndPrint(); });
    menu->addActions({named("report"), named("print"), addition(title_page::type, {})});
    if (m_targets.session.kind().draw)
        menu->addAction(m_needSolution.emplace_back(command("drawing", Tr::tr("Save dra&wing…"),
                                                            Qt::CTRL | Qt::SHIFT | Qt::Key_D,
                                                            [reports] { reports->askAndSaveDrawing(); })));
    menu->addSeparator();
    menu->addAction(
        command("quit", Tr::tr("&Quit"), Qt::CTRL | Qt::Key_Q, [this] { m_targets.window.close(); }));
}

void Menus::fillRecentFiles(QMenu& menu) {
    menu.clear();
    for (const QString& path : DocumentFiles::recentPaths())
        menu.addAction(menuTextOf(QDir::toNativeSeparators(path)), this,
                       [this, path] { m_targets.files.open(path); });
    menu.setEnabled(!menu.isEmpty());
}

void Menus::buildExportCommands(QMenu& menu) {
    PictureExporter* exporter = &m_targets.exporter;
    m_needSolution = {command("export", Tr::tr("Save &picture…"), Qt::CTRL | Qt::Key_E,
                              [exporter] { exporter->askAndSave(); }),
                      command("copy", Tr::tr("&Copy picture"), Qt::CTRL | Qt::SHIFT | Qt::Key_C,
                              [exporter] { exporter->copy(); })};
    menu.addActions(m_needSolution);
    const auto addDiagramMenu = [&](const QString& title, void (PictureExporter::*send)(const Quantity*)) {
        QMenu* diagrams = menu.addMenu(title);
        m_needSolution.push_back(diagrams->menuAction());
        m_needMember.push_back(diagrams->menuAction());
        connect(diagrams, &QMenu::aboutToShow, this, [this, diagrams, exporter, send] {
            fillWithDiagrams(*diagrams, [&](const Diagram& diagram, QAction& action) {
                connect(&action, &QAction::triggered, exporter,
                        [exporter, send, which = diagram.quantity] { (exporter->*send)(which); });
            });
        });
    };
    addDiagramMenu(Tr::tr("Save one diagram"), &PictureExporter::askAndSave);
    addDiagramMenu(Tr::tr("Copy one diagram"), &PictureExporter::copy);
    ViewOptions* options = &m_targets.options;
    menu.addAction(toggle("black-and-white", Tr::tr("Pictures in &black and white"), {},
                          options->exportsBlackAndWhite(),
                          [options](bool on) { options->setExportsBlackAndWhite(on); }));
    menu.addAction(
        command("picture-size", Tr::tr("Picture si&ze…"), {}, [exporter] { exporter->askForSize(); }));
}

void Menus::fillWithDiagrams(QMenu& menu, const std::function<void(const Diagram&, QAction&)>& setUp) const {
    menu.clear();
    if (const Solution* solution = m_targets.session.solution()) {
        for (const Diagram& diagram : solution->diagrams) {
            QAction* action = menu.addAction(diagramName(*diagram.quantity));
            action->setObjectName(QLatin1String(diagram.quantity->key));
            setUp(diagram, *action);
        }
    }
}

void Menus::buildEditMenu() {
    Session* session = &m_targets.session;
    QUndoStack* history = &session->history();
    QMenu* menu = addMenu(Tr::tr("&Edit"));
    QAction* undo = command("undo", Tr::tr("&Undo"), QKeySequence::Undo, [history] { history->undo(); });
    QAction* redo = command("redo", Tr::tr("&Redo"), Qt::CTRL | Qt::Key_Y, [history] { history->redo(); });
    redo->setShortcuts({Qt::CTRL | Qt::Key_Y, Qt::CTRL | Qt::SHIFT | Qt::Key_Z});
    const auto followHistory = [undo, redo, history] {
        undo->setEnabled(history->canUndo());
        redo->setEnabled(history->canRedo());
        undo->setText(history->canUndo() ? Tr::tr("&Undo: %1").arg(menuTextOf(history->undoText()))
                                         : Tr::tr("&Undo"));
        redo->setText(history->canRedo() ? Tr::tr("&Redo: %1").arg(menuTextOf(history->redoText()))
                                         : Tr::tr("&Redo"));
    };
    connect(history, &QUndoStack::indexChanged, this, followHistory);
    followHistory();
    menu->addActions({undo, redo});
    menu->addSeparator();

    m_needElement = {
        command("duplicate", Tr::tr("&Duplicate"), Qt::CTRL | Qt::Key_D,
                [session] { session->duplicateSelection(); }),
        command("delete", Tr::tr("De&lete"), Qt::Key_Delete, [session] { session->removeSelection(); })};
    menu->addActions(m_needElement);
    QWidget& list = m_targets.workspace.inspector().list();
    list.addActions(m_needElement);
    list.setContextMenuPolicy(Qt::ActionsContextMenu);
    menu->addSeparator();
    menu->addAction(command("dimensions", Tr::tr("Type the di&mensions"), Qt::CTRL | Qt::Key_L,
                            [this] { m_targets.workspace.canvas().editDimension(0); }));
}

QAction* Menus::addition(const ElementType& type, const QKeySequence& keys) {
    Session* session = &m_targets.session;
    return command(type.key, type.addLabel.translated(), keys,
                   [session, &type] { session->addElement(type, freePlace(session->document())); });
}

void Menus::buildAddMenu() {
    m_addMenu = addMenu(Tr::tr("&Add"));
    int digit = 1;
    for (const ElementList& list : m_targets.session.document().schema().lists) {
        for (const ElementType* type :
             list.role == ListRole::Parts ? list.types : std::span<const ElementType* const>()) {
            QAction* action = addition(
                *type, digit <= 9 ? QKeySequence(QStringLiteral("Ctrl+%1").arg(digit++)) : QKeySequence());
            action->setText(type->label.translated());
            m_addMenu->addAction(action);
        }
    }
}

void Menus::buildCalculationMenu() {
    m_addMenu->menuAction()->setVisible(!m_addMenu->isEmpty());
    Session* session = &m_targets.session;
    QMenu* menu = addMenu(Tr::tr("&Calculation"));
    const auto addCommandsOf = [&](const ElementType* type) {
        for (const KindCommand& own : session->kind().commands)
            if (own.offeredBy == type)
                menu->addAction(m_needSolution.emplace_back(
                    command(own.key, own.label.translated(), {}, [session, &own] { session->run(own); })));
    };
    addCommandsOf(session->document().schema().root);
    for (const ElementList& list : session->document().schema().lists) {
        if (list.role == ListRole::Parts || list.types.front() == &title_page::type)
            continue;
        for (const ElementType* type : list.types) {
            menu->addAction(addition(*type, {}));
            addCommandsOf(type);
        }
    }
    if (session->kind().stressAt)
        menu->addAction(m_needSolution.emplace_back(
            command("stress-at", Tr::tr("Stress at the cut or the most loaded section"), {}, [this, session] {
                const double worst = session->solution()->critical.value_or(CriticalSection()).z;
                session->offerStressAt(m_targets.options.cut().value_or(CutPlace{worst}).z);
            })));
    menu->addSeparator();
    menu->addAction(command("show-working", Tr::tr("&Worked solution"), Qt::Key_F4,
                            [this] { m_targets.workspace.toggleSide(Workspace::SidePane::Working); }));
}

void Menus::buildViewMenu() {
    ViewOptions* options = &m_targets.options;
    Canvas* canvas = &m_targets.workspace.canvas();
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
    menu->addAction(toggle("tensioned-fibre", Tr::tr("Moments on the &tensioned fibre"), {},
                           options->fibre() == Fibre::Tensioned, [options](bool on) {
                               options->setFibre(on ? Fibre::Tensioned : Fibre::Compressed);
                           }));
    menu->addSeparator();
    menu->addAction(command("zoom-in", Tr::tr("Zoom &in"), {}, [canvas] { canvas->zoomBy(1.5); }));
    named("zoom-in")->setShortcuts({Qt::CTRL | Qt::Key_Plus, Qt::CTRL | Qt::Key_Equal});
    menu->addAction(command("zoom-out", Tr::tr("Zoom &out"), QKeySequence::ZoomOut,
                            [canvas] { canvas->zoomBy(1 / 1.5); }));
    menu->addAction(
        command("fit", Tr::tr("&Whole length"), Qt::CTRL | Qt::Key_0, [canvas] { canvas->showWhole(); }));
    menu->addSeparator();
    buildAppearanceMenus(*menu);
}

void Menus::buildAppearanceMenus(QMenu& menu) {
    const Appearance present = Appearance::stored();
    // Each language is named in itself, for someone who cannot read the present one.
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

void Menus::buildHelpMenu() {
    QMenu* menu = addMenu(Tr::tr("&Help"));
    menu->addAction(
        command("manual", Tr::tr("&Manual"), Qt::Key_F1, [this] { showManual(&m_targets.workspace); }));
    menu->addAction(command("about", Tr::tr("&About Epure"), {}, [this] {
        ask(&m_targets.window, QMessageBox::Information,
            Tr::tr("Epure %1\nStrength of materials and machine design.\n\nIt is built with Qt, muParser and "
                   "QCustomPlot, and may be passed on under the GNU GPL, version 3 or later.")
                .arg(QStringLiteral(EPURE_VERSION)));
    }));
}

void Menus::refresh() {
    const Body body = m_targets.session.scheme().body;
    named("axonometry")->setVisible(body == Body::Shaft);
    for (QAction* action : std::as_const(m_needMember))
        action->setVisible(body != Body::None);
    for (QAction* action : std::as_const(m_needVariants))
        action->setEnabled(!m_targets.session.document().variants().rows.isEmpty());
    for (QAction* action : std::as_const(m_needSolution))
        action->setEnabled(m_targets.session.isSolved());
    for (QAction* action : std::as_const(m_needElement))
        action->setEnabled(m_targets.session.selection() != ElementId::Root);
    m_needElement.front()->setEnabled(canDuplicate(m_targets.session.selectedElement()));
}

} // namespace epure
