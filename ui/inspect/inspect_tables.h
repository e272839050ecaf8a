// Under the 3D view: the table of defects, the elements' quantities by state, and the selected defect's history.
#pragma once

#include "ui/inspect/defect_editor.h"

#include <QTabWidget>

class QCheckBox;

namespace soffit::ui {

class HistoryPanel;
class RowTable;

class InspectTables : public QTabWidget {
    Q_OBJECT
public:
    InspectTables(const Workbench& bench, DefectEditor& editor, QMenu& contextMenu);

protected:
    void showEvent(QShowEvent* event) override;

private:
    /// Only the page that is seen.
    void refresh();
    void listDefects();
    void countQuantities();

    Workbench m_bench;
    RowTable* m_defects;
    RowTable* m_quantities;
    HistoryPanel* m_history;
    QCheckBox* m_withParts;
    Progress m_counting;
};

} // namespace soffit::ui
