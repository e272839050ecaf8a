#include "ui/model/class_menu.h"

#include "ui/common/class_icons.h"
#include "ui/common/icons.h"
#include "ui/common/wording.h"
#include "ui/session/session.h"
#include "ui/session/sized_edit.h"

namespace soffit::ui {
using Level = ifc::ObjectClass::Level;

ClassMenu::ClassMenu(const char* name, const QString& title, Session& session, Filter filter, QWidget* parent)
    : QMenu(title, parent), m_session(session), m_filter(std::move(filter)) {
    setObjectName(name);
    connect(this, &QMenu::aboutToShow, this, &ClassMenu::fill);
}

void ClassMenu::fill() {
    clear();
    qDeleteAll(findChildren<QMenu*>(QString(), Qt::FindDirectChildrenOnly));
    if (!m_session.model()) return;
    std::vector<ifc::ObjectClass> classes;
    try {
        classes = ifc::Classes(m_session.document().store()).all();
    } catch (const Refusal& refusal) {
        return m_session.refuse(refusal.problems());
    }
    std::erase_if(classes, std::not_fn(m_filter));
    const std::array titles{tr("&Bridge, Part or Span"), tr("&Assembly"), tr("&Component"), tr("&Part"),
                            tr("Plain &IFC")};
    const auto groupOf = [&](const ifc::ObjectClass& one) {
        return one.isBridgeClass() ? static_cast<std::size_t>(one.level) : titles.size() - 1;
    };
    constexpr std::size_t mostInOneList = 12;
    for (std::size_t group = 0; group < titles.size(); ++group) {
        if (std::ranges::count(classes, group, groupOf) == 0) continue;
        QMenu* const menu = classes.size() <= mostInOneList ? (addSeparator(), this) : addMenu(titles.at(group));
        menu->setToolTipsVisible(true);
        for (const ifc::ObjectClass& one : classes) {
            if (groupOf(one) != group) continue;
            QAction* action = menu->addAction(iconOf(one), asMenuText(toQString(one.title)), this,
                                              [this, one] { Q_EMIT chosen(one); });
            action->setObjectName(objectName() + '.' + toQString(one.name));
            action->setToolTip(asToolTip(toQString(one.name)));
        }
    }
}

ClassMenu* createAssignMenu(const char* name, Session& session, QWidget* parent) {
    const auto suits = [&session](const ifc::ObjectClass& one) {
        return std::ranges::any_of(session.selection(), [&](Id id) {
            return session.document().find(id).isA("IfcSpatialStructureElement") == (one.level == Level::Spatial);
        });
    };
    auto* menu = new ClassMenu(name, ClassMenu::tr("Assign a &Class"), session, suits, parent);
    menu->setIcon(iconOf(Icon::Tag));
    QObject::connect(menu, &ClassMenu::chosen, menu, [&session](const ifc::ObjectClass& one) {
        std::vector<ifc::ClassChange> changes;
        changes.reserve(session.selection().size());
        for (const Id object : session.selection())
            changes.push_back({object, one.name});
        editObjects(session, Text("Assign the class %1").arg(one.title), changes.size(),
                    [changes](ifc::Transaction& edit, const ifc::Document&, const Progress&) {
                        ifc::assignClasses(edit, changes);
                    });
    });
    return menu;
}

} // namespace soffit::ui
