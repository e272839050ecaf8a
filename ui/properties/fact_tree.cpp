#include "ui/properties/fact_tree.h"

#include "ui/common/wording.h"

#include <QClipboard>
#include <QGuiApplication>
#include <QHeaderView>
#include <QKeyEvent>

namespace soffit::ui {
namespace {

Id linkOf(const QTreeWidgetItem& item) {
    return Id{item.data(1, Qt::UserRole).toUInt()};
}

} // namespace

FactTree::FactTree() {
    setColumnCount(2);
    setHeaderHidden(true);
    setIndentation(10);
    setMouseTracking(true);
    setSelectionMode(ExtendedSelection);
    connect(this, &QTreeWidget::itemCollapsed, this, [this](QTreeWidgetItem* item) { m_folded.insert(item->text(0)); });
    connect(this, &QTreeWidget::itemExpanded, this, [this](QTreeWidgetItem* item) { m_folded.remove(item->text(0)); });
    connect(this, &QTreeWidget::itemEntered, this, [this](QTreeWidgetItem* item, int column) {
        viewport()->setCursor(column == 1 && linkOf(*item) != Id::None ? Qt::PointingHandCursor : Qt::ArrowCursor);
    });
    connect(this, &QTreeWidget::itemClicked, this, [this](QTreeWidgetItem* item, int column) {
        // Later, because following the link replaces the item that Qt is still handling.
        if (const Id link = linkOf(*item); column == 1 && link != Id::None)
            QMetaObject::invokeMethod(
                this, [this, link] { Q_EMIT linkClicked(link); }, Qt::QueuedConnection);
    });
}

void FactTree::showFacts(const std::vector<FactGroup>& groups) {
    clear();
    viewport()->unsetCursor();
    QFont bold = font();
    bold.setBold(true);
    QFont underlined = font();
    underlined.setUnderline(true);
    for (const FactGroup& group : groups) {
        auto* title = new QTreeWidgetItem(this, {group.title.simplified()});
        title->setFont(0, bold);
        title->setFirstColumnSpanned(true);
        title->setBackground(0, palette().alternateBase());
        for (const Fact& fact : group.facts) {
            auto* row = new QTreeWidgetItem(title, {fact.name.simplified(), fact.value.simplified()});
            for (const int column : {0, 1})
                row->setToolTip(column, asToolTip((fact.name + '\n' + fact.value).trimmed()));
            if (fact.link == Id::None) continue;
            row->setData(1, Qt::UserRole, numberOf(fact.link));
            row->setFont(1, underlined);
            row->setForeground(1, palette().link());
        }
        title->setExpanded(!m_folded.contains(title->text(0)));
    }
}

void FactTree::keyPressEvent(QKeyEvent* event) {
    if (!event->matches(QKeySequence::Copy)) return QTreeWidget::keyPressEvent(event);
    const QList<QTreeWidgetItem*> rows = selectedItems();
    QStringList lines;
    for (const QTreeWidgetItem* row : rows)
        lines << (rows.size() == 1 ? row->text(1) : row->text(0) + '\t' + row->text(1));
    QGuiApplication::clipboard()->setText(lines.join('\n'));
}

void FactTree::resizeEvent(QResizeEvent* event) {
    QTreeWidget::resizeEvent(event);
    header()->resizeSection(0, viewport()->width() * 44 / 100);
}

} // namespace soffit::ui
