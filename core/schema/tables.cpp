#include "core/schema/tables.h"

#include <fmt/format.h>

namespace soffit::schema {
namespace {

std::string written(const TypeReference& type) {
    std::string text;
    for (const Bounds& bounds : type.aggregates)
        text += fmt::format("[{}:{}]", bounds.least, bounds.most);
    return text + type.name;
}

std::string_view takeUpTo(char separator, std::string_view& text) {
    const std::string_view part = text.substr(0, text.find(separator));
    text.remove_prefix(std::min(part.size() + 1, text.size()));
    return part;
}

TypeReference readTypeReference(std::string_view text) {
    TypeReference type;
    while (text.starts_with('[')) {
        text.remove_prefix(1);
        const int least = std::stoi(std::string(takeUpTo(':', text)));
        type.aggregates.push_back({least, std::stoi(std::string(takeUpTo(']', text)))});
    }
    type.name = text;
    return type;
}

EntityDeclaration readEntity(std::string_view line, bool abstract) {
    EntityDeclaration entity{.name = std::string(takeUpTo(' ', line)), .abstract = abstract};
    if (const std::string_view supertype = takeUpTo(' ', line); supertype != "-") entity.supertype = supertype;
    while (!line.empty()) {
        std::string_view word = takeUpTo(' ', line);
        if (word.starts_with('*')) {
            entity.derives.emplace_back(word.substr(1));
            continue;
        }
        const std::string name(takeUpTo('=', word));
        const bool optional = word.starts_with('?');
        entity.ownAttributes.push_back({name, readTypeReference(word.substr(optional ? 1 : 0)), optional});
    }
    return entity;
}

DefinedType readType(std::string_view line, DefinedType::Kind kind) {
    DefinedType type{.name = std::string(takeUpTo(' ', line)), .kind = kind};
    if (kind == DefinedType::Kind::Alias) type.base = readTypeReference(takeUpTo(' ', line));
    while (!line.empty())
        type.members.emplace_back(takeUpTo(' ', line));
    return type;
}

} // namespace

std::string writeTables(const Declarations& schema) {
    std::string text = fmt::format("schema {}\n", schema.name);
    for (const DefinedType& type : schema.types) {
        if (type.kind == DefinedType::Kind::Alias)
            text += fmt::format("type {} {}\n", type.name, written(type.base));
        else
            text += fmt::format("{} {} {}\n", type.kind == DefinedType::Kind::Select ? "select" : "enum", type.name,
                                fmt::join(type.members, " "));
    }
    for (const EntityDeclaration& entity : schema.entities) {
        text += fmt::format("{} {} {}", entity.abstract ? "abstract" : "entity", entity.name,
                            entity.supertype.empty() ? "-" : entity.supertype);
        for (const Attribute& attribute : entity.ownAttributes)
            text += fmt::format(" {}={}{}", attribute.name, attribute.optional ? "?" : "", written(attribute.type));
        for (const std::string& name : entity.derives)
            text += " *" + name;
        text += '\n';
    }
    return text;
}

Declarations readTables(std::string_view text) {
    Declarations schema;
    while (!text.empty()) {
        std::string_view line = takeUpTo('\n', text);
        const std::string_view kind = takeUpTo(' ', line);
        if (kind == "schema") schema.name = line;
        if (kind == "type") schema.types.push_back(readType(line, DefinedType::Kind::Alias));
        if (kind == "enum") schema.types.push_back(readType(line, DefinedType::Kind::Enumeration));
        if (kind == "select") schema.types.push_back(readType(line, DefinedType::Kind::Select));
        if (kind == "entity" || kind == "abstract") schema.entities.push_back(readEntity(line, kind == "abstract"));
    }
    return schema;
}

} // namespace soffit::schema
