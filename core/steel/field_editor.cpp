#include "core/steel/field_editor.h"

#include "core/ifc/objects.h"

#include <algorithm>

namespace soffit::steel {
using Kind = ifc::ValueType::Kind;
using Rule = Definition::Rule;
namespace {

void checkRule(const Definition& definition, const ifc::PropertyValue& value) {
    const auto* measure = std::get_if<ifc::Measure>(&value);
    if (measure == nullptr) return;
    if ((definition.rule == Rule::Positive || definition.rule == Rule::Deflection) && measure->value <= 0)
        throw Refusal({}, Text("%1 must be above zero.").arg(definition.title), Text("Correct the number."));
    if (definition.rule == Rule::Poisson && (measure->value <= -1 || measure->value > 0.5))
        throw Refusal({}, Text("Poisson's ratio lies above -1 and up to 0.5, and not at %1.").arg(measure->value),
                      Text("Correct the number."));
}

bool fits(const ifc::ValueType& type, const ifc::PropertyValue& value) {
    if (const auto* measure = std::get_if<ifc::Measure>(&value))
        return (type.kind == Kind::Number || type.kind == Kind::Whole) && type.unit.symbol == measure->unit;
    if (std::holds_alternative<bool>(value)) return type.kind == Kind::Truth;
    return type.kind == Kind::Text || type.kind == Kind::Date || type.kind == Kind::Choice;
}

} // namespace

FieldEditor::FieldEditor(const ifc::Document& document, ifc::Field field, ifc::ValueType usual)
    : m_document(document), m_field(std::move(field)), m_definition(findDefinition(m_field.set, m_field.name)),
      m_usual(m_definition != nullptr ? ifc::valueTypeNamed(document, m_definition->type) : std::move(usual)) {
    if (m_definition != nullptr) m_field = m_definition->field;
}

ifc::ObjectFields::Found FieldEditor::findIn(const ifc::ObjectFields& object) const {
    if (m_field.set.empty()) return {};
    return m_definition != nullptr ? steel::findIn(object, *m_definition) : object.find(m_field.set, m_field.name);
}

ifc::PropertyValues FieldEditor::valuesIn(const ifc::ObjectFields& object) const {
    if (m_field.set.empty()) return ifc::attributeValueOf(m_document, object.object(), m_field.name);
    const ifc::Property* const property = findIn(object).property;
    return property != nullptr ? property->values : ifc::PropertyValues();
}

ifc::ValueType FieldEditor::typeIn(const ifc::ObjectFields& object) const {
    if (m_field.set.empty()) {
        const schema::Entity& entity = *object.object().entity();
        if (const std::optional<std::size_t> index = entity.indexOf(m_field.name))
            return ifc::valueTypeOf(m_document, m_document.store().schema(), entity.attributes[*index]);
        throw Refusal({}, Text("An %1 has no attribute %2.").arg(entity.name).arg(m_field.name),
                      Text("Leave it empty."));
    }
    const ifc::Property* const property = findIn(object).property;
    if (property == nullptr || ifc::isSoffitsOwn(m_field.set)) return m_usual;
    const ifc::Instance instance = m_document.find(property->id);
    if (m_definition != nullptr && !instance.isA("IfcPhysicalQuantity")) return m_usual;
    const bool isBlank = property->values.empty() && instance.isA("IfcPropertySingleValue");
    return isBlank && !instance["Unit"].isSet() && m_usual.kind != Kind::Fixed && !m_usual.isList &&
                   !m_document.find(m_usual.sample).isA("IfcPhysicalQuantity")
               ? m_usual
               : ifc::valueTypeOf(m_document, instance);
}

std::optional<ifc::Changes::Assignment> FieldEditor::assign(const ifc::ObjectFields& object,
                                                            const ifc::PropertyValues& values) const {
    return assign(object, values, typeIn(object));
}

std::optional<ifc::Changes::Assignment> FieldEditor::assign(const ifc::ObjectFields& object,
                                                            const ifc::PropertyValues& values,
                                                            const ifc::ValueType& type) const {
    const ifc::ObjectFields::Found present = findIn(object);
    if (present.property != nullptr ? !values.empty() && areEqual(present.property->values, values)
                                    : areEqual(m_field.set.empty() ? valuesIn(object) : ifc::PropertyValues(), values))
        return std::nullopt;
    for (const ifc::PropertyValue& value : values) {
        const auto* text = std::get_if<std::string>(&value);
        // The span is not the component's length, so the share is kept as it is and not worked out.
        if (m_definition != nullptr && m_definition->rule == Rule::Deflection && text != nullptr)
            if (const std::optional<double> divisor = spanDivisorIn(*text))
                return ifc::assignmentOf(object, m_field, present, {}, {fmt::format("L/{}", *divisor)});
        if (type.kind != Kind::Fixed && (!fits(type, value) || (values.size() > 1 && !type.isList)))
            throw Refusal({}, Text("%1 holds another kind of value here: an %2.").arg(m_field.name).arg(type.name),
                          Text("Give a value of that kind, or remove the property first."));
        if (m_definition != nullptr) checkRule(*m_definition, value);
    }
    return ifc::assignmentOf(object, m_field, present, type, values);
}

std::optional<Problem> FieldEditor::doubtAbout(const ifc::PropertyValues& values) const {
    static const std::map<std::string, std::pair<double, double>> usual{
        {"Intensity", {1e6, 5e9}}, {"Density", {100, 25'000}},      {"ElasticModulus", {1e6, 1e12}},
        {"Length", {2e-2, 2500}},  {"Width", {3e-3, 200}},          {"Height", {3e-3, 400}},
        {"Thickness", {5e-4, 3}},  {"DesignDeflection", {2e-4, 5}}, {"Camber", {0, 5}}};
    const auto* measure =
        values.empty() || m_definition == nullptr ? nullptr : std::get_if<ifc::Measure>(values.data());
    const auto range = measure != nullptr ? usual.find(m_field.name) : usual.end();
    if (range == usual.end() ||
        (std::abs(measure->value) >= range->second.first && std::abs(measure->value) <= range->second.second))
        return std::nullopt;
    return Problem{
        Severity::Warning,
        {},
        Text("%1 is now %2 %3, which is unusual.").arg(m_definition->title).arg(measure->value).arg(measure->unit),
        Text("Check its unit, and its mark between thousands.")};
}

bool areEqual(const ifc::PropertyValues& one, const ifc::PropertyValues& other) {
    return std::ranges::equal(one, other, [](const ifc::PropertyValue& a, const ifc::PropertyValue& b) {
        if (a.index() != b.index()) return false;
        if (const auto* measure = std::get_if<ifc::Measure>(&a)) {
            const auto& second = std::get<ifc::Measure>(b);
            const bool areWhole = measure->unit.empty() && measure->value == std::round(measure->value);
            return measure->unit == second.unit &&
                   std::abs(measure->value - second.value) <= (areWhole ? 0 : 6e-12 * std::abs(measure->value));
        }
        return a.index() == 0 ? std::get<std::string>(a) == std::get<std::string>(b)
                              : std::get<bool>(a) == std::get<bool>(b);
    });
}

ifc::Changes changeField(const ifc::Document& document, const std::vector<Id>& objects, const ifc::TypedField& field,
                         const ifc::PropertyValues& values, const Progress& progress) {
    const FieldEditor editor(document, field.field, field.type);
    ifc::Changes changes{{editor.field()}};
    if (std::optional<Problem> doubt = editor.doubtAbout(values)) changes.problems.push_back(std::move(*doubt));
    for (double done = 0; const Id id : objects) {
        progress.report(++done / static_cast<double>(objects.size()));
        const ifc::ObjectFields object(document, id);
        try {
            if (std::optional<ifc::Changes::Assignment> assignment = editor.assign(object, values))
                changes.assignments.push_back(std::move(*assignment));
        } catch (const Refusal& refusal) {
            const Problem& cause = refusal.problems().front();
            throw Refusal({{Severity::Error, object.object().place(),
                            Text("'%1': %2").arg(ifc::labelOf(object.object())).arg(cause.what), cause.remedy, id}});
        }
    }
    return changes;
}

} // namespace soffit::steel
