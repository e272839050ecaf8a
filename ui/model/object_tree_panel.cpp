#include "ui/model/object_tree_panel.h"

#include "ui/common/icons.h"
#include "ui/common/widgets.h"
#include "ui/session/display.h"
#include "ui/session/session.h"

#include <QBoxLayout>
#include <QComboBox>
#include <QHeaderView>
#include <QLineEdit>
#include <QMenu>
#include <QScopedValueRollback>
#include <QScrollBar>
#include <QTimer>
#include <QTreeView>

#include <deque>

namespace soffit::ui {
using Grouping = ObjectTreeModel::Grouping;
namespace {

QTreeView* createTree(ObjectTreeModel& rows) {
    auto* tree = new QTreeView;
    tree->setModel(&rows);
    tree->setHeaderHidden(true);
    tree->setUniformRowHeights(true);
    tree->setIndentation(12);
    tree->setExpandsOnDoubleClick(false);
    tree->setSelectionMode(QAbstractItemView::ExtendedSelection);
    tree->setDragDropMode(QAbstractItemView::InternalMove);
    tree->setAutoExpandDelay(700);
    tree->setContextMenuPolicy(Qt::CustomContextMenu);
    tree->header()->setStretchLastSection(false);
    tree->header()->setSectionResizeMode(0, QHeaderView::Stretch);
    tree->header()->resizeSection(1, 92);
    // Names mostly differ in their numbers, at the end.
    tree->setTextElideMode(Qt::ElideMiddle);
    return tree;
}

/// Level by level, for as long as the rows stay few enough to take in.
void expandFirstLevels(QTreeView& tree, int mostRows) {
    const QAbstractItemModel& rows = *tree.model();
    std::deque<QModelIndex> waiting{QModelIndex()};
    for (int shown = 0; !waiting.empty(); waiting.pop_front()) {
        const QModelIndex parent = waiting.front();
        const int count = rows.rowCount(parent);
        if (parent.isValid() && shown + count > mostRows && shown > 4) continue;
        shown += count;
        tree.expand(parent);
        for (int row = 0; row < std::min(count, mostRows); ++row)
            waiting.push_back(rows.index(row, 0, parent));
    }
}

} // namespace

ObjectTreePanel::ObjectTreePanel(const Workbench& bench, Grouping grouping, QMenu& contextMenu)
    : m_bench(bench), m_grouping(grouping), m_rows(new ObjectTreeModel(bench.display, this)), m_search(new QLineEdit),
      m_tree(createTree(*m_rows)), m_hint(showWhenEmpty(*m_tree, {})) {
    m_tree->setObjectName(grouping == Grouping::Defects ? "defectTree" : "elementTree");
    m_search->setPlaceholderText(tr("Search"));
    m_search->setToolTip(tr("Words of a name, a class or a material, or a whole GlobalId or code of a label"));
    m_search->setClearButtonEnabled(true);
    m_search->addAction(iconOf(Icon::Search), QLineEdit::LeadingPosition);
    auto* top = new QHBoxLayout;
    top->addWidget(m_search, 1);
    if (grouping != Grouping::Defects) {
        auto* groupings = new QComboBox;
        groupings->setObjectName("grouping");
        groupings->addItems({tr("By structure"), tr("By class"), tr("By material")});
        top->addWidget(groupings);
        connect(groupings, qOverload<int>(&QComboBox::currentIndexChanged), this, [this](int index) {
            m_grouping = static_cast<Grouping>(index);
            rebuild();
        });
    }
    auto* layout = new QVBoxLayout(this);
    layout->setContentsMargins(4, 4, 4, 4);
    layout->addLayout(top);
    layout->addWidget(m_tree);

    auto* typingPause = new QTimer(this);
    typingPause->setSingleShot(true);
    typingPause->setInterval(150);
    connect(m_search, &QLineEdit::textChanged, typingPause, qOverload<>(&QTimer::start));
    connect(typingPause, &QTimer::timeout, this, &ObjectTreePanel::rebuild);
    connect(&bench.session, &Session::opened, this, [this, typingPause] {
        m_search->clear();
        typingPause->stop();
        rebuild();
    });
    connect(&bench.session, &Session::edited, this, &ObjectTreePanel::rebuildInPlace);
    connect(&bench.session, &Session::selectionChanged, this, &ObjectTreePanel::showSelection);
    for (const auto signal : {&Display::visibilityChanged, &Display::viewChanged})
        connect(&bench.display, signal, m_tree->viewport(), qOverload<>(&QWidget::update));
    connect(m_rows, &ObjectTreeModel::dropped, this, &ObjectTreePanel::dropped);
    connect(m_tree->selectionModel(), &QItemSelectionModel::selectionChanged, this, &ObjectTreePanel::takeSelection);
    connect(m_tree, grouping == Grouping::Defects ? &QTreeView::clicked : &QTreeView::doubleClicked, this,
            &ObjectTreePanel::activated);
    connect(m_tree, &QWidget::customContextMenuRequested, this,
            [this, &contextMenu](const QPoint& at) { contextMenu.popup(m_tree->viewport()->mapToGlobal(at)); });
}

void ObjectTreePanel::focusSearch() {
    m_search->setFocus();
    m_search->selectAll();
}

void ObjectTreePanel::rebuild() {
    const bool isSearching = !m_search->text().trimmed().isEmpty();
    m_rows->rebuild(m_bench.session.model(), m_grouping, m_search->text());
    m_hint->setText(isSearching ? tr("Nothing has all these words.")
                    : m_grouping == Grouping::Defects
                        ? tr("This model records no defects. Choose a tool above the view, and click on the model.")
                        : tr("This model has no elements."));
    constexpr int screenful = 36;
    constexpr int mostResults = 3000;
    if (isSearching || m_grouping == Grouping::Defects)
        expandFirstLevels(*m_tree, mostResults);
    else if (m_grouping == Grouping::Structure)
        expandFirstLevels(*m_tree, screenful);
    showSelection();
}

void ObjectTreePanel::rebuildInPlace() {
    std::vector<Id> expanded;
    for (QModelIndex row = m_rows->index(0, 0, {}); row.isValid(); row = m_tree->indexBelow(row))
        if (m_tree->isExpanded(row)) expanded.push_back(m_rows->objectAt(row));
    const int scrolled = m_tree->verticalScrollBar()->value();
    rebuild();
    for (const Id object : expanded)
        m_tree->expand(m_rows->indexOf(object));
    m_tree->verticalScrollBar()->setValue(scrolled);
}

void ObjectTreePanel::showSelection() {
    if (m_isSyncing) return;
    const QScopedValueRollback syncing(m_isSyncing, true);
    QItemSelection rows;
    for (const Id object : m_bench.session.selection())
        if (const QModelIndex row = m_rows->indexOf(object); row.isValid()) rows.select(row, row.siblingAtColumn(1));
    m_tree->selectionModel()->select(rows, QItemSelectionModel::ClearAndSelect);
    if (rows.isEmpty()) return;
    m_tree->selectionModel()->setCurrentIndex(rows.back().topLeft(), QItemSelectionModel::NoUpdate);
    m_tree->scrollTo(rows.back().topLeft());
}

void ObjectTreePanel::takeSelection() {
    if (m_isSyncing) return;
    const QScopedValueRollback syncing(m_isSyncing, true);
    std::vector<Id> objects;
    std::unordered_set<Id> seen;
    for (const QModelIndex& row : m_tree->selectionModel()->selection().indexes())
        for (const Id object : m_rows->objectsAt(row))
            if (seen.insert(object).second) objects.push_back(object);
    m_bench.session.select(std::move(objects));
}

} // namespace soffit::ui
