#include "ui/inspect/measurement_form.h"

#include "core/base/strings.h"
#include "core/base/table_cells.h"
#include "ui/common/icons.h"
#include "ui/common/quantity_field.h"
#include "ui/common/widgets.h"
#include "ui/common/wording.h"
#include "ui/session/session.h"

#include <QFormLayout>
#include <QInputDialog>
#include <QMenu>
#include <QToolButton>

namespace soffit::ui {

MeasurementForm::MeasurementForm(const Workbench& bench, DefectEditor& editor)
    : m_bench(bench), m_editor(editor), m_form(new QFormLayout) {
    auto* menu = new QMenu(this);
    for (const damage::MeasurementKind& kind : damage::standardMeasurements())
        menu->addAction(toQString(kind.label), this, [this, &kind] { addRow(kind.name, kind.unit); });
    menu->addSeparator();
    menu->addAction(tr("Other…"), this, &MeasurementForm::askForOther);
    QToolButton* add = iconButton(Icon::Add, tr("Add a measurement"), [] {});
    add->setObjectName("addMeasurement");
    add->setText(tr("Measurement"));
    add->setToolButtonStyle(Qt::ToolButtonTextBesideIcon);
    add->setPopupMode(QToolButton::InstantPopup);
    add->setMenu(menu);
    auto* layout = new QVBoxLayout(this);
    layout->setContentsMargins({});
    layout->setSpacing(2);
    m_form->setVerticalSpacing(3);
    layout->addLayout(m_form);
    layout->addWidget(add, 0, Qt::AlignRight);
}

void MeasurementForm::showDefect(const damage::Defect& defect, Date date) {
    const bool isOther = std::exchange(m_defect, defect.id) != defect.id;
    m_date = date;
    if (isOther) m_added.clear();
    const std::optional<damage::Sketch> sketch = sketchOf(m_bench.session.document(), defect);
    const damage::Observation known{.measurements =
                                        damage::measurementsOf(m_bench.session.model()->defects, defect, date)};
    const bool isSum = defect.history.asOf(date).measurements.empty();
    std::list<Row> rows;
    const auto add = [&](const Row& row) {
        if (std::ranges::none_of(rows, [&](const Row& other) { return equalsIgnoringCase(other.name, row.name); }))
            rows.push_back(row);
    };
    for (const char* name :
         {sketch ? widthNameOf(sketch->form) : nullptr, sketch ? depthNameOf(sketch->form) : nullptr})
        if (name != nullptr) add({name, "m"});
    for (const auto& [name, measure] : known.measurements)
        add({name, measure.unit, isSum || (sketch && followsFromShape(sketch->form, name))});
    for (const Row& row : m_added)
        add(row);
    if (std::exchange(m_system, m_bench.session.unitSystem()) != m_bench.session.unitSystem() || rows != m_rows ||
        isOther) {
        for (QuantityField* field : m_fields)
            field->disconnect();
        m_rows = std::move(rows);
        rebuild();
    }
    auto field = m_fields.begin();
    for (const Row& row : m_rows)
        if (QuantityField& one = **field++; !one.hasFocus() || !one.isModified()) one.setValue(known.valueOf(row.name));
}

void MeasurementForm::rebuild() {
    // One of them may be the sender of the signal that led here.
    while (m_form->rowCount() > 0) {
        const QFormLayout::TakeRowResult row = m_form->takeRow(0);
        for (QLayoutItem* item : {row.labelItem, row.fieldItem}) {
            item->widget()->hide();
            item->widget()->setObjectName({});
            item->widget()->deleteLater();
            delete item;
        }
    }
    m_fields.clear();
    const damage::Observation known = m_bench.session.model()->defects.find(m_defect)->history.asOf(m_date);
    for (const Row& row : m_rows) {
        const damage::MeasurementKind* const kind = damage::standardMeasurement(row.name);
        auto* field = m_fields.emplace_back(new QuantityField(
            row.unit, known.valueOf(row.name).value_or(kind != nullptr ? kind->usualSize : 1), m_system, 4));
        field->setObjectName("measure" + toQString(row.name));
        field->setReadOnly(row.followsFromShape);
        field->setFrame(!row.followsFromShape);
        field->setToolTip(row.followsFromShape ? tr("It follows from the shape.")
                                               : tr("Any unit will do. Empty the field if it no longer applies."));
        if (row.followsFromShape) field->setStyleSheet("background: transparent");
        QLabel* label = plainLabel(toQString(damage::measurementLabel(row.name)));
        label->setMinimumWidth(78);
        label->setMaximumWidth(120);
        m_form->addRow(label, field);
        connect(field, &QuantityField::edited, this, [this, row, field] { commit(row, *field); });
    }
}

void MeasurementForm::commit(const Row& row, QuantityField& field) {
    const damage::Defect* const defect =
        m_bench.session.model() ? m_bench.session.model()->defects.find(m_defect) : nullptr;
    if (defect == nullptr) return;
    const std::optional<double> value = field.value();
    const bool isImpossible = value && *value < 0 && damage::standardMeasurement(row.name) != nullptr;
    if (isImpossible || (!value && !field.text().trimmed().isEmpty()))
        m_bench.session.refuse({{.what = Text("'%1' cannot be read as %2.")
                                             .arg(field.text().toStdString())
                                             .arg(damage::measurementLabel(row.name)),
                                 .remedy = Text("Type a number that is not negative, with its unit, such as 30 mm.")}});
    else
        m_editor.measure(m_defect, row.name, value ? std::optional(ifc::Measure{*value, row.unit}) : std::nullopt);
    // It shows what is on record, which a refusal leaves as it was.
    showDefect(*m_bench.session.model()->defects.find(m_defect), m_date);
}

void MeasurementForm::addRow(const std::string& name, const std::string& unit) {
    m_added.push_back({name, unit});
    showDefect(*m_bench.session.model()->defects.find(m_defect), m_date);
    auto field = m_fields.begin();
    for (const Row& row : m_rows)
        if (QuantityField* one = *field++; equalsIgnoringCase(row.name, name)) one->setFocus();
}

void MeasurementForm::askForOther() {
    const QString typed = QInputDialog::getText(this, tr("Add a measurement"),
                                                tr("Its name, and any unit in brackets, such as Cover [mm]:"));
    const QString name = typed.section('[', 0, 0).trimmed();
    const std::optional<WrittenUnit> unit = findUnit(typed.section('[', 1).remove(']').toStdString());
    if (name.isEmpty()) return;
    if (unit && (!unit->siUnit.empty() || unit->scale == 1)) return addRow(name.toStdString(), unit->siUnit);
    m_bench.session.refuse(
        {{.what = Text("'%1' has a unit that Soffit does not know.").arg(typed.toStdString()),
          .remedy = Text("Use mm, cm, m, in, ft, their squares and cubes, or [-] for a pure number.")}});
}

} // namespace soffit::ui
