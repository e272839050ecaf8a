#include "ui/model/saved_views.h"

#include "core/ifc/object_editing.h"
#include "ui/common/actions.h"
#include "ui/common/widgets.h"
#include "ui/common/wording.h"
#include "ui/model/view_state.h"
#include "ui/session/session.h"

#include <QBoxLayout>
#include <QListWidget>
#include <QToolButton>

namespace soffit::ui {
namespace {

constexpr std::string_view setName = "Soffit_SavedViews";
constexpr int nameRole = Qt::UserRole;
constexpr int stateRole = Qt::UserRole + 1;

Id projectOf(const ifc::Document& document) {
    const std::vector<ifc::Instance> projects = document.instancesOf("IfcProject");
    return projects.empty() ? Id::None : projects.front().id();
}

void store(ifc::Transaction& edit, const ifc::Document& document, const QString& name, const QString& state) {
    ifc::setProperty(edit, projectOf(document), setName, name.toStdString(),
                     ifc::Literal::typed("IfcText", state.toStdString()));
}

} // namespace

SavedViews::SavedViews(const Workbench& bench, SectionBar& sections)
    : m_bench(bench), m_sections(sections), m_list(new QListWidget),
      m_save(declareAction(bench.window,
                           {"view.save", tr("Save This &View"), Icon::Bookmark, QKeySequence("Ctrl+B"),
                            tr("Keep the camera, the sections and what is shown, in the model")},
                           [this] { save(); })) {
    m_list->setObjectName("savedViews");
    showWhenEmpty(*m_list, tr("Save a view to come back to it later. Double-click its name to change it."));
    QToolButton* remove = iconButton(Icon::Delete, tr("Delete the chosen view"), [this] { removeCurrent(); });
    auto* top = new QHBoxLayout;
    top->addWidget(heading(tr("Saved views")), 1);
    top->addWidget(buttonFor(m_save));
    top->addWidget(remove);
    auto* layout = new QVBoxLayout(this);
    layout->setContentsMargins({});
    layout->addLayout(top);
    layout->addWidget(m_list);

    connect(&bench.session, &Session::opened, this, &SavedViews::list);
    connect(&bench.session, &Session::edited, this, &SavedViews::list);
    // Queued, because renaming lists the views anew, and so deletes the item.
    connect(
        m_list, &QListWidget::itemChanged, this, [this](QListWidgetItem*) { rename(m_list->currentItem()); },
        Qt::QueuedConnection);
    connect(m_list, &QListWidget::currentRowChanged, remove, [remove](int row) { remove->setEnabled(row >= 0); });
    connect(m_list, &QListWidget::itemClicked, this, [this](QListWidgetItem* item) {
        if (!restoreView(m_bench, m_sections, item->data(stateRole).toString()))
            Q_EMIT m_bench.session.notice(Severity::Warning,
                                          tr("This saved view cannot be read. Delete it, and save it again."));
    });
    remove->setEnabled(false);
    list();
}

void SavedViews::list() {
    m_list->clear();
    const Id project = m_bench.session.model() ? projectOf(m_bench.session.document()) : Id::None;
    setNeed(*m_save, project != Id::None ? QString() : tr("Open a model that has a project, in which views are kept."));
    if (project == Id::None) return;
    for (const ifc::PropertySet& set :
         ifc::propertySetsOf(m_bench.session.document(), m_bench.session.document().find(project))) {
        if (set.name != setName) continue;
        for (const ifc::Property& property : set.properties) {
            auto* item = new QListWidgetItem(iconOf(Icon::Bookmark), toQString(property.name));
            item->setData(nameRole, item->text());
            item->setData(stateRole, formatValues(property.values, UnitSystem::Metric));
            item->setFlags(item->flags() | Qt::ItemIsEditable);
            m_list->addItem(item);
        }
    }
}

void SavedViews::save() {
    QString name;
    for (int number = m_list->count() + 1; name.isEmpty() || !m_list->findItems(name, Qt::MatchExactly).isEmpty();
         ++number)
        name = tr("View %1").arg(number);
    m_bench.session.edit(Text("Save view"), [&](ifc::Transaction& edit, const ifc::Document& document) {
        store(edit, document, name, captureView(m_bench, m_sections));
    });
    m_list->setCurrentRow(m_list->count() - 1);
}

void SavedViews::rename(QListWidgetItem* item) {
    if (item == nullptr) return;
    constexpr int longestIdentifier = 255;
    const QString name = item->text().left(longestIdentifier);
    const QString former = item->data(nameRole).toString();
    if (name.trimmed().isEmpty() || m_list->findItems(name, Qt::MatchExactly).size() > 1) {
        Q_EMIT m_bench.session.notice(Severity::Warning, tr("Each view needs a name of its own."));
        return list();
    }
    m_bench.session.edit(Text("Rename view"), [&](ifc::Transaction& edit, const ifc::Document& document) {
        if (name == former) return;
        store(edit, document, name, item->data(stateRole).toString());
        ifc::removeProperty(edit, projectOf(document), setName, former.toStdString());
    });
}

void SavedViews::removeCurrent() {
    const std::string name = m_list->currentItem()->data(nameRole).toString().toStdString();
    m_bench.session.edit(Text("Delete view"), [&](ifc::Transaction& edit, const ifc::Document& document) {
        ifc::removeProperty(edit, projectOf(document), setName, name);
    });
}

} // namespace soffit::ui
