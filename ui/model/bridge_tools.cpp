#include "ui/model/bridge_tools.h"

#include "ui/common/actions.h"
#include "ui/model/load_path_panel.h"
#include "ui/model/schema_commands.h"
#include "ui/model/structure_commands.h"
#include "ui/session/session.h"
#include "ui/steel/completeness_panel.h"
#include "ui/steel/schedule_panel.h"
#include "ui/steel/steel_commands.h"

#include <QMenu>
#include <QStackedWidget>
#include <QToolBar>
#include <QToolButton>

namespace soffit::ui {

BridgeTools::BridgeTools(const Workbench& bench, ViewCommands& viewCommands, QObject* parent)
    : QObject(parent), m_bench(bench), m_structure(new StructureCommands(bench, viewCommands)),
      m_steel(new SteelCommands(bench, viewCommands)), m_strip(new QToolBar), m_tables(new QStackedWidget) {
    m_structure->setParent(this);
    m_steel->setParent(this);
    const std::array<std::pair<ActionSpec, QWidget*>, 3> pages{{
        {{"model.loadPath",
          tr("&Load Path"),
          Icon::Weight,
          {},
          tr("Show what the selection rests on, down to the ground")},
         new LoadPathPanel(bench)},
        {{"model.schedule",
          tr("&Schedule"),
          Icon::Table,
          {},
          tr("The components with their properties and masses, totalled by assembly")},
         new SchedulePanel(bench, m_steel->tableActions())},
        {{"model.completeness",
          tr("Chec&k Completeness"),
          Icon::Check,
          {},
          tr("List missing values and duplicate codes, and colour the model by them")},
         new CompletenessPanel(bench, m_steel->fillingActions())},
    }};
    m_tables->hide();
    for (const auto& [spec, panel] : pages) {
        const int page = m_tables->addWidget(panel);
        m_pages << declareAction(bench.window, spec, [this, page] {
            showTable(page, m_pages[page]->isChecked() || !m_tables->isVisible());
        });
        m_pages.back()->setCheckable(true);
    }
    m_pages.back()->setIconText(tr("Completeness"));
    m_strip->setIconSize({18, 18});
    m_strip->setToolButtonStyle(Qt::ToolButtonTextBesideIcon);
    m_structure->fillToolBar(*m_strip);
    m_strip->addSeparator();
    m_strip->addActions(m_pages);

    connect(m_structure, &StructureCommands::connected, this, [this] { showTable(0, true); });
    const auto reset = [this] {
        showTable(0, false);
        for (QAction* action : m_pages)
            setNeed(*action, m_bench.session.model() ? QString() : tr("Open a model first."));
    };
    connect(&bench.session, &Session::opened, this, reset);
    reset();
}

QWidget* BridgeTools::toolStrip() const {
    return m_strip;
}

QWidget* BridgeTools::tables() const {
    return m_tables;
}

void BridgeTools::fillMenu(QMenu& menu) {
    m_structure->fillMenu(menu);
    menu.addAction(m_pages[0]);
    menu.addSeparator();
    menu.addActions(m_pages.mid(1));
    m_steel->fillMenu(menu);
    menu.addSeparator();
    menu.addMenu(createSchemaMenu(m_bench));
}

void BridgeTools::showTable(int page, bool isWanted) {
    m_wantsTables = isWanted;
    for (int i = 0; i < m_pages.size(); ++i)
        m_pages[i]->setChecked(isWanted && i == page);
    if (isWanted) m_tables->setCurrentIndex(page);
    if (isWanted) Q_EMIT wantsAttention();
    Q_EMIT tablesChanged();
}

} // namespace soffit::ui
