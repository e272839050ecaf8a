#include "ui/window/main_window.h"
#include "ui/common/widgets.h"
#include "ui/window/dark_colours.h"
#include "ui/window/label_fitter.h"

#include "ui/analyse/analyse_workspace.h"
#include "ui/common/actions.h"
#include "ui/common/file_dialogs.h"
#include "ui/common/wording.h"
#include "ui/frame/frame_review.h"
#include "ui/frame/frame_workspace.h"
#include "ui/girder/girder_workspace.h"
#include "ui/girder/new_bridge.h"
#include "ui/girder/sketch_editor.h"
#include "ui/inspect/inspect_workspace.h"
#include "ui/model/bridge_tools.h"
#include "ui/model/model_workspace.h"
#include "ui/properties/property_panel.h"
#include "ui/tools/section_bar.h"
#include "ui/window/help.h"
#include "ui/window/languages.h"
#include "ui/window/notice_bar.h"
#include "ui/window/problem_list.h"
#include "ui/window/start_page.h"
#include "ui/window/status_bar.h"

#include <QApplication>
#include <QBoxLayout>
#include <QCloseEvent>
#include <QHeaderView>
#include <QMenuBar>
#include <QMimeData>
#include <QScreen>
#include <QSplitter>
#include <QStackedWidget>
#include <QToolBar>
#include <QToolButton>

