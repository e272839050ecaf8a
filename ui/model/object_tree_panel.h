// A searchable tree of objects whose selection is the window's.
#pragma once

#include "ui/model/object_tree_model.h"
#include "ui/scene/workbench.h"

#include <QWidget>

class QLabel;
class QLineEdit;
class QMenu;
class QTreeView;

namespace soffit::ui {

class ObjectTreePanel : public QWidget {
    Q_OBJECT

public:
    /// Unless it lists defects, the user can change the grouping.
    ObjectTreePanel(const Workbench& bench, ObjectTreeModel::Grouping grouping, QMenu& contextMenu);

    void focusSearch();

Q_SIGNALS:
    /// The user wants to see the selection.
    void activated();
    void dropped(const std::vector<soffit::Id>& objects, soffit::Id holder);

private:
    void rebuild();
    void rebuildInPlace();
    void showSelection();
    void takeSelection();

    Workbench m_bench;
    ObjectTreeModel::Grouping m_grouping;
    ObjectTreeModel* m_rows;
    QLineEdit* m_search;
    QTreeView* m_tree;
    QLabel* m_hint;
    bool m_isSyncing = false;
};

} // namespace soffit::ui
