#include "ui/inspect/inspect_tables.h"

#include "core/damage/element_quantities.h"
#include "core/ifc/objects.h"
#include "ui/common/icons.h"
#include "ui/common/row_table.h"
#include "ui/common/widgets.h"
#include "ui/common/wording.h"
#include "ui/inspect/defect_markers.h"
#include "ui/inspect/defect_wording.h"
#include "ui/inspect/history_panel.h"
#include "ui/inspect/timeline.h"
#include "ui/session/colouring.h"
#include "ui/session/display.h"
#include "ui/session/session.h"

#include <QCheckBox>
#include <QHBoxLayout>
#include <QLineEdit>
#include <QMenu>

namespace soffit::ui {
using damage::Condition;
namespace {

constexpr std::array listedMeasurements{"Length", "Width", "Depth", "Area"};
constexpr std::array listedStates{Condition::Good, Condition::Fair, Condition::Poor, Condition::Severe,
                                  Condition::NotRated};

QStringList defectTitles() {
    QStringList titles{InspectTables::tr("Name"), InspectTables::tr("Type"), InspectTables::tr("Component"),
                       InspectTables::tr("Condition"), InspectTables::tr("Change")};
    for (const char* name : listedMeasurements)
        titles << toQString(damage::measurementLabel(name));
    return titles << "S/V/D" << InspectTables::tr("Last seen") << InspectTables::tr("Group")
                  << InspectTables::tr("Action");
}

QStringList quantityTitles() {
    QStringList titles{InspectTables::tr("Component"), InspectTables::tr("Total")};
    for (const Condition state : listedStates)
        titles << toQString(nameOf(state));
    return titles;
}

TableRow rowOf(const Model& model, const damage::Defect& defect, Date date, UnitSystem system) {
    const ifc::Instance product = model.document.find(defect.id);
    const damage::Rating rating = ratingOf(model.document, model.defects, defect, date);
    const damage::Status status = statusOf(model.defects, defect, model.inspectionAsOf(date).date);
    damage::Observation known = defect.history.asOf(date);
    known.measurements = measurementsOf(model.defects, defect, date);
    TableRow row{defect.id,
                 {{labelOf(product)},
                  {typeLabelOf(defect)},
                  {defect.host != Id::None ? labelOf(model.document.find(defect.host)) : QString()},
                  {formatRating(rating), static_cast<int>(rating.condition), toQColor(colourOf(rating.condition))},
                  {toQString(nameOf(status)), static_cast<int>(status), colourOf(status)}}};
    for (const char* name : listedMeasurements) {
        const ifc::Measure* measure = known.find(name);
        row.cells.push_back(measure != nullptr ? TableCell{formatMeasure(*measure, system, 3), measure->value}
                                               : TableCell());
    }
    QStringList groups;
    for (const std::string& group : damage::groupsOf(product))
        groups << toQString(group);
    row.cells.insert(
        row.cells.end(),
        {{formatMarks(known)},
         known.date != undated ? TableCell{formatDate(known.date), known.date.time_since_epoch().count()} : TableCell(),
         {groups.join("; ")},
         {toQString(known.action.value_or(""))}});
    return row;
}

} // namespace

InspectTables::InspectTables(const Workbench& bench, DefectEditor& editor, QMenu& contextMenu)
    : m_bench(bench), m_defects(new RowTable(bench.session, defectTitles())),
      m_quantities(new RowTable(bench.session, quantityTitles())), m_history(new HistoryPanel(bench, editor)),
      m_withParts(new QCheckBox(tr("Parts"))) {
    setObjectName("inspectTables");
    setDocumentMode(true);
    m_defects->setObjectName("defectTable");
    m_quantities->setObjectName("quantityTable");
    addTab(m_defects, tr("Defects"));
    addTab(m_quantities, tr("Quantities by state"));
    addTab(m_history, tr("History"));
    setTabToolTip(1, tr("As in AASHTO's element inspection: each foot or square foot counts once, in the worst state "
                        "that touches it"));
    showWhenEmpty(
        *m_defects,
        tr("No defect is listed. Record one with the tools above the view, or choose Inspect > Import a Table."));
    showWhenEmpty(*m_quantities, tr("Each component that has a defect is listed here."));

    auto* filter = new QLineEdit;
    filter->setObjectName("defectFilter");
    filter->setPlaceholderText(tr("Filter, such as: crack CS3"));
    filter->setClearButtonEnabled(true);
    filter->setMinimumWidth(190);
    m_withParts->setToolTip(tr("List the parts of merged defects too"));
    auto* corner = new QWidget;
    auto* row = new QHBoxLayout(corner);
    row->setContentsMargins(0, 0, 2, 0);
    row->addWidget(m_withParts);
    row->addWidget(filter);
    setCornerWidget(corner);

    for (RowTable* table : {m_defects, m_quantities})
        connect(filter, &QLineEdit::textChanged, table, &RowTable::setFilter);
    m_defects->setContextMenuPolicy(Qt::CustomContextMenu);
    connect(m_defects, &QWidget::customContextMenuRequested, this,
            [this, &contextMenu](const QPoint& at) { contextMenu.popup(m_defects->viewport()->mapToGlobal(at)); });
    connect(m_defects, &RowTable::rowChosen, this, [this](Id defect) { lookAtDefect(m_bench, defect); });
    connect(m_withParts, &QCheckBox::toggled, this, &InspectTables::refresh);
    connect(this, &QTabWidget::currentChanged, this, &InspectTables::refresh);
    connect(&editor.timeline(), &Timeline::changed, this, &InspectTables::refresh);
    connect(&bench.session, &Session::opened, filter, &QLineEdit::clear);
    connect(&bench.session, &Session::unitsChanged, this, &InspectTables::refresh);
    connect(&bench.session, &Session::selectionChanged, this, [this] {
        if (currentWidget() == m_history) refresh();
    });
}

void InspectTables::showEvent(QShowEvent* event) {
    QTabWidget::showEvent(event);
    refresh();
}

void InspectTables::refresh() {
    m_counting.cancel();
    if (!isVisible() || !m_bench.session.model()) return;
    if (currentWidget() == m_defects) listDefects();
    if (currentWidget() == m_quantities) countQuantities();
    if (currentWidget() == m_history) m_history->refresh();
}

void InspectTables::listDefects() {
    const Model& model = *m_bench.session.model();
    const Date date = m_bench.display.viewSettings().date;
    std::vector<TableRow> rows;
    for (const damage::Defect& defect : model.defects.all())
        if ((defect.partOf == Id::None || m_withParts->isChecked()) && model.defects.existsOn(defect, date))
            rows.push_back(rowOf(model, defect, date, m_bench.session.unitSystem()));
    m_defects->setRows(std::move(rows));
}

void InspectTables::countQuantities() {
    m_quantities->setRows({});
    const auto work = [this, model = m_bench.session.model(), date = m_bench.display.viewSettings().date,
                       system = m_bench.session.unitSystem()](const Progress& progress) {
        std::vector<TableRow> rows;
        for (const damage::ElementQuantities& element : damage::quantitiesByState(model->document, date, progress)) {
            const auto cellOf = [&](double value) {
                return TableCell{formatQuantity(value, element.unit, system), value};
            };
            TableRow& row = rows.emplace_back(
                TableRow{element.element,
                         {{labelOf(model->document.find(element.element)), {}, toQColor(colourOf(element.worst))},
                          cellOf(element.total)}});
            for (const Condition state : listedStates)
                row.cells.push_back(cellOf(element.byState.at(state)));
        }
        return [this, rows] { m_quantities->setRows(rows); };
    };
    m_counting = m_bench.session.jobs().start(Text("Counting the quantities"), work);
}

} // namespace soffit::ui