namespace soffit::ui {
namespace {

QWidget* column(std::initializer_list<QWidget*> widgets, QWidget* stretching) {
    auto* box = new QWidget;
    auto* layout = new QVBoxLayout(box);
    layout->setContentsMargins({});
    layout->setSpacing(0);
    for (QWidget* widget : widgets)
        layout->addWidget(widget, widget == stretching ? 1 : 0);
    return box;
}

QSplitter* splitter(const char* name, Qt::Orientation orientation, std::initializer_list<QWidget*> widgets,
                    const QList<int>& sizes, int stretching) {
    auto* box = new QSplitter(orientation);
    box->setObjectName(name);
    for (QWidget* widget : widgets)
        box->addWidget(widget);
    box->setStretchFactor(stretching, 1);
    box->setChildrenCollapsible(false);
    box->setSizes(sizes);
    return box;
}

QStringList droppedFiles(const QMimeData& data) {
    QStringList files;
    for (const QUrl& url : data.urls())
        if (url.isLocalFile()) files << url.toLocalFile();
    return files;
}

} // namespace

MainWindow::MainWindow()
    : m_display(m_session), m_viewport(new Viewport), m_feeder(m_session, m_display, *m_viewport),
      m_bench{*this, m_session, m_display, *m_viewport, m_feeder}, m_sections(new SectionBar(m_bench)),
      m_viewCommands(m_bench, *m_sections), m_fileCommands(m_bench), m_pages(new QStackedWidget),
      m_panels(new QStackedWidget), m_notice(new NoticeBar), m_problems(new ProblemList(m_session)) {
    setWindowIcon(iconOf(Icon::Bridge, 0x2F74B5));
    setAcceptDrops(true);
    setContextMenuPolicy(Qt::NoContextMenu);
    createWorkspaces();
    createPages();
    createStatusBar();
    createMenus();
    createToolBar();
    for (QToolBar* bar : findChildren<QToolBar*>())
        dropLabelsToFit(*bar);
    // A tooltip says why a command is not available.
    for (QMenu* menu : findChildren<QMenu*>())
        menu->setToolTipsVisible(true);
    const QSize frame(8, 40);
    resize(QSize(1480, 920).boundedTo(screen()->availableSize() - frame));

    connect(&m_session, &Session::notice, m_notice, &NoticeBar::showNotice);
    connect(&m_session, &Session::edited, this, &MainWindow::showDocumentState);
    connect(&m_session, &Session::edited, this, [this] {
        m_notice->hide();
        if (m_panels->currentIndex() == InspectPage || m_panels->currentIndex() == GirderPage)
            m_showProblems->setChecked(false);
    });
    connect(&m_session, &Session::particlesEdited, m_notice, &QWidget::hide);
    for (const auto signal : {&Session::particlesEdited, &Session::saved})
        connect(&m_session, signal, this, &MainWindow::showDocumentState);
    connect(&m_session, &Session::opened, this, [this] {
        m_notice->hide();
        m_showProblems->setChecked(false);
        showWorkspace(ModelPage);
        showDocumentState();
        m_viewport->setFocus();
    });
    // What a former command said must not be taken for the outcome of the next.
    for (const QAction* action : {m_analyse->solveAction(), m_analyse->compareAction(), m_fileCommands.staadAction()})
        connect(action, &QAction::triggered, m_notice, &QWidget::hide);
    showDocumentState();
}

MainWindow::~MainWindow() {
    m_session.jobs().stopAll();
    // The widgets use the members, and would otherwise outlive them.
    if (QWidget* field = QApplication::focusWidget()) field->clearFocus();
    delete takeCentralWidget();
}

void MainWindow::createWorkspaces() {
    m_model = new ModelWorkspace(m_bench, m_viewCommands, *m_sections, m_fileCommands.addReferenceAction());
    m_inspect = new InspectWorkspace(m_bench, m_viewCommands);
    m_analyse = new AnalyseWorkspace(m_bench, m_viewCommands);
    m_frame = new FrameWorkspace(m_bench, m_viewCommands, m_fileCommands.staadAction());
    m_girder = new GirderWorkspace(m_bench);
    m_newBridges = declareNewBridges(
        m_bench, [this](const std::function<void()>& proceed) { m_fileCommands.afterSaving(proceed); },
        [this] { showWorkspace(GirderPage); });
    const std::array<std::pair<ActionSpec, QWidget*>, 5> workspaces{{
        {{"workspace.model", tr("&Model"), Icon::Tree, Qt::Key_F2,
          tr("The elements with their classes, hierarchy and fabrication data")},
         m_model},
        {{"workspace.inspect", tr("&Inspect"), Icon::Inspect, Qt::Key_F3,
          tr("Record defects, and follow them from one inspection to the next")},
         m_inspect},
        {{"workspace.analyse", tr("&Analyse"), Icon::Analyse, Qt::Key_F4, tr("Cases and their results")}, m_analyse},
        {{"workspace.frame", tr("F&rame"), Icon::Span, Qt::Key_F6, tr("Review and correct the STAAD.Pro model")},
         m_frame},
        {{"workspace.girder", tr("&Girder"), Icon::Formula, Qt::Key_F7,
          tr("Shape a girder by parameters and a sketch")},
         m_girder},
    }};
    for (const auto& [spec, panel] : workspaces) {
        const auto workspace = static_cast<Workspace>(m_panels->addWidget(panel));
        m_workspaceActions << declareAction(*this, spec, [this, workspace] { showWorkspace(workspace); });
        m_workspaceActions.back()->setCheckable(true);
    }
    connect(m_model, &ModelWorkspace::wantsAttention, this, [this] { showWorkspace(ModelPage); });
    connect(&m_model->tools(), &BridgeTools::tablesChanged, this, &MainWindow::showLowerPanel);
    connect(&m_model->tools(), &BridgeTools::wantsAttention, this, [this] {
        m_showProblems->setChecked(false);
        showWorkspace(ModelPage);
    });
    connect(m_analyse, &AnalyseWorkspace::wantsAttention, this, [this] { showWorkspace(AnalysePage); });
    connect(m_analyse, &AnalyseWorkspace::lowerPanelChanged, this, &MainWindow::showLowerPanel);
    connect(m_analyse, &AnalyseWorkspace::wantsLowerPanel, this, [this] { m_showProblems->setChecked(false); });
    connect(m_inspect, &InspectWorkspace::wantsAttention, this, [this] { showWorkspace(InspectPage); });
    connect(m_frame, &FrameWorkspace::wantsAttention, this, [this] { showWorkspace(FramePage); });
    connect(&m_frame->review(), &FrameReview::listed, this, [this] { m_showProblems->setChecked(false); });
    connect(m_girder, &GirderWorkspace::wantsAttention, this, [this] { showWorkspace(GirderPage); });
    connect(&m_girder->editor(), &SketchEditor::openChanged, this, &MainWindow::showSketchEditor);
    m_find = declareAction(*this, {"edit.find", tr("&Find an Element"), Icon::Search, QKeySequence::Find}, [this] {
        showWorkspace(ModelPage);
        m_model->focusSearch();
    });
}

QWidget* MainWindow::createWorkArea() {
    auto* tools = new QToolBar;
    tools->setIconSize({18, 18});
    m_viewCommands.fillToolBar(*tools);
    QWidget* view = column({tools, m_model->tools().toolStrip(), m_inspect->toolStrip(), m_analyse->toolStrip(),
                            m_frame->toolStrip(), m_girder->toolStrip(), m_analyse->views(), m_sections},
                           m_analyse->views());
    QSplitter* middle = splitter("rows", Qt::Vertical,
                                 {view, m_model->tools().tables(), m_inspect->tables(), m_analyse->lowerPanel(),
                                  m_frame->tables(), m_girder->lowerPanel(), m_problems},
                                 {680, 230, 165, 215, 200, 215, 165}, 0);
    m_problems->hide();
    auto* corner = new QHBoxLayout(m_problems->header());
    corner->setContentsMargins({});
    corner->addStretch();
    corner->addWidget(
        iconButton(Icon::Close, tr("Close the list of problems"), [this] { m_showProblems->setChecked(false); }));
    connect(m_problems, &ProblemList::activatedElement, &m_viewCommands, &ViewCommands::fitSelection);
    auto* properties = new PropertyPanel(m_bench);
    connect(m_model, &ModelWorkspace::wantsName, properties, &PropertyPanel::focusName);
    m_sidePanel = m_inspect->sidePanelAround(m_frame->sidePanelAround(properties));
    return splitter("columns", Qt::Horizontal,
                    {m_panels, middle, column({m_sidePanel, m_analyse->sidePanel(), m_girder->sidePanel()}, nullptr)},
                    {305, 700, 305}, 1);
}

void MainWindow::createPages() {
    auto* start = new StartPage(m_fileCommands.openAction(), m_newBridges);
    start->setRecentFiles(FileCommands::recentFiles());
    connect(&m_fileCommands, &FileCommands::recentFilesChanged, start,
            [start] { start->setRecentFiles(FileCommands::recentFiles()); });
    connect(start, &StartPage::fileChosen, this, [this](const QString& file) {
        open({file}, [this, file] {
            if (!isSample(toPath(file))) return;
            // A sample is there to show its damage, or else its case.
            if (m_session.model()->defects.all().empty()) return showWorkspace(AnalysePage);
            m_display.setViewSettings({damage::View::Defects});
            showWorkspace(InspectPage);
        });
    });
    m_pages->addWidget(start);
    m_pages->addWidget(createWorkArea());
    m_pages->addWidget(&m_girder->editor());
    // Below, so that no tool moves from under the cursor when a message appears.
    setCentralWidget(column({m_pages, m_notice}, m_pages));
}

void MainWindow::createStatusBar() {
    auto* bar = new StatusBar(m_bench);
    setStatusBar(bar);
    connect(&m_viewCommands, &ViewCommands::hintChanged, bar, &StatusBar::setHint);
    connect(&m_girder->editor(), &SketchEditor::hintChanged, bar, &StatusBar::setHint);

    m_showProblems = declareAction(*this, {"view.problems", tr("List of Pro&blems"), Icon::None, Qt::Key_F8}, [] {});
    m_showProblems->setCheckable(true);
    m_showProblems->setIconVisibleInMenu(false);
    connect(m_showProblems, &QAction::toggled, this, &MainWindow::showLowerPanel);
    connect(m_problems, &ProblemList::wantsAttention, this, [this] { m_showProblems->setChecked(true); });
    bar->addPermanentWidget(buttonFor(m_showProblems, Qt::ToolButtonTextBesideIcon));
    const auto summarise = [this] {
        m_showProblems->setIconText(m_problems->summary());
        m_showProblems->setIcon(m_problems->topLevelItemCount() == 0 ? iconOf(Icon::Check)
                                                                     : iconOf(m_problems->worst()));
    };
    connect(m_problems, &ProblemList::listed, this, summarise);
    summarise();
}

void MainWindow::createMenus() {
    QMenu& file = *menuBar()->addMenu(tr("&File"));
    file.addMenu(tr("&New"))->addActions(m_newBridges);
    m_fileCommands.fillFileMenu(file);
    file.addAction(
        declareAction(*this, {"file.quit", tr("&Quit"), Icon::None, QKeySequence("Ctrl+Q")}, [this] { close(); }));

    QMenu& edit = *menuBar()->addMenu(tr("&Edit"));
    m_fileCommands.fillEditMenu(edit);
    edit.addSeparator();
    edit.addAction(m_find);

    QMenu& view = *menuBar()->addMenu(tr("&View"));
    m_viewCommands.fillMenu(view);
    view.addAction(m_model->saveViewAction());
    view.addSeparator();
    view.addMenu(tr("&Workspace"))->addActions(m_workspaceActions);
    QMenu& units = *view.addMenu(tr("&Units"));
    auto* systems = new QActionGroup(this);
    for (const auto& [spec, system] : {std::pair(ActionSpec{"units.metric", tr("&Metric")}, UnitSystem::Metric),
                                       std::pair(ActionSpec{"units.us", tr("&US Customary")}, UnitSystem::US)}) {
        QAction* action = systems->addAction(
            declareAction(*this, spec, [this, chosen = system] { m_session.setUnitSystem(chosen); }));
        action->setCheckable(true);
        action->setChecked(m_session.unitSystem() == system);
        units.addAction(action);
    }
    fillLanguageMenu(*view.addMenu(tr("&Language")), m_session);
    view.addAction(declareDarkColours(*this, m_session));
    view.addAction(m_showProblems);

    m_model->tools().fillMenu(*menuBar()->addMenu(tr("&Bridge")));
    m_inspect->fillMenu(*menuBar()->addMenu(tr("&Inspect")));
    m_analyse->fillMenu(*menuBar()->addMenu(tr("&Analysis")));
    m_frame->fillMenu(*menuBar()->addMenu(tr("F&rame")));
    m_girder->fillMenu(*menuBar()->addMenu(tr("&Girder")));
    fillHelpMenu(*menuBar()->addMenu(tr("&Help")), *this);
}

void MainWindow::createToolBar() {
    QToolBar& bar = *(m_toolBar = addToolBar(tr("Main")));
    bar.setMovable(false);
    bar.setIconSize({22, 22});
    m_fileCommands.fillToolBar(bar);
    for (const QList<QAction*>& group :
         {m_workspaceActions, QList{m_analyse->solveAction(), m_analyse->compareAction(), m_fileCommands.staadAction(),
                                    m_inspect->reportAction()}}) {
        bar.addSeparator();
        bar.addActions(group);
        for (QAction* action : group)
            qobject_cast<QToolButton*>(bar.widgetForAction(action))->setToolButtonStyle(Qt::ToolButtonTextBesideIcon);
    }
    auto* compare = qobject_cast<QToolButton*>(bar.widgetForAction(m_analyse->compareAction()));
    compare->setMenu(m_analyse->compareMenu());
    compare->setPopupMode(QToolButton::MenuButtonPopup);
}

void MainWindow::showWorkspace(Workspace workspace) {
    const bool hasTables = workspace == InspectPage || workspace == FramePage || workspace == GirderPage;
    if (hasTables && m_panels->currentIndex() != workspace) m_showProblems->setChecked(false);
    m_panels->setCurrentIndex(workspace);
    m_model->tools().toolStrip()->setVisible(workspace == ModelPage);
    m_frame->setActive(workspace == FramePage);
    m_inspect->setActive(workspace == InspectPage);
    m_analyse->setActive(workspace == AnalysePage);
    m_girder->setActive(workspace == GirderPage);
    m_sidePanel->setVisible(workspace != AnalysePage && workspace != GirderPage);
    m_analyse->sidePanel()->setVisible(workspace == AnalysePage);
    showLowerPanel();
    for (int i = 0; i < m_workspaceActions.size(); ++i)
        m_workspaceActions[i]->setChecked(i == workspace && m_session.model());
}

void MainWindow::showLowerPanel() {
    m_model->tools().tables()->setVisible(m_panels->currentIndex() == ModelPage && m_model->tools().wantsTables() &&
                                          !m_showProblems->isChecked());
    m_inspect->tables()->setVisible(m_panels->currentIndex() == InspectPage && !m_showProblems->isChecked());
    m_analyse->lowerPanel()->setVisible(m_analyse->needsLowerPanel() && !m_showProblems->isChecked());
    m_frame->tables()->setVisible(m_panels->currentIndex() == FramePage && !m_showProblems->isChecked());
    m_girder->lowerPanel()->setVisible(m_panels->currentIndex() == GirderPage && !m_showProblems->isChecked());
    m_problems->setVisible(m_showProblems->isChecked());
}

void MainWindow::showSketchEditor(bool isOpen) {
    // Nothing else may change the model, or save it without the draft.
    if (isOpen) m_setAside = actions();
    for (QAction* action : m_setAside)
        if (!action->objectName().startsWith("help.")) isOpen ? removeAction(action) : addAction(action);
    for (QAction* menu : menuBar()->actions())
        menu->setEnabled(!isOpen || menu == menuBar()->actions().constLast());
    m_toolBar->setVisible(!isOpen);
    setAcceptDrops(!isOpen);
    if (isOpen || m_session.hasRefused()) m_notice->hide();
    if (m_session.hasRefused()) m_session.setProblems(Session::Source::Command, {});
    m_viewCommands.useTool(nullptr);
    showDocumentState();
}

void MainWindow::showDocumentState() {
    const bool isOpen = m_session.model() != nullptr;
    m_pages->setCurrentIndex(m_girder->editor().isOpen() ? 2 : isOpen ? 1 : 0);
    for (QAction* action : m_workspaceActions + QList{m_find, m_showProblems})
        setNeed(*action, isOpen ? QString() : tr("Open a model first."));
    setWindowTitle(isOpen ? pathToQString(m_session.document().storage().path().filename()) + "[*] – Soffit"
                          : "Soffit[*]");
    setWindowModified(isOpen && m_session.document().isModified());
}

void MainWindow::open(const QStringList& files, const std::function<void()>& then) {
    m_fileCommands.open(toPath(files.front()), [this, files, then] {
        if (then) then();
        for (const QString& file : files.mid(1))
            m_feeder.addReference(toPath(file));
    });
}

void MainWindow::showOnlyTheView() {
    m_viewCommands.hideCube();
    m_model->tools().toolStrip()->hide();
    for (QWidget* widget : std::initializer_list<QWidget*>{m_notice, m_panels, m_problems, m_sidePanel->parentWidget()})
        widget->hide();
}

void MainWindow::closeEvent(QCloseEvent* event) {
    event->setAccepted(m_mayClose);
    if (m_mayClose || !m_girder->editor().discard()) return;
    m_fileCommands.afterSaving([this] {
        m_mayClose = true;
        QMetaObject::invokeMethod(this, &QWidget::close, Qt::QueuedConnection);
    });
}

void MainWindow::dragEnterEvent(QDragEnterEvent* event) {
    if (!droppedFiles(*event->mimeData()).isEmpty()) event->acceptProposedAction();
}

void MainWindow::dropEvent(QDropEvent* event) {
    const QStringList files = droppedFiles(*event->mimeData());
    std::vector<std::filesystem::path> paths;
    std::ranges::transform(files, std::back_inserter(paths), toPath);
    if (!m_inspect->takeDroppedFiles(paths)) open(files);
}

} // namespace soffit::ui
