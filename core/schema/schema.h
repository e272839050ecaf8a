// A schema ready for look-ups: entities know their supertypes and all their attributes, in file order.
#pragma once

#include "core/schema/declarations.h"

#include <optional>
#include <string_view>
#include <unordered_map>

namespace soffit::schema {

struct Entity {
    std::string name;
    const Entity* supertype = nullptr;
    bool abstract = false;
    /// Inherited ones first.
    std::vector<Attribute> attributes;

    /// Whether it is that entity, spelt as in the schema, or one of its subtypes.
    [[nodiscard]] bool isA(std::string_view ancestor) const {
        for (const Entity* entity = this; entity != nullptr; entity = entity->supertype)
            if (entity->name == ancestor) return true;
        return false;
    }

    [[nodiscard]] std::optional<std::size_t> indexOf(std::string_view attribute) const {
        for (std::size_t i = 0; i < attributes.size(); ++i)
            if (attributes[i].name == attribute) return i;
        return std::nullopt;
    }
};

class Schema {
public:
    /// Refuses an unknown or circular supertype.
    explicit Schema(Declarations declarations);
    Schema(const Schema&) = delete;
    Schema& operator=(const Schema&) = delete;

    [[nodiscard]] const std::string& name() const { return m_name; }
    /// Both take any letter case, and give null for an unknown name.
    [[nodiscard]] const Entity* entity(std::string_view name) const;
    [[nodiscard]] const DefinedType* type(std::string_view name) const;

private:
    std::string m_name;
    std::unordered_map<std::string, Entity> m_entities;
    std::unordered_map<std::string, DefinedType> m_types;
};

} // namespace soffit::schema
