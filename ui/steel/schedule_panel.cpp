#include "ui/steel/schedule_panel.h"

#include "core/base/parallel.h"
#include "core/steel/schedule.h"
#include "ui/common/actions.h"
#include "ui/common/row_table.h"
#include "ui/common/widgets.h"
#include "ui/common/wording.h"
#include "ui/session/session.h"
#include "ui/steel/field_wording.h"

#include <QBoxLayout>
#include <QHeaderView>
#include <QLineEdit>
#include <QToolButton>

namespace soffit::ui {
namespace {

QStringList columnTitles() {
    QStringList titles{SchedulePanel::tr("Name"), SchedulePanel::tr("Class"),          SchedulePanel::tr("Count"),
                       SchedulePanel::tr("Mass"), SchedulePanel::tr("About the mass"), SchedulePanel::tr("Part of")};
    for (const steel::Definition& definition : steel::definitions())
        titles << toQString(definition.title);
    return titles;
}

QString formatMass(double mass, UnitSystem system) {
    return formatIn(displayUnitFor("kg", 1, system), mass, 4);
}

TableRow rowOf(const ifc::Document& document, const steel::ScheduleRow& row, int depth, UnitSystem system) {
    const ifc::ObjectFields fields(document, row.object);
    const bool hasMass = row.withoutMass < row.totalCount;
    const bool isWhole = !row.isPiece || row.totalCount > 1;
    QString note = toQString(row.note);
    if (isWhole && row.withoutMass > 0)
        note = (SchedulePanel::tr("Pieces without a mass: %1.").arg(row.withoutMass) + ' ' + note).trimmed();
    const QString mass = hasMass ? formatMass(row.totalMass, system) : QString();
    TableRow result{row.object,
                    {{QString(2 * depth, ' ') + labelOf(fields.object())},
                     {classNameOf(fields.object())},
                     {QString::number(row.totalCount), row.totalCount},
                     {(!hasMass              ? ""
                       : row.withoutMass > 0 ? "> "
                       : isWhole             ? "Σ "
                                             : "") +
                          mass,
                      row.totalMass},
                     {note},
                     {row.whole != Id::None ? labelOf(document.find(row.whole)) : QString()}}};
    for (const steel::Definition& definition : steel::definitions()) {
        const ifc::Property* const property = steel::findIn(fields, definition).property;
        TableCell& cell = result.cells.emplace_back();
        if (property != nullptr) cell.text = formatField(definition.field, property->values, system);
        if (property != nullptr && property->measure() != nullptr) cell.number = property->measure()->value;
    }
    return result;
}

QString totalOf(const std::vector<steel::ScheduleRow>& schedule, UnitSystem system) {
    steel::ScheduleRow all;
    for (const steel::ScheduleRow& row : schedule) {
        if (row.whole != Id::None) continue;
        all.totalCount += row.totalCount;
        all.totalMass += row.totalMass;
        all.withoutMass += row.withoutMass;
        all.withAssumedDensity += row.withAssumedDensity;
    }
    QStringList parts{SchedulePanel::tr("Pieces: %1").arg(all.totalCount)};
    if (all.withoutMass < all.totalCount) parts << formatMeasure({all.totalMass, "kg"}, system, 4);
    if (all.withoutMass > 0) parts << SchedulePanel::tr("%1 without a mass").arg(all.withoutMass);
    if (all.withAssumedDensity > 0)
        parts << SchedulePanel::tr("%1 with the library's density").arg(all.withAssumedDensity);
    return parts.join(", ");
}

} // namespace

SchedulePanel::SchedulePanel(const Workbench& bench, const QList<QAction*>& actions)
    : LivePanel(bench, Text("Weighing the components")), m_total(plainLabel()),
      m_table(new RowTable(bench.session, columnTitles())) {
    m_total->setObjectName("scheduleTotal");
    m_table->setObjectName("schedule");
    showWhenEmpty(*m_table,
                  tr("No component is listed. Clear the filter, or give the elements a class in the Bridge menu."));
    auto* filter = new QLineEdit;
    filter->setPlaceholderText(tr("Filter"));
    filter->setClearButtonEnabled(true);
    filter->setFixedWidth(120);
    connect(filter, &QLineEdit::textChanged, m_table, &RowTable::setFilter);
    connect(&bench.session, &Session::opened, this, [this] { m_table->setRows({}); });
    auto* top = new QHBoxLayout;
    top->addWidget(filter);
    top->addWidget(m_total, 1);
    for (QAction* action : actions)
        top->addWidget(buttonFor(action, Qt::ToolButtonTextBesideIcon));
    auto* layout = new QVBoxLayout(this);
    layout->setContentsMargins(4, 2, 4, 2);
    layout->setSpacing(2);
    layout->addLayout(top);
    layout->addWidget(m_table);
}

Jobs::Work SchedulePanel::work() {
    return [this, model = bench().session.model(), system = bench().session.unitSystem()](const Progress& progress) {
        const std::vector<steel::ScheduleRow> schedule = steel::scheduleOf(model->document, progress);
        std::unordered_map<Id, int> depths{{Id::None, -1}};
        for (const steel::ScheduleRow& row : schedule)
            depths[row.object] = std::min(depths.at(row.whole) + 1, 12);
        const auto rows = std::make_shared<std::vector<TableRow>>(schedule.size());
        parallelFor(schedule.size(), [&](std::size_t i) {
            progress.throwIfCancelled();
            (*rows)[i] = rowOf(model->document, schedule[i], depths.at(schedule[i].object), system);
        });
        return [this, rows, total = totalOf(schedule, system)] {
            m_total->setText(total);
            m_table->setRows(std::move(*rows));
        };
    };
}

} // namespace soffit::ui
