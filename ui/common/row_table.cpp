#include "ui/common/row_table.h"

#include "ui/common/wording.h"
#include "ui/session/session.h"

#include <QCollator>
#include <QHeaderView>
#include <QScopedValueRollback>
#include <QScrollBar>
#include <QSortFilterProxyModel>

namespace soffit::ui {

class RowTable::Rows : public QAbstractTableModel {
public:
    Rows(QStringList titles, QObject* parent) : QAbstractTableModel(parent), m_titles(std::move(titles)) {}

    void reset(std::vector<TableRow> rows) {
        beginResetModel();
        m_rows = std::move(rows);
        endResetModel();
    }
    [[nodiscard]] const TableRow& at(int row) const { return m_rows[row]; }

    [[nodiscard]] int rowCount(const QModelIndex& parent) const override {
        return parent.isValid() ? 0 : static_cast<int>(m_rows.size());
    }
    [[nodiscard]] int columnCount(const QModelIndex&) const override { return m_titles.size(); }
    [[nodiscard]] QVariant headerData(int section, Qt::Orientation, int role) const override {
        return role == Qt::DisplayRole ? m_titles.value(section) : QVariant();
    }
    [[nodiscard]] QVariant data(const QModelIndex& index, int role) const override {
        const TableCell& cell = m_rows[index.row()].cells[index.column()];
        if (role == Qt::DisplayRole) return cell.text;
        if (role == Qt::ToolTipRole && !cell.text.isEmpty()) return asToolTip(cell.text);
        if (role == Qt::DecorationRole && cell.colour.isValid()) return cell.colour;
        if (role == Qt::TextAlignmentRole && cell.number && !cell.colour.isValid())
            return static_cast<int>(Qt::AlignRight | Qt::AlignVCenter);
        return {};
    }

private:
    QStringList m_titles;
    std::vector<TableRow> m_rows;
};

class RowTable::Filter : public QSortFilterProxyModel {
public:
    explicit Filter(Rows* rows) : QSortFilterProxyModel(rows), m_rows(*rows) {
        setSourceModel(rows);
        m_collator.setNumericMode(true);
    }

    void setWords(const QString& words) {
        m_words = words.split(' ', Qt::SkipEmptyParts);
        invalidateFilter();
    }
    [[nodiscard]] Id objectAt(int row) const { return m_rows.at(mapToSource(index(row, 0)).row()).object; }

protected:
    [[nodiscard]] bool filterAcceptsRow(int row, const QModelIndex&) const override {
        return std::ranges::all_of(m_words, [&](const QString& word) {
            return std::ranges::any_of(m_rows.at(row).cells, [&](const TableCell& cell) {
                return cell.text.contains(word, Qt::CaseInsensitive);
            });
        });
    }
    [[nodiscard]] bool lessThan(const QModelIndex& left, const QModelIndex& right) const override {
        const TableCell& one = m_rows.at(left.row()).cells[left.column()];
        const TableCell& other = m_rows.at(right.row()).cells[right.column()];
        return one.number || other.number ? one.number < other.number : m_collator.compare(one.text, other.text) < 0;
    }

private:
    const Rows& m_rows;
    QStringList m_words;
    QCollator m_collator;
};

RowTable::RowTable(Session& session, const QStringList& titles)
    : m_session(session), m_rows(new Rows(titles, this)), m_filter(new Filter(m_rows)) {
    setModel(m_filter);
    setSelectionBehavior(SelectRows);
    setAlternatingRowColors(true);
    setShowGrid(false);
    setWordWrap(false);
    setIconSize({10, 10});
    setHorizontalScrollMode(ScrollPerPixel);
    verticalHeader()->hide();
    verticalHeader()->setMinimumSectionSize(1);
    verticalHeader()->setDefaultSectionSize(fontMetrics().height() + 5);
    horizontalHeader()->setHighlightSections(false);
    horizontalHeader()->setStretchLastSection(true);
    horizontalHeader()->setMaximumSectionSize(220);
    horizontalHeader()->setResizeContentsPrecision(100);
    horizontalHeader()->setSortIndicator(-1, Qt::AscendingOrder);
    setSortingEnabled(true);
    connect(&session, &Session::selectionChanged, this, &RowTable::showSelection);
}

void RowTable::setRows(std::vector<TableRow> rows) {
    const int scrolled = verticalScrollBar()->value();
    {
        const QScopedValueRollback syncing(m_isSyncing, true);
        m_rows->reset(std::move(rows));
    }
    resizeColumnsToContents();
    verticalScrollBar()->setValue(scrolled);
    showSelection();
}

void RowTable::setFilter(const QString& words) {
    {
        const QScopedValueRollback syncing(m_isSyncing, true);
        m_filter->setWords(words);
    }
    showSelection();
}

void RowTable::showSelection() {
    if (m_isSyncing) return;
    const QScopedValueRollback syncing(m_isSyncing, true);
    const std::set<Id> selection(m_session.selection().begin(), m_session.selection().end());
    QItemSelection rows;
    for (int row = 0; row < m_filter->rowCount(); ++row)
        if (selection.contains(m_filter->objectAt(row))) rows.select(m_filter->index(row, 0), m_filter->index(row, 0));
    selectionModel()->select(rows, QItemSelectionModel::ClearAndSelect | QItemSelectionModel::Rows);
    if (!rows.isEmpty()) selectionModel()->setCurrentIndex(rows.back().topLeft(), QItemSelectionModel::NoUpdate);
}

void RowTable::selectionChanged(const QItemSelection& selected, const QItemSelection& deselected) {
    QTableView::selectionChanged(selected, deselected);
    if (m_isSyncing) return;
    const QScopedValueRollback syncing(m_isSyncing, true);
    std::vector<Id> objects;
    for (const QModelIndex& row : selectionModel()->selectedRows())
        objects.push_back(m_filter->objectAt(row.row()));
    m_session.select(objects);
    if (objects.size() == 1) Q_EMIT rowChosen(objects.front());
}

} // namespace soffit::ui
