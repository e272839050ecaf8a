#include "ui/properties/value_editors.h"

#include "core/base/dates.h"
#include "core/steel/property_sets.h"
#include "ui/common/icons.h"
#include "ui/common/widgets.h"
#include "ui/common/wording.h"
#include "ui/steel/field_wording.h"

#include <QCalendarWidget>
#include <QComboBox>
#include <QCoreApplication>
#include <QHBoxLayout>
#include <QLineEdit>
#include <QMenu>
#include <QWidgetAction>

namespace soffit::ui {
using Kind = ifc::ValueType::Kind;
using Rule = steel::Definition::Rule;
namespace {

constexpr auto wasTouched = "wasTouched";

struct Words {
    Q_DECLARE_TR_FUNCTIONS(ValueEditors)
};

Rule ruleOf(const FieldRow& row) {
    const steel::Definition* const definition = steel::findDefinition(row.typed.field.set, row.typed.field.name);
    return definition != nullptr ? definition->rule : Rule::None;
}

/// That of a number which is typed without one.
DisplayUnit unitOf(const FieldRow& row, UnitSystem system) {
    const auto* measure = row.values.empty() ? nullptr : std::get_if<ifc::Measure>(row.values.data());
    // In a model in millimetres, a new length is in millimetres too.
    const ifc::Unit& unit = row.typed.type.unit;
    const double size = measure != nullptr ? measure->value : unit.symbol == "m" && unit.scale < 0.1 ? unit.scale : 0;
    return displayUnitFor(unit.symbol, sizeForUnitOf(row.typed.field, size), system);
}

QWidget* createChoice(const FieldRow& row, UnitSystem system, QWidget* parent) {
    auto* box = new QComboBox(parent);
    box->addItem(row.typed.type.isRequired ? QString() : Words::tr("(none)"));
    if (row.typed.type.kind == Kind::Truth)
        box->addItems({formatValues({true}, system), formatValues({false}, system)});
    for (const std::string& choice : row.typed.type.choices)
        box->addItem(toQString(choice));
    box->setCurrentIndex(row.values.empty() && !row.differs ? 0 : box->findText(formatValues(row.values, system)));
    QObject::connect(box, qOverload<int>(&QComboBox::activated), box, [box] { box->setProperty(wasTouched, true); });
    return box;
}

void addCalendar(QLineEdit& line) {
    QObject::connect(line.addAction(iconOf(Icon::NewInspection), QLineEdit::TrailingPosition), &QAction::triggered,
                     &line, [&line] {
                         auto* menu = new QMenu(&line);
                         auto* calendar = new QCalendarWidget;
                         calendar->setSelectedDate(QDate::fromString(line.text(), Qt::ISODate));
                         auto* holder = new QWidgetAction(menu);
                         holder->setDefaultWidget(calendar);
                         menu->addAction(holder);
                         QObject::connect(calendar, &QCalendarWidget::clicked, menu, [&line, menu](const QDate& day) {
                             line.setText(day.toString(Qt::ISODate));
                             line.setModified(true);
                             line.setProperty(wasTouched, true);
                             menu->close();
                         });
                         menu->popup(line.mapToGlobal(line.rect().bottomLeft()));
                     });
}

ifc::PropertyValue readOne(const QString& typed, const FieldRow& row, UnitSystem system) {
    const ifc::ValueType& type = row.typed.type;
    const std::string text = typed.toStdString();
    if (ruleOf(row) == Rule::Deflection && steel::spanDivisorIn(text)) return text;
    if (type.kind == Kind::Number || type.kind == Kind::Whole) {
        const DisplayUnit unit = unitOf(row, system);
        if (const std::optional<double> number = parseQuantity(text, type.unit.symbol, unit, hasDecimalComma()))
            return ifc::Measure{*number, type.unit.symbol};
        throw Refusal(
            {}, Text("'%1' cannot be read as %2.").arg(text).arg(titleOf(row.typed.field).toStdString()),
            ruleOf(row) == Rule::Deflection ? Text("Type a length, or a share of the span such as L/600.")
            : unit.symbol.empty()
                ? Text("Type a number, without a mark between thousands.")
                : Text("Type a number without a mark between thousands, in %1 or with another unit of that kind.")
                      .arg(unit.symbol));
    }
    if (type.kind != Kind::Date) return text;
    if (const std::optional<Date> date = parseDate(text)) return isoDate(*date);
    throw Refusal({}, Text("'%1' is no date, or may be two.").arg(text),
                  Text("Write it as year-month-day, such as 2024-03-25."));
}

} // namespace

QWidget* createValueEditor(const FieldRow& row, UnitSystem system, QWidget* parent) {
    const ifc::ValueType& type = row.typed.type;
    if (type.kind == Kind::Truth || (!type.choices.empty() && row.values.size() < 2))
        return createChoice(row, system, parent);
    auto* line = new QLineEdit(formatField(row.typed.field, row.values, system), parent);
    line->setMaxLength(std::numeric_limits<int>::max());
    const QString unit = toQString(unitOf(row, system).symbol);
    if (ruleOf(row) == Rule::Deflection) line->setPlaceholderText(Words::tr("or L/600"));
    if (!unit.isEmpty() && row.values.empty()) {
        // A placeholder would go with the first digit.
        auto* layout = new QHBoxLayout(line);
        layout->setContentsMargins(0, 0, 4, 0);
        layout->addWidget(quietLabel(unit), 0, Qt::AlignRight);
    }
    if (type.kind == Kind::Date || ruleOf(row) == Rule::Day) {
        line->setPlaceholderText(Words::tr("year-month-day"));
        addCalendar(*line);
    }
    QObject::connect(line, &QLineEdit::textEdited, line, [line] { line->setProperty(wasTouched, true); });
    return line;
}

std::optional<ifc::PropertyValues> valuesIn(const QWidget& editor, const FieldRow& row, UnitSystem system) {
    if (!editor.property(wasTouched).toBool()) return std::nullopt;
    ifc::PropertyValues values;
    if (const auto* box = qobject_cast<const QComboBox*>(&editor)) {
        if (box->currentIndex() > 0 && row.typed.type.kind == Kind::Truth)
            values.emplace_back(box->currentIndex() == 1);
        else if (box->currentIndex() > 0)
            values.emplace_back(box->currentText().toStdString());
        return values;
    }
    const QString text = qobject_cast<const QLineEdit*>(&editor)->text();
    for (const QString& item : row.typed.type.isList ? text.split(';') : QStringList{text})
        if (!item.trimmed().isEmpty()) values.push_back(readOne(item.trimmed(), row, system));
    return values;
}

} // namespace soffit::ui
