#include "ui/model/context_checklist.h"

#include "ui/common/widgets.h"
#include "ui/common/wording.h"
#include "ui/scene/scene_feeder.h"
#include "ui/session/display.h"
#include "ui/session/session.h"

namespace soffit::ui {
namespace {

Id contextOf(const QTreeWidgetItem& item) {
    return Id{item.data(0, Qt::UserRole).toUInt()};
}

} // namespace

ContextChecklist::ContextChecklist(const Workbench& bench) : m_bench(bench) {
    setObjectName("contextChecklist");
    setHeaderHidden(true);
    setSelectionMode(NoSelection);
    showWhenEmpty(*this, tr("This model has no representation contexts."));
    connect(&bench.session, &Session::opened, this, &ContextChecklist::list);
    connect(&bench.session, &Session::edited, this, &ContextChecklist::list);
    connect(&bench.feeder, &SceneFeeder::planned, this, &ContextChecklist::showActive);
    connect(this, &QTreeWidget::itemChanged, this, &ContextChecklist::takeTick);
}

void ContextChecklist::list() {
    const QSignalBlocker blocker(this);
    clear();
    if (!m_bench.session.model()) return;
    const std::vector<ifc::Context> contexts = ifc::contextsOf(m_bench.session.document());
    std::map<Id, QTreeWidgetItem*> items{{Id::None, invisibleRootItem()}};
    for (const bool subcontexts : {false, true}) {
        for (const ifc::Context& context : contexts) {
            if ((context.parent != Id::None) != subcontexts) continue;
            QTreeWidgetItem* item = items[context.id] =
                new QTreeWidgetItem(items[context.parent], {toQString(context.name)});
            item->setData(0, Qt::UserRole, numberOf(context.id));
            item->setToolTip(
                0, asToolTip(QString("%1, #%2").arg(toQString(context.type), QString::number(numberOf(context.id)))));
        }
    }
    expandAll();
    showActive();
}

void ContextChecklist::showActive() {
    const QSignalBlocker blocker(this);
    const std::set<Id> active = m_bench.display.viewSettings().contexts.value_or(m_bench.feeder.activeContexts());
    for (int i = 0; i < topLevelItemCount(); ++i) {
        QTreeWidgetItem& context = *topLevelItem(i);
        int ticked = 0;
        for (int j = 0; j < context.childCount(); ++j) {
            const bool isActive = active.contains(contextOf(*context.child(j)));
            context.child(j)->setCheckState(0, isActive ? Qt::Checked : Qt::Unchecked);
            ticked += isActive ? 1 : 0;
        }
        const bool isActive = ticked > 0 || active.contains(contextOf(context));
        context.setCheckState(0, !isActive                        ? Qt::Unchecked
                                 : ticked == context.childCount() ? Qt::Checked
                                                                  : Qt::PartiallyChecked);
    }
    viewport()->update();
}

void ContextChecklist::takeTick(QTreeWidgetItem* item) {
    damage::ViewSettings settings = m_bench.display.viewSettings();
    if (!settings.contexts) settings.contexts = m_bench.feeder.activeContexts();
    for (int i = -1; i < item->childCount(); ++i) {
        const Id context = contextOf(i < 0 ? *item : *item->child(i));
        if (item->checkState(0) == Qt::Checked)
            settings.contexts->insert(context);
        else
            settings.contexts->erase(context);
    }
    m_bench.display.setViewSettings(std::move(settings));
    showActive();
}

} // namespace soffit::ui
