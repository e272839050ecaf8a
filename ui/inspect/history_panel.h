// The selected defect's observations, and a chart of one of its measurements over time.
#pragma once

#include "ui/inspect/defect_editor.h"

#include <QVariant>
#include <QWidget>

class QComboBox;
class QTreeWidget;
namespace QtCharts {
class QChartView;
}

namespace soffit::ui {

class HistoryPanel : public QWidget {
    Q_OBJECT
public:
    HistoryPanel(const Workbench& bench, DefectEditor& editor);

    void refresh();

private:
    void drawChart();

    Workbench m_bench;
    DefectEditor& m_editor;
    QTreeWidget* m_observations;
    QComboBox* m_measurement;
    QtCharts::QChartView* m_chart;
    /// The measurement that the user has picked for the chart.
    QVariant m_chosen;
};

} // namespace soffit::ui
