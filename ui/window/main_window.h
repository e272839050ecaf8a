// The one window: it holds the parts together, and lays them out.
#pragma once

#include "ui/scene/scene_feeder.h"
#include "ui/session/display.h"
#include "ui/session/session.h"
#include "ui/tools/view_commands.h"
#include "ui/window/file_commands.h"

#include <QMainWindow>

class QStackedWidget;

namespace soffit::ui {

class AnalyseWorkspace;
class FrameWorkspace;
class GirderWorkspace;
class InspectWorkspace;
class ModelWorkspace;
class NoticeBar;
class ProblemList;

class MainWindow : public QMainWindow {
    Q_OBJECT

public:
    MainWindow();
    ~MainWindow() override;

    [[nodiscard]] const Workbench& bench() const { return m_bench; }
    [[nodiscard]] ViewCommands& viewCommands() { return m_viewCommands; }
    /// The first is the document, and the others are shown beside it. `then` runs once the first has been read.
    void open(const QStringList& files, const std::function<void()>& then = {});
    /// For a picture: the 3D view fills the window, without its cube.
    void showOnlyTheView();

protected:
    void closeEvent(QCloseEvent* event) override;
    void dragEnterEvent(QDragEnterEvent* event) override;
    void dropEvent(QDropEvent* event) override;

private:
    enum Workspace { ModelPage, InspectPage, AnalysePage, FramePage, GirderPage };

    void createWorkspaces();
    [[nodiscard]] QWidget* createWorkArea();
    void createPages();
    void createMenus();
    void createToolBar();
    void createStatusBar();
    void showWorkspace(Workspace workspace);
    /// The list of problems takes the place of the workspace's tables, so that the view keeps its room.
    void showLowerPanel();
    void showDocumentState();
    void showSketchEditor(bool isOpen);

    Session m_session;
    Display m_display;
    Viewport* m_viewport;
    SceneFeeder m_feeder;
    Workbench m_bench;
    SectionBar* m_sections;
    ViewCommands m_viewCommands;
    FileCommands m_fileCommands;

    QStackedWidget* m_pages;
    QStackedWidget* m_panels;
    QList<QAction*> m_workspaceActions;
    ModelWorkspace* m_model = nullptr;
    InspectWorkspace* m_inspect = nullptr;
    QWidget* m_sidePanel = nullptr;
    AnalyseWorkspace* m_analyse = nullptr;
    FrameWorkspace* m_frame = nullptr;
    GirderWorkspace* m_girder = nullptr;
    QList<QAction*> m_newBridges;
    /// The window's own actions, while the sketch editor has the keys.
    QList<QAction*> m_setAside;
    QToolBar* m_toolBar = nullptr;
    NoticeBar* m_notice;
    ProblemList* m_problems;
    QAction* m_showProblems = nullptr;
    QAction* m_find = nullptr;
    bool m_mayClose = false;
};

} // namespace soffit::ui
