// The schedule: each component with its class, mass and properties, under the totals of what holds it.
#pragma once

#include "ui/steel/live_panel.h"

class QLabel;

namespace soffit::ui {

class RowTable;

class SchedulePanel : public LivePanel {
    Q_OBJECT

public:
    SchedulePanel(const Workbench& bench, const QList<QAction*>& actions);

private:
    [[nodiscard]] Jobs::Work work() override;

    QLabel* m_total;
    RowTable* m_table;
};

} // namespace soffit::ui
