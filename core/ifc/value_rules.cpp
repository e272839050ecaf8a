#include "core/ifc/value_rules.h"

#include <algorithm>

namespace soffit::ifc {
using step::Value;
namespace {

using Kind = ValueRule::Kind;

ValueRule simpleRule(const std::string& name) {
    if (name == "REAL" || name == "NUMBER") return {Kind::Real, name};
    if (name == "INTEGER") return {Kind::Integer, name};
    if (name == "STRING") return {Kind::String, name};
    if (name == "BINARY") return {Kind::Binary, name};
    if (name == "BOOLEAN") return {Kind::Enumeration, name, {"T", "F"}};
    if (name == "LOGICAL") return {Kind::Enumeration, name, {"T", "F", "U"}};
    return {Kind::Anything, name};
}

bool refersToOneOf(const Value& value, const std::vector<const schema::Entity*>& entities) {
    if (value.kind() != Value::Kind::Reference) return false;
    const step::Instance target = value.findInstance();
    if (!target) return false;
    for (const schema::Entity* entity = target.entity(); entity != nullptr; entity = entity->supertype)
        if (std::ranges::find(entities, entity) != entities.end()) return true;
    // What was edited before a change of dialect has its entity from the other dialect's tables.
    return std::ranges::any_of(
        entities, [&](const schema::Entity* entity) { return target.entity() == nullptr || target.isA(entity->name); });
}

bool isInteger(const Value& value) {
    return value.kind() == Value::Kind::Number && value.findNumber() &&
           value.written().find_first_of(".eE") == std::string_view::npos;
}

std::optional<Mismatch> findInList(const Value& list, const ValueRule& rule) {
    if (list.kind() != Value::Kind::List) return Mismatch{list, &rule};
    std::int64_t count = 0;
    for (const Value item : list.items()) {
        if (auto mismatch = findMismatch(item, *rule.item)) return mismatch;
        ++count;
    }
    const bool tooMany = rule.bounds.most != schema::Bounds::unlimited && count > rule.bounds.most;
    if (tooMany || count < rule.bounds.least) return Mismatch{list, &rule};
    return std::nullopt;
}

std::optional<Mismatch> findInSelect(const Value& value, const ValueRule& rule) {
    if (refersToOneOf(value, rule.entities)) return std::nullopt;
    // An IfcPositiveLengthMeasure may stand for an IfcLengthMeasure.
    for (const schema::DefinedType* type = rule.types->type(value.typeName()); type != nullptr;
         type = type->base.aggregates.empty() ? rule.types->type(type->base.name) : nullptr)
        if (const auto wrapped = rule.wrapped.find(type->name); wrapped != rule.wrapped.end())
            return findMismatch(value.unwrapped(), *wrapped->second);
    return Mismatch{value, &rule};
}

Text describeList(const schema::Bounds& bounds) {
    if (bounds.least == bounds.most) return Text("a list of %1 items").arg(bounds.least);
    if (bounds.most != schema::Bounds::unlimited)
        return Text("a list of %1 to %2 items").arg(bounds.least).arg(bounds.most);
    return bounds.least == 0 ? Text("a list") : Text("a list of %1 or more items").arg(bounds.least);
}

} // namespace

const ValueRule* ValueRules::ruleFor(const schema::TypeReference& type) {
    const ValueRule* rule = ruleNamed(type.name);
    for (const schema::Bounds& bounds : type.aggregates | std::views::reverse)
        rule = &m_rules.emplace_back(ValueRule{.kind = Kind::List, .bounds = bounds, .item = rule});
    return rule;
}

const ValueRule* ValueRules::ruleNamed(const std::string& name) {
    if (const auto known = m_named.find(name); known != m_named.end()) return known->second;
    ValueRule& rule = m_rules.emplace_back(simpleRule(name));
    m_named[name] = &rule;
    if (const schema::Entity* entity = m_schema.entity(name)) {
        rule = {.kind = Kind::Reference, .name = name, .entities = {entity}};
    } else if (const schema::DefinedType* type = m_schema.type(name)) {
        switch (type->kind) {
        case schema::DefinedType::Kind::Alias: rule = *ruleFor(type->base); break;
        case schema::DefinedType::Kind::Enumeration: rule = {Kind::Enumeration, name, type->members}; break;
        case schema::DefinedType::Kind::Select:
            rule.kind = Kind::Select;
            rule.types = &m_schema;
            addChoices(rule, *type);
            break;
        }
    }
    return &rule;
}

void ValueRules::addChoices(ValueRule& select, const schema::DefinedType& type) {
    for (const std::string& member : type.members) {
        const ValueRule* const choice = ruleNamed(member);
        if (choice == &select) continue;
        select.entities.insert(select.entities.end(), choice->entities.begin(), choice->entities.end());
        select.wrapped.insert(choice->wrapped.begin(), choice->wrapped.end());
        if (choice->kind != Kind::Reference && choice->kind != Kind::Select) select.wrapped[member] = choice;
    }
}

std::optional<Mismatch> findMismatch(const Value& value, const ValueRule& rule) {
    bool fits = true;
    switch (rule.kind) {
    case Kind::Anything: break;
    case Kind::Real: fits = value.kind() == Value::Kind::Number && value.findNumber(); break;
    case Kind::Integer: fits = isInteger(value); break;
    case Kind::String: fits = value.kind() == Value::Kind::String; break;
    case Kind::Binary: fits = value.kind() == Value::Kind::Binary; break;
    case Kind::Enumeration:
        fits = value.kind() == Value::Kind::Enumeration && std::ranges::count(rule.words, value.enumeration()) != 0;
        break;
    case Kind::Reference: fits = refersToOneOf(value, rule.entities); break;
    case Kind::Select: return findInSelect(value, rule);
    case Kind::List: return findInList(value, rule);
    }
    return fits ? std::nullopt : std::optional(Mismatch{value, &rule});
}

Text describe(const ValueRule& rule) {
    switch (rule.kind) {
    case Kind::Real: return Text("a finite number");
    case Kind::Integer: return Text("a whole number");
    case Kind::String: return Text("text");
    case Kind::Binary: return Text("binary data");
    case Kind::Enumeration: return Text("one of the values of %1").arg(rule.name);
    case Kind::Reference: return Text("a reference to an %1").arg(rule.name);
    case Kind::Select: return Text("one of the types of %1").arg(rule.name);
    case Kind::List: return describeList(rule.bounds);
    case Kind::Anything: break;
    }
    return Text::verbatim(rule.name);
}

} // namespace soffit::ifc
