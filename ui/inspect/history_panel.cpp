#include "ui/inspect/history_panel.h"

#include "ui/common/widgets.h"
#include "ui/common/wording.h"
#include "ui/inspect/defect_wording.h"
#include "ui/session/session.h"

#include <QAction>
#include <QComboBox>
#include <QGraphicsLayout>
#include <QHBoxLayout>
#include <QTreeWidget>
#include <QtCharts/QCategoryAxis>
#include <QtCharts/QChartView>
#include <QtCharts/QLineSeries>
#include <QtCharts/QValueAxis>

namespace soffit::ui {
using namespace QtCharts;
namespace {

std::map<Date, ifc::Measure> seriesOf(const Model& model, const damage::Defect& defect, const std::string& name) {
    std::map<Date, ifc::Measure> series;
    for (const damage::Defect* part : model.defects.withParts(defect)) {
        for (const damage::Observation& observation : part->history.observations) {
            const damage::Observation known{.measurements = measurementsOf(model.defects, defect, observation.date)};
            if (observation.date != undated && observation.find(name) != nullptr && known.find(name) != nullptr)
                series[observation.date] = *known.find(name);
        }
    }
    return series;
}

/// The longest series first, and of those one that has changed.
double interestOf(const std::map<Date, ifc::Measure>& series) {
    const bool hasChanged = !series.empty() && series.begin()->second.value != series.rbegin()->second.value;
    return static_cast<double>(series.size()) + (hasChanged ? 0.5 : 0);
}

} // namespace

HistoryPanel::HistoryPanel(const Workbench& bench, DefectEditor& editor)
    : m_bench(bench), m_editor(editor), m_observations(new QTreeWidget), m_measurement(new QComboBox),
      m_chart(new QChartView) {
    m_observations->setObjectName("observations");
    m_observations->setHeaderLabels({tr("Date"), tr("Condition"), tr("Recorded"), tr("Inspector")});
    m_observations->setRootIsDecorated(false);
    showWhenEmpty(*m_observations, tr("Select a defect to see what each inspection recorded of it."));
    auto* remove = new QAction(tr("Delete This Observation"), this);
    m_observations->addAction(remove);
    m_observations->setContextMenuPolicy(Qt::ActionsContextMenu);
    connect(remove, &QAction::triggered, this, [this] {
        if (const QTreeWidgetItem* item = m_observations->currentItem())
            m_editor.record(Text("Delete observation"), [&](damage::Recorder& recorder) {
                recorder.removeObservation(Id{item->data(1, Qt::UserRole).toUInt()},
                                           Date(std::chrono::days(item->data(0, Qt::UserRole).toLongLong())));
            });
    });
    m_measurement->setObjectName("chartedMeasurement");
    m_measurement->setToolTip(tr("The measurement in the chart"));
    connect(m_measurement, qOverload<int>(&QComboBox::activated), this, [this] {
        m_chosen = m_measurement->currentData();
        drawChart();
    });
    m_chart->setRenderHint(QPainter::Antialiasing);
    m_chart->setMinimumHeight(90);
    QChart& chart = *m_chart->chart();
    chart.legend()->hide();
    chart.setMargins({2, 2, 8, 0});
    chart.layout()->setContentsMargins(0, 0, 0, 0);
    chart.setBackgroundRoundness(0);
    auto* right = new QVBoxLayout;
    right->setSpacing(0);
    right->addWidget(m_measurement);
    right->addWidget(m_chart, 1);
    auto* layout = new QHBoxLayout(this);
    layout->setContentsMargins({});
    layout->setSpacing(2);
    layout->addWidget(m_observations, 5);
    layout->addLayout(right, 4);
}

void HistoryPanel::refresh() {
    const Model& model = *m_bench.session.model();
    const damage::Defect* const defect = m_editor.selectedDefect();
    const QVariant charted = m_chosen;
    m_observations->clear();
    m_measurement->clear();
    double mostInterest = 0;
    for (const damage::Defect* part :
         defect != nullptr ? model.defects.withParts(*defect) : std::vector<const damage::Defect*>()) {
        for (const damage::Observation& observation : part->history.observations) {
            const QString recorded = formatObservation(observation, m_bench.session.unitSystem());
            auto* item = new QTreeWidgetItem(
                m_observations, {formatDate(observation.date),
                                 formatRating(ratingOf(model.document, model.defects, *part, observation.date)),
                                 part == defect ? recorded : labelOf(model.document.find(part->id)) + ": " + recorded,
                                 toQString(observation.inspector.value_or(""))});
            item->setToolTip(2, asToolTip(item->text(2)));
            item->setData(0, Qt::UserRole, static_cast<qlonglong>(observation.date.time_since_epoch().count()));
            item->setData(1, Qt::UserRole, numberOf(part->id));
            for (const auto& [name, measure] : observation.measurements) {
                if (m_measurement->findData(toQString(name), Qt::UserRole, Qt::MatchFixedString) >= 0) continue;
                m_measurement->addItem(toQString(damage::measurementLabel(name)), toQString(name));
                const double interest = toQString(name) == charted ? 1e9 : interestOf(seriesOf(model, *defect, name));
                if (interest > mostInterest) m_measurement->setCurrentIndex(m_measurement->count() - 1);
                mostInterest = std::max(mostInterest, interest);
            }
        }
    }
    for (int column = 0; column < 3; ++column)
        m_observations->resizeColumnToContents(column);
    drawChart();
}

void HistoryPanel::drawChart() {
    QChart& chart = *m_chart->chart();
    chart.removeAllSeries();
    for (QAbstractAxis* axis : chart.axes()) {
        chart.removeAxis(axis);
        delete axis;
    }
    if (m_measurement->count() == 0) return;
    const auto values = seriesOf(*m_bench.session.model(), *m_editor.selectedDefect(),
                                 m_measurement->currentData().toString().toStdString());
    if (values.empty()) return;
    double least = 0;
    double most = 0;
    for (const auto& [date, measure] : values) {
        least = std::min(least, measure.value);
        most = std::max(most, measure.value);
    }
    const DisplayUnit unit =
        displayUnitFor(values.rbegin()->second.unit, std::max(most, -least), m_bench.session.unitSystem());
    const auto dayOf = [](Date date) { return static_cast<double>(date.time_since_epoch().count()); };
    auto* line = new QLineSeries;
    auto* dates = new QCategoryAxis;
    const double margin = 0.2 * (dayOf(values.rbegin()->first) - dayOf(values.begin()->first)) + 1;
    dates->setRange(dayOf(values.begin()->first) - margin, dayOf(values.rbegin()->first) + margin);
    dates->setStartValue(dates->min());
    dates->setLabelsPosition(QCategoryAxis::AxisLabelsPositionOnValue);
    for (const auto& [date, measure] : values) {
        line->append(dayOf(date), measure.value / unit.scale);
        dates->append(formatDate(date), dayOf(date));
    }
    line->setPointsVisible();
    line->setPen(QPen(QColor(0x2F74B5), 2.5));
    auto* sizes = new QValueAxis;
    sizes->setRange(1.05 * least / unit.scale, most > least ? 1.05 * most / unit.scale : 1);
    sizes->setTickCount(3);
    sizes->applyNiceNumbers();
    sizes->setLabelFormat("%g");
    sizes->setTitleText(toQString(unit.symbol).toHtmlEscaped());
    chart.setLocalizeNumbers(hasDecimalComma());
    chart.setLocale(numberLocale());
    chart.addSeries(line);
    chart.addAxis(dates, Qt::AlignBottom);
    chart.addAxis(sizes, Qt::AlignLeft);
    line->attachAxis(dates);
    line->attachAxis(sizes);
}

} // namespace soffit::ui
