// Edits the class, the attributes and the properties of all that is selected at once.
#pragma once

#include "ui/properties/field_rows.h"
#include "ui/steel/live_panel.h"

class QToolButton;
class QTreeWidget;
class QTreeWidgetItem;

namespace soffit::ui {

class FieldPanel : public LivePanel {
    Q_OBJECT

public:
    explicit FieldPanel(const Workbench& bench);

private:
    class Delegate;

    [[nodiscard]] Jobs::Work work() override;
    void showRows(std::vector<FieldRow> rows, std::vector<Id> objects);
    void createItems();
    void showValue(std::size_t index);
    void showClass();
    void change(const FieldRow& row, const std::vector<Id>& objects, const ifc::PropertyValues& values);
    void addProperty();
    void removeProperty();
    [[nodiscard]] const FieldRow* rowOf(const QModelIndex& index) const;

    QToolButton* m_class;
    QTreeWidget* m_tree;
    QToolButton* m_add;
    QToolButton* m_remove;
    /// Those whose values are shown, which the selection may already have left.
    std::vector<Id> m_objects;
    std::vector<FieldRow> m_rows;
    std::vector<QTreeWidgetItem*> m_items;
    QSet<QString> m_folded;
};

} // namespace soffit::ui
