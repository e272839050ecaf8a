// The commands for fabrication data: filling, numbering, tables and labels.
#pragma once

#include "ui/scene/workbench.h"

#include <QObject>

class QAction;
class QMenu;

namespace soffit::ui {

class ViewCommands;

class SteelCommands : public QObject {
    Q_OBJECT

public:
    SteelCommands(const Workbench& bench, ViewCommands& viewCommands);

    void fillMenu(QMenu& menu);
    /// Those that belong beside the schedule, and those that mend what the check finds.
    [[nodiscard]] QList<QAction*> tableActions() const { return {m_import, m_exportSchedule, m_labels}; }
    [[nodiscard]] QList<QAction*> fillingActions() const { return {m_fill, m_number}; }

private:
    void importTable();
    void exportTable(bool asSchedule);
    void writeLabels();
    void findLabel();

    Workbench m_bench;
    ViewCommands& m_viewCommands;
    QAction* m_fill;
    QAction* m_number;
    QAction* m_import;
    QAction* m_exportSchedule;
    QAction* m_exportAll;
    QAction* m_labels;
    QAction* m_find;
};

} // namespace soffit::ui
