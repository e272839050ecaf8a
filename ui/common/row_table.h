// A sortable, filterable table whose rows stand for objects, and whose selection is the window's.
#pragma once

#include "core/base/problem.h"

#include <QTableView>

class QSortFilterProxyModel;

namespace soffit::ui {

class Session;

struct TableCell {
    QString text;
    /// It sorts by this, if there is one, and stands to the right.
    std::optional<double> number;
    /// Of a swatch in front of the text.
    QColor colour;
};

struct TableRow {
    Id object = Id::None;
    std::vector<TableCell> cells;
};

class RowTable : public QTableView {
    Q_OBJECT
public:
    RowTable(Session& session, const QStringList& titles);

    void setRows(std::vector<TableRow> rows);
    /// Leaves the rows that have all these words.
    void setFilter(const QString& words);

Q_SIGNALS:
    /// By the user, with the mouse or the keys.
    void rowChosen(soffit::Id object);

protected:
    void selectionChanged(const QItemSelection& selected, const QItemSelection& deselected) override;

private:
    class Rows;
    class Filter;
    void showSelection();

    Session& m_session;
    Rows* m_rows;
    Filter* m_filter;
    bool m_isSyncing = false;
};

} // namespace soffit::ui
