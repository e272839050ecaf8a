#include "ui/model/model_workspace.h"

#include "ui/common/actions.h"
#include "ui/common/widgets.h"
#include "ui/common/wording.h"
#include "ui/model/bridge_tools.h"
#include "ui/model/context_checklist.h"
#include "ui/model/object_tree_panel.h"
#include "ui/model/saved_views.h"
#include "ui/model/structure_commands.h"
#include "ui/scene/scene_feeder.h"
#include "ui/tools/view_commands.h"

#include <QBoxLayout>
#include <QListWidget>
#include <QToolButton>

namespace soffit::ui {

ModelWorkspace::ModelWorkspace(const Workbench& bench, ViewCommands& viewCommands, SectionBar& sections,
                               QAction* addReference)
    : m_bench(bench),
      m_elements(new ObjectTreePanel(bench, ObjectTreeModel::Grouping::Structure, viewCommands.contextMenu())),
      m_savedViews(new SavedViews(bench, sections)), m_references(new QListWidget),
      m_tools(new BridgeTools(bench, viewCommands, this)) {
    setDocumentMode(true);
    addTab(m_elements, tr("Elements"));
    addTab(createContextsPage(), tr("Contexts"));
    const int viewsPage = addTab(createViewsPage(addReference), tr("Views"));
    connect(m_elements, &ObjectTreePanel::activated, &viewCommands, &ViewCommands::fitSelection);
    connect(m_elements, &ObjectTreePanel::dropped, &m_tools->structure(), &StructureCommands::move);
    connect(&m_tools->structure(), &StructureCommands::created, this, [this] {
        setCurrentWidget(m_elements);
        Q_EMIT wantsAttention();
        Q_EMIT wantsName();
    });
    const auto showViews = [this, viewsPage] {
        setCurrentIndex(viewsPage);
        Q_EMIT wantsAttention();
    };
    connect(saveViewAction(), &QAction::triggered, this, showViews);
    connect(&bench.feeder, &SceneFeeder::referencesChanged, this, [this, showViews] {
        const int before = m_references->count();
        listReferences();
        if (m_references->count() > before) showViews();
    });
}

QAction* ModelWorkspace::saveViewAction() const {
    return m_savedViews->saveAction();
}

void ModelWorkspace::focusSearch() {
    setCurrentWidget(m_elements);
    m_elements->focusSearch();
}

QWidget* ModelWorkspace::createContextsPage() {
    auto* page = new QWidget;
    auto* layout = new QVBoxLayout(page);
    layout->setContentsMargins(4, 6, 4, 4);
    layout->addWidget(quietLabel(
        tr("Shapes are drawn from the ticked contexts. Choosing one of the five views sets the ticks anew.")));
    layout->addWidget(new ContextChecklist(m_bench));
    return page;
}

QWidget* ModelWorkspace::createViewsPage(QAction* addReference) {
    m_references->setObjectName("references");
    showWhenEmpty(*m_references, tr("Add another model to see it beside this one, in the same coordinates."));
    QToolButton* remove = iconButton(Icon::Delete, tr("Remove the chosen model"), [this] {
        m_bench.feeder.removeReference(m_references->currentItem()->data(Qt::UserRole).toInt());
    });
    remove->setEnabled(false);
    connect(m_references, &QListWidget::currentRowChanged, remove, [remove](int row) { remove->setEnabled(row >= 0); });
    connect(m_references, &QListWidget::itemChanged, this, [this](QListWidgetItem* item) {
        m_bench.feeder.showReference(item->data(Qt::UserRole).toInt(), item->checkState() == Qt::Checked);
    });
    auto* top = new QHBoxLayout;
    top->addWidget(heading(tr("Reference models")), 1);
    top->addWidget(buttonFor(addReference));
    top->addWidget(remove);

    auto* page = new QWidget;
    auto* layout = new QVBoxLayout(page);
    layout->setContentsMargins(4, 4, 4, 4);
    layout->addWidget(m_savedViews, 2);
    layout->addLayout(top);
    layout->addWidget(m_references, 1);
    return page;
}

void ModelWorkspace::listReferences() {
    m_references->clear();
    for (const auto& [number, reference] : m_bench.feeder.references()) {
        auto* item = new QListWidgetItem(pathToQString(reference.path.filename()));
        item->setToolTip(asToolTip(pathToQString(reference.path)));
        item->setData(Qt::UserRole, number);
        item->setCheckState(reference.isShown ? Qt::Checked : Qt::Unchecked);
        m_references->addItem(item);
    }
}

} // namespace soffit::ui
