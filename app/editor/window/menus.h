#pragma once

#include "app/editor/window/appearance.h"

#include <QObject>

#include <functional>

class QAction;
class QKeySequence;
class QMainWindow;
class QMenu;
class QToolBar;

namespace epure {

class DocumentFiles;
struct ElementType;
struct MenuRequest;
class PictureExporter;
class ReportExporter;
class Session;
class VariantCommands;
class ViewOptions;
class Workspace;

/// What the commands act on.
struct CommandTargets {
    QMainWindow& window;
    Workspace& workspace;
    Session& session;
    ViewOptions& options;
    DocumentFiles& files;
    PictureExporter& exporter;
    ReportExporter& reports;
    VariantCommands& variants;
};

/// The commands in the window's menu bar, toolbar and context menus. They are deleted with this object.
class Menus : public QObject {
    Q_OBJECT

public:
    Menus(const CommandTargets& targets, QObject* parent);
    ~Menus() override;
    Q_DISABLE_COPY_MOVE(Menus)

signals:
    void appearanceChosen(const epure::Appearance& appearance);

private:
    /// `name` is both the object name and the icon.
    QAction* command(const char* name, const QString& text, const QKeySequence& keys,
                     const std::function<void()>& run);
    QAction* toggle(const char* name, const QString& text, const QKeySequence& keys, bool checked,
                    const std::function<void(bool)>& set);
    [[nodiscard]] QAction* named(const char* name) const;
    QMenu* addMenu(const QString& title);
    void buildHelpMenu();

    // In file_menu.cpp.
    void buildFileMenu();
    void fillRecentFiles(QMenu& menu);
    void buildExportCommands(QMenu& menu);
    // In edit_menus.cpp.
    QAction* addition(const ElementType& type, const QKeySequence& keys);
    void buildEditMenu();
    void buildAddMenu();
    void buildCalculationMenu();
    // In classroom_menus.cpp.
    void buildVariantsMenu();
    void buildSchemesMenu(QMenu& menu);
    void buildClassMenu();
    // In view_menu.cpp.
    void buildViewMenu();
    void buildAppearanceMenus(QMenu& menu);
    // In tool_bar.cpp.
    void buildToolBar();
    void fillWithDiagrams(QMenu& menu, const std::function<void(const Diagram&, QAction&)>& setUp) const;
    void refresh();
    // In context_menu.cpp.
    void offerAdditions(QMenu& menu, const MenuRequest& request) const;
    void showContextMenu(const MenuRequest& request);

    CommandTargets m_targets;
    QList<QMenu*> m_menus;
    QMenu* m_addMenu = nullptr;
    QMenu* m_diagramsMenu = nullptr;
    QToolBar* m_toolBar = nullptr;
    QList<QAction*> m_commonAdditions;
    QList<QAction*> m_needSolution;
    QList<QAction*> m_needElement;
    QList<QAction*> m_needVariants;
    QList<QAction*> m_needMember;
};

} // namespace epure
