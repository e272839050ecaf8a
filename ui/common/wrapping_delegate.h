// A tree's rows keep the height of one line unless they are told the width.
#pragma once

#include <QStyledItemDelegate>
#include <QTreeView>

namespace soffit::ui {

class WrappingDelegate : public QStyledItemDelegate {
public:
    explicit WrappingDelegate(QTreeView& tree) : QStyledItemDelegate(&tree), m_tree(tree) {}

    [[nodiscard]] QSize sizeHint(const QStyleOptionViewItem& option, const QModelIndex& index) const override {
        int room = m_tree.columnWidth(index.column()) - (index.data(Qt::DecorationRole).isValid() ? 34 : 10);
        for (QModelIndex level = index; index.column() == 0 && level.isValid(); level = level.parent())
            room -= m_tree.indentation();
        return option.fontMetrics.boundingRect({0, 0, std::max(room, 40), 0}, Qt::TextWordWrap, index.data().toString())
                   .size() +
               QSize(0, 6);
    }

private:
    const QTreeView& m_tree;
};

} // namespace soffit::ui
