#include "core/schema/schema.h"

#include "core/base/problem.h"
#include "core/base/strings.h"

#include <algorithm>

namespace soffit::schema {
namespace {

Entity resolved(const EntityDeclaration& declared, const Entity* supertype) {
    Entity entity{declared.name, supertype, declared.abstract};
    if (supertype != nullptr) entity.attributes = supertype->attributes;
    for (const std::string& name : declared.derives)
        if (const auto index = entity.indexOf(name)) entity.attributes[*index].derived = true;
    entity.attributes.insert(entity.attributes.end(), declared.ownAttributes.begin(), declared.ownAttributes.end());
    return entity;
}

} // namespace

Schema::Schema(Declarations declarations) : m_name(std::move(declarations.name)) {
    for (DefinedType& declared : declarations.types) {
        const std::string key = upperCase(declared.name);
        m_types.emplace(key, std::move(declared));
    }
    std::vector<EntityDeclaration>& waiting = declarations.entities;
    while (!waiting.empty()) {
        const std::size_t added = std::erase_if(waiting, [&](const EntityDeclaration& declared) {
            const Entity* supertype = entity(declared.supertype);
            if (supertype == nullptr && !declared.supertype.empty()) return false;
            m_entities.emplace(upperCase(declared.name), resolved(declared, supertype));
            return true;
        });
        if (added == 0)
            throw Refusal({m_name},
                          Text("The supertype %1 of %2 is unknown, or descends from it.")
                              .arg(waiting.front().supertype)
                              .arg(waiting.front().name),
                          Text("Correct the EXPRESS text."));
    }
}

const Entity* Schema::entity(std::string_view name) const {
    const auto found = m_entities.find(upperCase(name));
    return found == m_entities.end() ? nullptr : &found->second;
}

const DefinedType* Schema::type(std::string_view name) const {
    const auto found = m_types.find(upperCase(name));
    return found == m_types.end() ? nullptr : &found->second;
}

} // namespace soffit::schema
