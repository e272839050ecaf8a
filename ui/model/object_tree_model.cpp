#include "ui/model/object_tree_model.h"
#include "core/damage/catalogue.h"

#include "core/ifc/materials.h"
#include "core/ifc/objects.h"
#include "core/steel/labels.h"
#include "ui/common/class_icons.h"
#include "ui/common/icons.h"
#include "ui/common/wording.h"
#include "ui/session/display.h"

#include <QGuiApplication>
#include <QMimeData>
#include <QPalette>

namespace soffit::ui {

void ObjectTreeModel::rebuild(ModelPointer model, Grouping grouping, const QString& search) {
    beginResetModel();
    m_model = std::move(model);
    m_grouping = grouping;
    m_nodes.assign(1, {});
    m_nodeOf.clear();
    const std::vector<Id> objects = m_model ? matching(search) : std::vector<Id>();
    if (grouping == Grouping::Class) addGrouped(objects, classNameOf);
    if (grouping == Grouping::Material) addGrouped(objects, materialLabelOf);
    if (grouping == Grouping::Defects) addDefects(objects);
    if (grouping == Grouping::Structure)
        for (const Id object : objects)
            addWithAncestors(object, [](Id) { return true; });
    endResetModel();
}

std::vector<Id> ObjectTreeModel::matching(const QString& search) const {
    std::vector<Id> objects = m_model->tree.descendantsOf(Id::None);
    const QStringList words = search.split(' ', Qt::SkipEmptyParts);
    std::erase_if(objects, [&](Id id) {
        const damage::Defect* defect = m_model->defects.find(id);
        if (id == Id::None || (m_grouping == Grouping::Defects && defect == nullptr)) return true;
        if (words.isEmpty()) return false;
        const ifc::Instance object = m_model->document.find(id);
        QStringList facts{labelOf(object), classNameOf(object), toQString(object.typeName()),
                          toQString(ifc::classOf(object))};
        if (!ifc::materialsOf(object).empty()) facts << materialLabelOf(object);
        if (defect != nullptr) facts << toQString(defect->type);
        if (defect != nullptr && m_grouping == Grouping::Defects)
            facts << toQString(ifc::nameOf(m_model->document.find(defect->host)));
        // These two match only whole, or any short word would be found in them by chance.
        const QStringList codes{toQString(ifc::globalIdOf(object)), QString("#%1").arg(numberOf(id))};
        const QString text = facts.join('\n');
        return std::ranges::any_of(words, [&](const QString& word) {
            return !text.contains(word, Qt::CaseInsensitive) && !codes.contains(word);
        });
    });
    if (objects.empty() && m_grouping != Grouping::Defects)
        return steel::findByCode(m_model->document, search.toStdString());
    return objects;
}

std::size_t ObjectTreeModel::addNode(std::size_t parent, Id object, const QString& heading) {
    const std::size_t node = m_nodes.size();
    m_nodes.push_back({object, heading, parent, static_cast<int>(m_nodes[parent].children.size())});
    m_nodes[parent].children.push_back(node);
    if (object != Id::None) m_nodeOf[object] = node;
    return node;
}

void ObjectTreeModel::addWithAncestors(Id object, const std::function<bool(Id)>& isListed, std::size_t root) {
    std::vector<Id> missing;
    for (; object != Id::None && isListed(object) && !m_nodeOf.contains(object);
         object = m_model->tree.parentOf(object))
        missing.push_back(object);
    std::size_t parent = m_nodeOf.contains(object) ? m_nodeOf[object] : root;
    for (const Id next : missing | std::views::reverse)
        parent = addNode(parent, next);
}

void ObjectTreeModel::addGrouped(const std::vector<Id>& objects,
                                 const std::function<QString(const ifc::Instance&)>& headingOf) {
    std::map<QString, std::vector<Id>> groups;
    for (const Id id : objects) {
        const ifc::Instance object = m_model->document.find(id);
        if (object.isA("IfcProduct") && (m_grouping == Grouping::Class || object["Representation"].isSet()))
            groups[headingOf(object)].push_back(id);
    }
    for (const auto& [heading, members] : groups) {
        const std::size_t group = addNode(0, Id::None, heading);
        for (const Id member : members)
            addNode(group, member);
    }
}

void ObjectTreeModel::addDefects(const std::vector<Id>& objects) {
    std::map<Id, std::vector<Id>> byHost;
    for (const Id defect : objects)
        byHost[m_model->defects.find(defect)->host].push_back(defect);
    for (const auto& [host, defects] : byHost) {
        const std::size_t root = addNode(0, host, host == Id::None ? tr("On no component") : QString());
        for (const Id defect : defects)
            addWithAncestors(
                defect, [this](Id id) { return m_model->defects.find(id) != nullptr; }, root);
    }
}

std::vector<Id> ObjectTreeModel::objectsAt(const QModelIndex& index) const {
    const Node& node = m_nodes[index.internalId()];
    if (node.object != Id::None) return {node.object};
    std::vector<Id> objects;
    objects.reserve(node.children.size());
    for (const std::size_t child : node.children)
        objects.push_back(m_nodes[child].object);
    return objects;
}

QModelIndex ObjectTreeModel::indexOf(Id object) const {
    const auto found = m_nodeOf.find(object);
    return found != m_nodeOf.end() ? createIndex(m_nodes[found->second].row, 0, found->second) : QModelIndex();
}

QModelIndex ObjectTreeModel::index(int row, int column, const QModelIndex& parent) const {
    return hasIndex(row, column, parent) ? createIndex(row, column, m_nodes[parent.internalId()].children[row])
                                         : QModelIndex();
}

QModelIndex ObjectTreeModel::parent(const QModelIndex& child) const {
    const std::size_t node = m_nodes[child.internalId()].parent;
    return node != 0 ? createIndex(m_nodes[node].row, 0, node) : QModelIndex();
}

int ObjectTreeModel::rowCount(const QModelIndex& parent) const {
    return parent.column() > 0 ? 0 : static_cast<int>(m_nodes[parent.internalId()].children.size());
}

QString ObjectTreeModel::detailOf(const Node& node) const {
    if (node.object == Id::None) return QString::number(node.children.size());
    const damage::Defect* defect = m_model->defects.find(node.object);
    if (defect != nullptr)
        return defect->type.empty() ? tr("Defect") : toQString(damage::typeNamed(defect->type).label);
    return m_grouping == Grouping::Class ? QString() : classNameOf(m_model->document.find(node.object));
}

QVariant ObjectTreeModel::iconFor(const Node& node) const {
    const ifc::Instance object = m_model->document.find(node.object);
    if (m_display.visibility().hidden.contains(node.object)) return iconOf(Icon::Hide);
    if (const damage::Defect* defect = m_model->defects.find(node.object)) {
        const Date date = m_display.viewSettings().date;
        if (!m_model->defects.existsOn(*defect, date)) return iconOf(Icon::Defect, Qt::lightGray);
        return iconOf(Icon::Defect,
                      toQColor(m_model->defects.isRepairedOn(*defect, date) ? repairColour : damageColour));
    }
    if (object.isA("IfcProject")) return iconOf(Icon::Bridge);
    if (const QIcon own = object ? iconOfClass(ifc::classOf(object)) : QIcon(); !own.isNull()) return own;
    return iconOf(object["Representation"].isSet() ? Icon::Cube : Icon::Folder);
}

QVariant ObjectTreeModel::data(const QModelIndex& index, int role) const {
    const Node& node = m_nodes[index.internalId()];
    const auto label = [&] {
        return node.object != Id::None ? labelOf(m_model->document.find(node.object)) : node.heading;
    };
    if (role == Qt::DisplayRole) return index.column() == 0 ? label() : detailOf(node);
    if (role == Qt::ToolTipRole) return asToolTip((label() + '\n' + detailOf(node)).trimmed());
    if (role == Qt::DecorationRole && index.column() == 0) return iconFor(node);
    if (role != Qt::ForegroundRole) return {};
    const bool hasShape = node.children.empty() || m_model->document.find(node.object)["Representation"].isSet();
    const damage::Defect* defect = m_model->defects.find(node.object);
    const bool isToCome = defect != nullptr && !m_model->defects.existsOn(*defect, m_display.viewSettings().date);
    if (index.column() == 1 || isToCome || (hasShape && m_display.isHidden(node.object)))
        return QGuiApplication::palette().brush(QPalette::PlaceholderText);
    return {};
}

Qt::ItemFlags ObjectTreeModel::flags(const QModelIndex& index) const {
    const bool canMove =
        index.isValid() && m_grouping == Grouping::Structure && m_model->defects.find(objectAt(index)) == nullptr;
    return QAbstractItemModel::flags(index) |
           (canMove ? Qt::ItemIsDragEnabled | Qt::ItemIsDropEnabled : Qt::ItemFlags());
}

QMimeData* ObjectTreeModel::mimeData(const QModelIndexList& indexes) const {
    QByteArrayList numbers;
    for (const QModelIndex& index : indexes)
        if (index.column() == 0) numbers << QByteArray::number(numberOf(objectAt(index)));
    auto* data = new QMimeData;
    data->setData(mimeTypes().front(), numbers.join(' '));
    return data;
}

bool ObjectTreeModel::dropMimeData(const QMimeData* data, Qt::DropAction, int, int, const QModelIndex& parent) {
    std::vector<Id> objects;
    for (const QByteArray& number : data->data(mimeTypes().front()).split(' '))
        if (m_nodeOf.contains(Id{number.toUInt()})) objects.push_back(Id{number.toUInt()});
    if (!parent.isValid() || objects.empty()) return false;
    // Later, because the edit replaces the rows that the drag is still handling.
    QMetaObject::invokeMethod(
        this, [this, objects, holder = objectAt(parent)] { Q_EMIT dropped(objects, holder); }, Qt::QueuedConnection);
    return true;
}

} // namespace soffit::ui
