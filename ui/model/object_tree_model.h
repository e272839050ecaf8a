// Objects of the document as rows of a tree: by structure, class or material, or the defects under their hosts.
#pragma once

#include "ui/session/model.h"

#include <QAbstractItemModel>

namespace soffit::ui {

class Display;

class ObjectTreeModel : public QAbstractItemModel {
    Q_OBJECT

public:
    enum class Grouping { Structure, Class, Material, Defects };

    ObjectTreeModel(const Display& display, QObject* parent) : QAbstractItemModel(parent), m_display(display) {}

    /// Keeps the objects whose name, class, material or GlobalId has all the words of `search`, with what holds them.
    /// If there are none, it may be the code of a label.
    void rebuild(ModelPointer model, Grouping grouping, const QString& search);

    /// Id::None for a heading.
    [[nodiscard]] Id objectAt(const QModelIndex& index) const { return m_nodes[index.internalId()].object; }
    /// The row's object, or all those under a heading.
    [[nodiscard]] std::vector<Id> objectsAt(const QModelIndex& index) const;
    /// Invalid if it is not in the tree.
    [[nodiscard]] QModelIndex indexOf(Id object) const;
    [[nodiscard]] std::size_t size() const { return m_nodes.size() - 1; }

    [[nodiscard]] QModelIndex index(int row, int column, const QModelIndex& parent) const override;
    [[nodiscard]] QModelIndex parent(const QModelIndex& child) const override;
    [[nodiscard]] int rowCount(const QModelIndex& parent) const override;
    [[nodiscard]] int columnCount(const QModelIndex&) const override { return 2; }
    [[nodiscard]] QVariant data(const QModelIndex& index, int role) const override;

    /// By structure, rows can be dragged onto another.
    [[nodiscard]] Qt::ItemFlags flags(const QModelIndex& index) const override;
    [[nodiscard]] Qt::DropActions supportedDropActions() const override { return Qt::MoveAction; }
    [[nodiscard]] QStringList mimeTypes() const override { return {"application/x-soffit-objects"}; }
    [[nodiscard]] QMimeData* mimeData(const QModelIndexList& indexes) const override;
    bool dropMimeData(const QMimeData* data, Qt::DropAction action, int row, int column,
                      const QModelIndex& parent) override;

Q_SIGNALS:
    void dropped(const std::vector<soffit::Id>& objects, soffit::Id holder);

private:
    struct Node {
        Id object = Id::None;
        QString heading;
        std::size_t parent = 0;
        int row = 0;
        std::vector<std::size_t> children;
    };

    std::size_t addNode(std::size_t parent, Id object, const QString& heading = {});
    /// Adds it with those of its ancestors that `isListed`, or under `root` if it has none.
    void addWithAncestors(Id object, const std::function<bool(Id)>& isListed, std::size_t root = 0);
    void addGrouped(const std::vector<Id>& objects, const std::function<QString(const ifc::Instance&)>& headingOf);
    void addDefects(const std::vector<Id>& objects);
    [[nodiscard]] std::vector<Id> matching(const QString& search) const;
    [[nodiscard]] QString detailOf(const Node& node) const;
    [[nodiscard]] QVariant iconFor(const Node& node) const;

    const Display& m_display;
    ModelPointer m_model;
    Grouping m_grouping = Grouping::Structure;
    /// The first is the unseen root.
    std::vector<Node> m_nodes = std::vector<Node>(1);
    std::unordered_map<Id, std::size_t> m_nodeOf;
};

} // namespace soffit::ui
