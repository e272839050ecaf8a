#include "ui/analyse/analyse_workspace.h"

#include "ui/analyse/case_panel.h"
#include "ui/analyse/item_form.h"
#include "ui/analyse/review_tabs.h"
#include "ui/analyse/side_pages.h"
#include "ui/common/actions.h"
#include "ui/common/file_dialogs.h"
#include "ui/common/saving.h"
#include "ui/session/session.h"
#include "ui/tools/view_commands.h"

#include <QBoxLayout>
#include <QMenu>
#include <QSplitter>
#include <QToolBar>

namespace soffit::ui {

AnalyseWorkspace::AnalyseWorkspace(const Workbench& bench, ViewCommands& viewCommands)
    : m_bench(bench), m_study(bench), m_scene(bench, m_study), m_work(bench, m_study),
      m_commands(bench, m_study, m_work), m_tools(bench, viewCommands, m_study, m_scene, m_work),
      m_toolStrip(new QToolBar), m_sidePanel(new QTabWidget), m_form(new ItemForm(bench, m_study, m_work)),
      m_review(new ReviewTabs(bench, m_study, m_scene, m_work)),
      m_exportPicture(declareAction(
          bench.window, {"analyse.exportPicture", tr("Export a Picture of the &View…"), Icon::Photo}, [this] {
              if (const auto path = askFileToSave(
                      m_bench.window, tr("Export a picture of the view"), {tr("PNG picture (*.png)")},
                      std::filesystem::path(m_bench.session.document().storage().path()).replace_extension()))
                  saveAndSay(m_bench.session, *path, pngOf(m_scene.picture()));
          })) {
    auto* layout = new QVBoxLayout(this);
    layout->setContentsMargins({});
    layout->addWidget(new CasePanel(bench, m_study, m_scene, m_commands.caseActions(), m_tools.removeAction()));
    m_toolStrip->setIconSize({18, 18});
    m_tools.fillToolBar(*m_toolStrip);
    createSidePanel();
    viewCommands.contextMenu().addSeparator();
    viewCommands.contextMenu().addAction(iconOf(Icon::Analyse), tr("Analyse"), this, &AnalyseWorkspace::wantsAttention);

    connect(&m_commands, &CaseCommands::wantsAttention, this, &AnalyseWorkspace::wantsAttention);
    connect(&m_commands, &CaseCommands::wantsName, this, [this] {
        m_study.setItem({});
        m_form->focusField("caseName");
    });
    connect(&m_tools, &StudyTools::wantsAttention, this, &AnalyseWorkspace::wantsAttention);
    connect(&m_tools, &StudyTools::loadAdded, m_form, &ItemForm::focusField);
    connect(&m_tools, &StudyTools::lineDrawn, this, [this] { m_review->bringUp(ReviewTabs::Line); });
    const auto showResult = [this] {
        Q_EMIT wantsAttention();
        m_study.setPage(Study::Page::Result);
        if (m_study.current()->review.comparedWith != Id::None || !m_study.foreign().empty())
            m_review->bringUp(ReviewTabs::Comparison);
    };
    connect(&m_work, &CaseWork::solved, this, showResult);
    connect(&m_commands, &CaseCommands::comparisonChosen, this, showResult);
    connect(m_review, &ReviewTabs::contentChanged, this, &AnalyseWorkspace::lowerPanelChanged);
    connect(m_review, &ReviewTabs::wantsAttention, this, &AnalyseWorkspace::wantsLowerPanel);
    connect(&m_study, &Study::derivedChanged, this, &AnalyseWorkspace::listWarnings);
    const auto update = [this] {
        setNeed(*m_exportPicture, m_bench.session.model() ? QString() : tr("Open a model first."));
    };
    connect(&bench.session, &Session::opened, this, update);
    update();
}

void AnalyseWorkspace::createSidePanel() {
    m_sidePanel->setObjectName("analysePages");
    m_sidePanel->setDocumentMode(true);
    // In the order of Study::Page.
    m_sidePanel->addTab(m_form, tr("Set-up"));
    m_sidePanel->addTab(new ParticlePage(m_bench, m_study, m_scene,
                                         m_tools.particleTools() + QList{m_tools.removeAction()},
                                         m_tools.particleActions() + QList{m_commands.convergenceAction()}),
                        tr("Particles"));
    m_sidePanel->addTab(new ResultPage(m_bench, m_study, m_scene, m_tools.lineAction()), tr("Result"));
    connect(m_sidePanel, &QTabWidget::currentChanged, this,
            [this](int page) { m_study.setPage(static_cast<Study::Page>(page)); });
    connect(&m_study, &Study::pageChanged, this,
            [this] { m_sidePanel->setCurrentIndex(static_cast<int>(m_study.page())); });
}

void AnalyseWorkspace::listWarnings() {
    std::vector<std::shared_ptr<const analysis::Result>> results;
    Problems warnings;
    for (const Solved* solved : {m_study.solved(), m_study.compared()}) {
        if (solved == nullptr) continue;
        results.push_back(solved->result);
        for (Problem warning : solved->result->warnings) {
            if (m_study.compared() != nullptr)
                warning.what = Text("%1: %2").arg(solved->name.toStdString()).arg(warning.what);
            warnings.push_back(std::move(warning));
        }
    }
    if (std::exchange(m_listed, results) != results) m_bench.session.setProblems(Session::Source::Analysis, warnings);
}

QWidget* AnalyseWorkspace::views() const {
    return m_scene.views();
}

QWidget* AnalyseWorkspace::toolStrip() const {
    return m_toolStrip;
}

QWidget* AnalyseWorkspace::lowerPanel() const {
    return m_review;
}

QWidget* AnalyseWorkspace::sidePanel() const {
    return m_sidePanel;
}

bool AnalyseWorkspace::needsLowerPanel() const {
    return m_study.isActive() && m_review->hasContent();
}

void AnalyseWorkspace::setActive(bool isActive) {
    m_toolStrip->setVisible(isActive);
    if (!isActive) m_tools.stop();
    m_study.setActive(isActive);
}

void AnalyseWorkspace::fillMenu(QMenu& menu) {
    menu.addMenu(tr("C&ase"))->addActions(m_commands.caseActions());
    m_tools.fillMenu(menu);
    menu.addSeparator();
    menu.addAction(m_tools.lineAction());
    m_commands.fillMenu(menu);
    menu.addActions({m_review->exportAction(), m_exportPicture});
}

} // namespace soffit::ui
