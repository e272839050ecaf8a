#include "ui/steel/field_wording.h"

#include "core/ifc/class_memory.h"
#include "core/steel/property_sets.h"
#include "ui/common/wording.h"

#include <QCoreApplication>

namespace soffit::ui {
namespace {

struct Words {
    Q_DECLARE_TR_FUNCTIONS(FieldWording)
};

} // namespace

QString titleOf(const ifc::Field& field) {
    if (const steel::Definition* definition = steel::findDefinition(field.set, field.name))
        return toQString(definition->title);
    if (!field.set.empty() && field.set != ifc::extendedClassSet) return toQString(field.name);
    const std::map<std::string, QString> titles{
        {"Name", Words::tr("Name")},
        {"Description", Words::tr("Description")},
        {"ObjectType", Words::tr("Object type")},
        {"Tag", Words::tr("Tag")},
        {"LongName", Words::tr("Long name")},
        {"CompositionType", Words::tr("Composition")},
        {"FunctionType", Words::tr("Function")},
        {"Continuity", Words::tr("Continuity")},
        {"PredefinedType", field.set.empty() ? Words::tr("Predefined type") : Words::tr("Kind")}};
    const auto found = titles.find(field.name);
    return found != titles.end() ? found->second : toQString(field.name);
}

QString titleOfSet(const std::string& set) {
    if (set.empty() || set == ifc::extendedClassSet) return Words::tr("Attributes");
    const Text title = steel::titleOfSet(set);
    return title.empty() ? toQString(set) : toQString(title);
}

QString fullTitleOf(const ifc::Field& field) {
    return field.set.empty() ? titleOf(field) : titleOfSet(field.set) + " › " + titleOf(field);
}

QString distinctLabelOf(const ifc::Document& document, Id object) {
    const ifc::ObjectFields fields(document, object);
    QString label = labelOf(fields.object());
    for (const char* name : {"UniqueCoding", "PieceMark"})
        if (const std::string mark = steel::textIn(fields, steel::definitionOf(name)); !mark.empty())
            return label + " · " + toQString(mark).simplified();
    const QString number = QString(" #%1").arg(numberOf(object));
    return label.endsWith(number) ? label : label + number;
}

double sizeForUnitOf(const ifc::Field& field, double value) {
    const steel::Definition* const definition = steel::findDefinition(field.set, field.name);
    return definition != nullptr && definition->usualSize > 0 ? definition->usualSize : value;
}

QString formatField(const ifc::Field& field, const ifc::PropertyValues& values, UnitSystem system) {
    const auto* measure = values.size() == 1 ? std::get_if<ifc::Measure>(values.data()) : nullptr;
    if (measure == nullptr || measure->unit.empty()) return formatValues(values, system);
    return formatIn(displayUnitFor(measure->unit, sizeForUnitOf(field, measure->value), system), measure->value, 7);
}

} // namespace soffit::ui
