#include "ui/inspect/tool_options.h"
#include "core/base/unit_sizes.h"

#include "ui/common/actions.h"
#include "ui/common/quantity_field.h"
#include "ui/common/widgets.h"
#include "ui/common/wording.h"
#include "ui/inspect/type_box.h"

#include <QHBoxLayout>
#include <QToolButton>

namespace soffit::ui {
namespace {

double valueIn(const QuantityField* field) {
    if (field == nullptr || field->text().trimmed().isEmpty()) return 0;
    if (const std::optional<double> value = field->value()) return *value;
    throw Refusal({}, Text("'%1' cannot be read as a size.").arg(field->text().toStdString()),
                  Text("Type it with its unit, such as 30 mm."));
}

} // namespace

ToolOptions::ToolOptions(QAction* finish, QAction* cancel) : m_row(new QHBoxLayout(this)) {
    setObjectName("toolOptions");
    // However wide its fields, it must not widen the window.
    setSizePolicy(QSizePolicy::Ignored, QSizePolicy::Fixed);
    m_row->setContentsMargins(8, 2, 4, 2);
    m_row->addStretch(1);
    m_row->addWidget(buttonFor(finish, Qt::ToolButtonTextBesideIcon));
    m_row->addWidget(buttonFor(cancel));
}

void ToolOptions::begin(const QString& title, UnitSystem system) {
    delete m_fields;
    m_type = nullptr;
    m_width = m_depth = m_turn = nullptr;
    m_system = system;
    m_fields = new QWidget;
    (new QHBoxLayout(m_fields))->setContentsMargins({});
    QLabel* label = heading(title);
    label->setWordWrap(false);
    m_fields->layout()->addWidget(label);
    m_row->insertWidget(0, m_fields);
}

void ToolOptions::add(const QString& label, QWidget* field) {
    if (!label.isEmpty()) m_fields->layout()->addWidget(new QLabel(label));
    m_fields->layout()->addWidget(field);
}

void ToolOptions::addType(const ifc::Document& document, const damage::DefectType& type) {
    m_type = new TypeBox;
    m_type->setObjectName("toolType");
    m_type->setToolTip(tr("The type of the new defect"));
    m_type->list(document, type);
    add({}, m_type);
}

QuantityField* ToolOptions::addField(const char* name, const QString& label, std::string_view unit, double value) {
    auto* field = new QuantityField(unit, 0.01, m_system, 4);
    field->setObjectName(name);
    field->setFixedWidth(76);
    field->setValue(value > 0 ? std::optional(value) : std::nullopt);
    add(label, field);
    return field;
}

void ToolOptions::addSizes(const damage::Sketch& sketch) {
    if (const char* name = widthNameOf(sketch.form))
        m_width = addField("toolWidth", toQString(damage::measurementLabel(name)), "m", sketch.width);
    if (const char* name = depthNameOf(sketch.form))
        m_depth = addField("toolDepth", toQString(damage::measurementLabel(name)), "m", sketch.depth);
    if (sketch.form == damage::Form::Crack || sketch.form == damage::Form::Area)
        m_depth->setToolTip(tr("Optional. With it, the defect is cut out of the component."));
}

void ToolOptions::addScanOptions(const Box3& scan, double guess, bool isInPlace) {
    m_scanUnit = new QComboBox;
    m_scanUnit->setToolTip(tr("The unit of the scan, and how long it then is"));
    for (const auto& [symbol, scale] : {std::pair("m", 1.0), {"cm", 0.01}, {"mm", 0.001}, {"in", inch}, {"ft", foot}})
        m_scanUnit->addItem(
            tr("in %1: %2").arg(symbol, formatMeasure({scan.sizes().maxCoeff() * scale, "m"}, m_system, 3)), scale);
    m_scanUnit->setCurrentIndex(m_scanUnit->findData(guess));
    m_scanPlace = new QComboBox;
    m_scanPlace->setToolTip(tr("Where the scan goes: to the point that you click, or where its own coordinates say"));
    m_scanPlace->addItems({tr("At the click"), tr("In place")});
    m_scanPlace->setCurrentIndex(isInPlace ? 1 : 0);
    add({}, m_scanUnit);
    add({}, m_scanPlace);
    m_turn = addField("toolTurn", tr("Turn"), "rad", 0);
    m_turn->setFixedWidth(48);
}

damage::DefectType ToolOptions::type() const {
    return m_type != nullptr ? m_type->type() : damage::DefectType();
}

void ToolOptions::readSizes(damage::Sketch& sketch) const {
    sketch.width = valueIn(m_width);
    sketch.depth = valueIn(m_depth);
}

double ToolOptions::width() const {
    return m_width != nullptr ? m_width->value().value_or(0) : 0;
}

ToolOptions::ScanPlacing ToolOptions::scanPlacing() const {
    return {m_scanUnit->currentData().toDouble(), m_scanPlace->currentIndex() == 1, valueIn(m_turn)};
}

} // namespace soffit::ui
