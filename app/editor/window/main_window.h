#pragma once

#include "app/editor/session/session.h"
#include "app/editor/session/view_options.h"

#include <QMainWindow>

#include <memory>

namespace epure {

struct Appearance;
class DocumentFiles;
class Menus;
class PictureExporter;
class ReportExporter;
class VariantCommands;
class Workspace;

class MainWindow : public QMainWindow {
public:
    explicit MainWindow(SchemeSet schemes, QWidget* parent = nullptr);
    ~MainWindow() override;
    Q_DISABLE_COPY_MOVE(MainWindow)

    [[nodiscard]] Session& session() { return m_session; }
    [[nodiscard]] DocumentFiles& files() const { return *m_files; }
    /// It is another object after a change of language.
    [[nodiscard]] Workspace& workspace() const { return *m_workspace; }
    /// As it was left, or filling a small screen.
    void showAsLastTime();

protected:
    bool event(QEvent* event) override;
    void closeEvent(QCloseEvent* event) override;
    void dragEnterEvent(QDragEnterEvent* event) override;
    void dropEvent(QDropEvent* event) override;

private:
    /// Builds all that has text in it, in the present language.
    void buildContents();
    void changeAppearance(const Appearance& appearance);
    void refreshTitle();

    Session m_session;
    ViewOptions m_options;
    DocumentFiles* m_files;
    PictureExporter* m_exporter;
    ReportExporter* m_reports;
    VariantCommands* m_variants;
    /// The kind that the menus and the panels were built for.
    const Kind* m_kind = nullptr;
    std::unique_ptr<Workspace> m_workspace;
    std::unique_ptr<Menus> m_menus;
};

} // namespace epure
