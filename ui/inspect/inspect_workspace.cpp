#include "ui/inspect/inspect_workspace.h"

#include "core/base/files.h"
#include "core/ifc/attachments.h"
#include "ui/common/actions.h"
#include "ui/common/file_dialogs.h"
#include "ui/inspect/defect_form.h"
#include "ui/inspect/hand_over.h"
#include "ui/inspect/inspect_tables.h"
#include "ui/inspect/timeline.h"
#include "ui/model/object_tree_panel.h"
#include "ui/photos/gallery.h"
#include "ui/session/session.h"
#include "ui/tools/view_commands.h"

#include <QMenu>
#include <QSplitter>
#include <QTabBar>
#include <QTabWidget>
#include <QToolBar>
#include <QVBoxLayout>

namespace soffit::ui {
namespace fs = std::filesystem;

InspectWorkspace::InspectWorkspace(const Workbench& bench, ViewCommands& viewCommands)
    : m_bench(bench), m_timeline(new Timeline(bench)), m_editor(bench, *m_timeline),
      m_tools(bench, viewCommands, m_editor), m_attachments(bench, m_editor, m_tools), m_markers(bench),
      m_gallery(new Gallery(bench, m_editor, m_attachments)), m_toolStrip(new QStackedWidget),
      m_tables(new InspectTables(bench, m_editor, viewCommands.contextMenu())) {
    auto* tree = new ObjectTreePanel(bench, ObjectTreeModel::Grouping::Defects, viewCommands.contextMenu());
    auto* layout = new QVBoxLayout(this);
    layout->setContentsMargins({});
    layout->setSpacing(0);
    layout->addWidget(m_timeline);
    layout->addWidget(tree, 1);
    auto* bar = new QToolBar;
    bar->setIconSize({18, 18});
    m_tools.fillToolBar(*bar);
    // A tool's options take the place of the tools, so that the view keeps its size.
    m_toolStrip->addWidget(bar);
    m_toolStrip->addWidget(m_tools.options());
    m_toolStrip->setSizePolicy(QSizePolicy::Preferred, QSizePolicy::Fixed);
    connect(&m_tools, &DefectTools::started, this, [this] { m_toolStrip->setCurrentIndex(1); });
    connect(&m_tools, &DefectTools::ended, this, [this] { m_toolStrip->setCurrentIndex(0); });
    declareActions();

    connect(tree, &ObjectTreePanel::activated, this, [this, &viewCommands] {
        if (const damage::Defect* defect = m_editor.selectedDefect())
            lookAtDefect(m_bench, defect->id);
        else if (m_editor.selectedDefects().empty())
            viewCommands.fitSelection();
    });
    connect(&m_tools, &DefectTools::started, this, &InspectWorkspace::wantsAttention);
    for (const QAction* action : {m_timeline->newAction(), m_import})
        connect(action, &QAction::triggered, this, &InspectWorkspace::wantsAttention);
}

void InspectWorkspace::declareActions() {
    QWidget& window = m_bench.window;
    m_import = declareAction(
        window,
        {"inspect.import", tr("&Import a Table…"), Icon::Import, {}, tr("Add and update defects from a CSV file")},
        [this] {
            if (const auto path =
                    askFileToOpen(m_bench.window, tr("Import defects"), tr("Tables (*.csv *.tsv *.txt *.CSV)")))
                importDefects(m_bench, *path);
        });
    m_export = declareAction(
        window, {"inspect.export", tr("E&xport the Defects as CSV, Excel or BCF…"), Icon::Export}, [this] {
            if (const auto path = askFileToSave(
                    m_bench.window, tr("Export the defects"),
                    {tr("CSV table (*.csv)"), tr("Excel workbook (*.xlsx)"), tr("BCF topics with viewpoints (*.bcf)")},
                    suggestedName("-defects")))
                exportDefects(m_bench, *path);
        });
    m_report = declareAction(window,
                             {"inspect.report", tr("Repor&t"), Icon::Document, QKeySequence("Ctrl+R"),
                              tr("Write the inspection report, as PDF or HTML")},
                             [this] {
                                 if (const auto path = askFileToSave(m_bench.window, tr("Write the inspection report"),
                                                                     {tr("PDF (*.pdf)"), tr("Web page (*.html *.htm)")},
                                                                     suggestedName("-report")))
                                     startReport(m_bench, *path);
                             });
    const auto update = [this] {
        for (QAction* action : {m_import, m_export, m_report})
            setNeed(*action, m_bench.session.model() ? QString() : tr("Open a model first."));
    };
    connect(&m_bench.session, &Session::opened, this, update);
    update();
}

fs::path InspectWorkspace::suggestedName(const char* ending) const {
    return fs::path(m_bench.session.document().storage().path()).replace_extension() += ending;
}

QWidget* InspectWorkspace::sidePanelAround(QWidget* properties) {
    auto* defect = new QSplitter(Qt::Vertical);
    defect->addWidget(new DefectForm(m_bench, m_editor));
    defect->addWidget(m_gallery);
    defect->setChildrenCollapsible(false);
    defect->setStretchFactor(0, 1);
    defect->setSizes({500, 165});
    auto* tabs = new QTabWidget;
    tabs->setObjectName("sidePanel");
    tabs->setDocumentMode(true);
    tabs->addTab(defect, tr("Defect"));
    tabs->addTab(properties, tr("Properties"));
    const auto update = [this, tabs] {
        const bool isDefect = m_editor.selectedDefect() != nullptr;
        if (isDefect == tabs->tabBar()->isHidden()) tabs->setCurrentIndex(isDefect ? 0 : 1);
        tabs->tabBar()->setVisible(isDefect);
    };
    connect(&m_bench.session, &Session::selectionChanged, tabs, update);
    connect(&m_bench.session, &Session::edited, tabs, update);
    tabs->setCurrentIndex(1);
    tabs->tabBar()->hide();
    return tabs;
}

void InspectWorkspace::setActive(bool isActive) {
    m_toolStrip->setVisible(isActive);
    m_markers.setShownInAllViews(isActive);
    m_tools.takeDeleteKey(isActive);
    if (isActive) return;
    m_tools.stop();
    // Other workspaces compute with the latest shapes, and must not show older ones.
    m_timeline->showLatest();
}

void InspectWorkspace::fillMenu(QMenu& menu) {
    menu.addActions({m_timeline->newAction(), m_timeline->editAction()});
    menu.addSeparator();
    m_tools.fillMenu(menu);
    menu.addSeparator();
    menu.addActions(m_gallery->menuActions());
    menu.addSeparator();
    menu.addActions({m_import, m_export, m_report});
}

bool InspectWorkspace::takeDroppedFiles(const std::vector<fs::path>& files) {
    if (!m_bench.session.model() ||
        !std::ranges::all_of(files, [](const fs::path& file) { return ifc::isMediaName(toUtf8(file)); }))
        return false;
    if (files.size() == 1 && extensionOf(files.front()) == ".csv")
        importDefects(m_bench, files.front());
    else if (const damage::Defect* defect = m_editor.selectedDefect())
        m_attachments.attach(defect->id, files);
    else
        Q_EMIT m_bench.session.notice(Severity::Note,
                                      tr("Select the defect to which these files belong, and drop them again."));
    return true;
}

} // namespace soffit::ui
