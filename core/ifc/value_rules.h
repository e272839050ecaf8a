// What a schema allows as the value of an attribute, in a form that is quick to test.
#pragma once

#include "core/step/store.h"

#include <deque>

namespace soffit::ifc {

struct ValueRule {
    enum class Kind { Anything, Real, Integer, String, Binary, Enumeration, Reference, Select, List };
    Kind kind = Kind::Anything;
    /// The type, as the schema spells it.
    std::string name;
    /// An enumeration's values.
    std::vector<std::string> words;
    /// What a reference or a select may refer to, with their subtypes.
    std::vector<const schema::Entity*> entities;
    /// The types that a select may wrap, by name.
    std::map<std::string, const ValueRule*, std::less<>> wrapped;
    /// Of a select: where to look up a type that narrows one of those.
    const schema::Schema* types = nullptr;
    schema::Bounds bounds;
    const ValueRule* item = nullptr;
};

/// The innermost value that breaks a rule.
struct Mismatch {
    step::Value value;
    const ValueRule* rule;
};

class ValueRules {
public:
    explicit ValueRules(const schema::Schema& schema) : m_schema(schema) {}

    /// It lives as long as this object.
    [[nodiscard]] const ValueRule* ruleFor(const schema::TypeReference& type);

private:
    [[nodiscard]] const ValueRule* ruleNamed(const std::string& name);
    void addChoices(ValueRule& select, const schema::DefinedType& type);

    const schema::Schema& m_schema;
    std::deque<ValueRule> m_rules;
    std::map<std::string, const ValueRule*> m_named;
};

/// A reference to an instance of an unknown type passes; one that leads nowhere does not.
[[nodiscard]] std::optional<Mismatch> findMismatch(const step::Value& value, const ValueRule& rule);

/// Such as "a list of 2 to 3 items".
[[nodiscard]] Text describe(const ValueRule& rule);

} // namespace soffit::ifc
