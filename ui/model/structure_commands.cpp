#include "ui/model/structure_commands.h"

#include "core/ifc/hierarchy.h"
#include "core/ifc/objects.h"
#include "ui/common/actions.h"
#include "ui/common/chooser.h"
#include "ui/common/wording.h"
#include "ui/model/class_menu.h"
#include "ui/scene/scene_feeder.h"
#include "ui/session/session.h"
#include "ui/session/sized_edit.h"
#include "ui/steel/field_wording.h"
#include "ui/steel/rules_dialog.h"
#include "ui/tools/view_commands.h"

#include <QToolBar>
#include <QToolButton>

namespace soffit::ui {
using ifc::Joining;
using Level = ifc::ObjectClass::Level;
namespace {

/// "Span 3", if there are two.
std::string freeName(const ifc::Document& document, const QString& title) {
    std::set<std::string> taken;
    for (const ifc::Instance& product : document.instancesOf("IfcProduct"))
        taken.insert(ifc::nameOf(product));
    for (int number = 1;; ++number)
        if (std::string name = QString("%1 %2").arg(title, QString::number(number)).toStdString();
            !taken.contains(name))
            return name;
}

} // namespace

StructureCommands::StructureCommands(const Workbench& bench, ViewCommands& viewCommands)
    : m_bench(bench), m_viewCommands(viewCommands) {
    Session& session = bench.session;
    QWidget& window = bench.window;
    const auto isWhole = [](const ifc::ObjectClass& one) {
        return one.level != Level::Part && (one.isBridgeClass() || one.level != Level::Component);
    };
    m_new = new ClassMenu("model.new", tr("&Add"), session, isWhole, &window);
    m_new->setIcon(iconOf(Icon::Add));
    m_group = new ClassMenu("model.group", tr("&Group As"), session, isWhole, &window);
    m_group->setIcon(iconOf(Icon::Group));
    m_assign = createAssignMenu("model.class", session, &window);
    setPurpose(*m_new->menuAction(), tr("Add an empty bridge, part, span or assembly, inside the selected one"));
    setPurpose(*m_group->menuAction(), tr("Put the selection into a new segment, assembly or span"));
    setPurpose(*m_assign->menuAction(), tr("Say what the selected elements are"));
    m_assign->menuAction()->setIconText(tr("Class"));
    m_new->menuAction()->setIconText(tr("Add"));
    m_group->menuAction()->setIconText(tr("Group"));
    m_dissolve = declareAction(
        window,
        {"model.ungroup",
         tr("&Ungroup"),
         Icon::Ungroup,
         {},
         tr("Move what the selection holds up one level, and remove the empty group")},
        [&session] {
            const auto warnings = std::make_shared<Problems>();
            editObjects(
                session, Text("Ungroup"), session.selection().size() * 50,
                [warnings, wholes = session.selection()](ifc::Transaction& edit, const ifc::Document&,
                                                         const Progress&) { *warnings = ifc::dissolve(edit, wholes); },
                [&session, warnings] { sayFirstOf(session, *warnings); });
        });
    m_move = declareAction(window,
                           {"model.move",
                            tr("&Move Into…"),
                            Icon::Move,
                            {},
                            tr("Or drag the selection in the tree. Nothing moves in space")},
                           [this] { chooseHolder(); });
    m_rules = declareAction(window,
                            {"model.rules",
                             tr("Assign Classes by &Rules…"),
                             Icon::Tag,
                             {},
                             tr("By name, classification code or present class, with a preview")},
                            [this] { askForClassRules(m_bench); });
    m_restsOn = declareAction(
        window,
        {"model.restsOn", tr("Rests &On"), Icon::Force, {}, tr("Then click the component that carries the selection")},
        [this] { beginConnecting(Joining::RestsOn); });
    m_connectsTo = declareAction(window,
                                 {"model.connectsTo",
                                  tr("Connects &To"),
                                  Icon::Link,
                                  {},
                                  tr("Then click the component to which the selection is connected")},
                                 [this] { beginConnecting(Joining::ConnectsTo); });
    QMenu& context = viewCommands.contextMenu();
    context.addSeparator();
    context.addActions({m_assign->menuAction(), m_group->menuAction(), m_new->menuAction(), m_move, m_dissolve,
                        m_restsOn, m_connectsTo});

    connect(m_new, &ClassMenu::chosen, this, [this](const ifc::ObjectClass& one) { add(one, false); });
    connect(m_group, &ClassMenu::chosen, this, [this](const ifc::ObjectClass& one) { add(one, true); });
    connect(&viewCommands, &ViewCommands::toolChanged, this, [this](const Overlay* tool) {
        if (tool != this) m_connecting.clear();
    });
    connect(&session, &Session::selectionChanged, this, [this] {
        // A click in the tree or in a table chooses the other component too.
        const std::vector<Id>& selection = m_bench.session.selection();
        if (!m_connecting.empty() && selection.size() == 1)
            QMetaObject::invokeMethod(
                this, [this, other = selection.front()] { finishConnecting(other); }, Qt::QueuedConnection);
        updateActions();
    });
    updateActions();
}

void StructureCommands::fillMenu(QMenu& menu) {
    menu.addActions({m_new->menuAction(), m_group->menuAction(), m_move, m_dissolve});
    menu.addSeparator();
    menu.addActions({m_assign->menuAction(), m_rules});
    menu.addSeparator();
    menu.addActions({m_restsOn, m_connectsTo});
}

void StructureCommands::fillToolBar(QToolBar& bar) {
    for (const QMenu* menu : {m_new, m_group, m_assign}) {
        bar.addAction(menu->menuAction());
        qobject_cast<QToolButton*>(bar.widgetForAction(menu->menuAction()))->setPopupMode(QToolButton::InstantPopup);
    }
    bar.addAction(m_restsOn);
}

void StructureCommands::updateActions() {
    const QString needsModel = m_bench.session.model() ? QString() : tr("Open a model first.");
    for (QAction* action : {m_new->menuAction(), m_rules})
        setNeed(*action, needsModel);
    for (QAction* action : {m_group->menuAction(), m_assign->menuAction(), m_dissolve, m_move, m_restsOn, m_connectsTo})
        setNeed(*action, m_bench.session.selection().empty() ? tr("Select an element first.") : QString());
}

void StructureCommands::add(const ifc::ObjectClass& objectClass, bool isAroundSelection) {
    Session& session = m_bench.session;
    const auto made = std::make_shared<Id>();
    const auto work = [made, isAroundSelection, className = objectClass.name, selection = session.selection(),
                       name = freeName(session.document(), toQString(objectClass.title))](
                          ifc::Transaction& edit, const ifc::Document&, const Progress&) {
        *made = isAroundSelection
                    ? ifc::groupInto(edit, selection, className, name)
                    : ifc::addWhole(edit, className, name, selection.empty() ? Id::None : selection.front());
    };
    editObjects(session, (isAroundSelection ? Text("Group as %1") : Text("Add %1")).arg(objectClass.title),
                isAroundSelection ? session.selection().size() : 1, work, [this, made] {
                    m_bench.session.select({*made});
                    Q_EMIT created();
                });
}

void StructureCommands::move(const std::vector<Id>& objects, Id holder) {
    editObjects(m_bench.session, Text("Move into %1").arg(ifc::labelOf(m_bench.session.document().find(holder))),
                objects.size(), [objects, holder](ifc::Transaction& edit, const ifc::Document&, const Progress&) {
                    ifc::moveInto(edit, objects, holder);
                });
}

void StructureCommands::chooseHolder() {
    const ModelPointer model = m_bench.session.model();
    const std::vector<Id> objects = m_bench.session.selection();
    const ifc::Instance first = model->document.find(objects.front());
    std::vector<Id> holders;
    QStringList names;
    for (const Id id : model->tree.descendantsOf(Id::None)) {
        const ifc::Instance holder = model->document.find(id);
        const bool couldHold = holder.isA("IfcSpatialStructureElement") || holder.isA("IfcProject") ||
                               (holder.isA("IfcElement") && !first.isA("IfcSpatialStructureElement"));
        if (!couldHold || holder.isA("IfcFeatureElement") || model->defects.find(id) != nullptr || holder == first ||
            (holder.isA("IfcProject") && !first.isA("IfcSpatialStructureElement")))
            continue;
        const ifc::Instance above = model->document.find(model->tree.parentOf(id));
        holders.push_back(id);
        names << (above ? tr("%1 (%2, in %3)")
                              .arg(distinctLabelOf(model->document, id), classNameOf(holder), labelOf(above))
                        : labelOf(holder));
    }
    if (const std::optional<int> chosen = chooseFrom(m_bench.window, tr("Move the selection into"), names))
        move(objects, holders[*chosen]);
}

void StructureCommands::beginConnecting(Joining kind) {
    const QString hint =
        kind == Joining::RestsOn
            ? tr("Click the component on which the selection rests, in the view or in the tree. Esc cancels.")
            : tr("Click the component to which the selection is connected, in the view or in the tree. Esc cancels.");
    m_viewCommands.useTool(this, hint);
    m_connecting = m_bench.session.selection();
    m_kind = kind;
}

bool StructureCommands::click(const Vector2& pixel) {
    const std::optional<render::Hit> hit = m_bench.viewport.pick(pixel);
    const Id product = hit ? m_bench.feeder.productOf(hit->part) : Id::None;
    // Later, because it ends the tool that the view is still asking.
    if (product != Id::None)
        QMetaObject::invokeMethod(
            this, [this, product] { finishConnecting(product); }, Qt::QueuedConnection);
    return true;
}

void StructureCommands::finishConnecting(Id other) {
    const std::vector<Id> elements = std::exchange(m_connecting, {});
    if (elements.empty()) return;
    m_viewCommands.useTool(nullptr);
    Session& session = m_bench.session;
    if (const damage::Defect* defect = session.model()->defects.find(other)) other = defect->host;
    session.select(elements);
    if (session.edit(
            m_kind == Joining::RestsOn ? Text("Record a support") : Text("Record a connection"),
            [&](ifc::Transaction& edit, const ifc::Document&) { ifc::connectElements(edit, elements, m_kind, other); }))
        Q_EMIT connected();
}

} // namespace soffit::ui
