#include "core/schema/extending.h"

#include "core/base/problem.h"
#include "core/base/strings.h"
#include "core/schema/express_reader.h"

#include <algorithm>
#include <set>

namespace soffit::schema {
namespace {

constexpr int deepestInheritance = 32;
constexpr std::size_t mostAttributes = 200;

template <typename Declaration>
std::map<std::string, const Declaration*> byName(const std::vector<Declaration>& declarations) {
    std::map<std::string, const Declaration*> found;
    for (const Declaration& declaration : declarations)
        found.emplace(upperCase(declaration.name), &declaration);
    return found;
}

template <typename Declaration>
void addMissing(std::vector<Declaration>& base, const std::vector<Declaration>& added) {
    const auto known = byName(base);
    for (const Declaration& declaration : added)
        if (!known.contains(upperCase(declaration.name))) base.push_back(declaration);
}

class Checker {
public:
    Checker(const Declarations& all, const Lines& lines, std::string fileName)
        : m_entities(byName(all.entities)), m_types(byName(all.types)), m_lines(lines),
          m_fileName(std::move(fileName)) {}

    void check(const DefinedType& type) {
        if (type.kind == DefinedType::Kind::Select)
            for (const std::string& member : type.members)
                requireKnown(member, type.name);
        if (type.kind == DefinedType::Kind::Alias) requireKnown(type.base.name, type.name);
        requireFinite(type, type.name, 0);
    }

    void check(const EntityDeclaration& entity) const {
        std::set<std::string> attributes;
        int depth = 0;
        for (const EntityDeclaration* level = &entity; level != nullptr; level = supertypeOf(*level)) {
            if (++depth > deepestInheritance)
                refuse(entity.name, Text("%1 descends from itself, or from more than %2 supertypes.")
                                        .arg(entity.name)
                                        .arg(deepestInheritance));
            for (const Attribute& attribute : level->ownAttributes)
                if (!attributes.insert(upperCase(attribute.name)).second && depth < deepestInheritance / 2)
                    refuse(entity.name + '.' + attribute.name,
                           Text("%1 has the attribute %2 twice, or inherits it.").arg(entity.name).arg(attribute.name));
        }
        if (attributes.size() > mostAttributes)
            refuse(entity.name, Text("%1 has more than %2 attributes.").arg(entity.name).arg(mostAttributes));
        for (const Attribute& attribute : entity.ownAttributes)
            requireKnown(attribute.type.name, entity.name + '.' + attribute.name);
    }

private:
    [[noreturn]] void refuse(const std::string& declared, const Text& what) const {
        auto line = m_lines.find(declared);
        if (line == m_lines.end()) line = m_lines.find(declared.substr(0, declared.find('.')));
        throw Refusal({m_fileName, line != m_lines.end() ? line->second : 0}, what, Text("Correct the EXPRESS text."));
    }

    [[nodiscard]] const EntityDeclaration* supertypeOf(const EntityDeclaration& entity) const {
        if (entity.supertype.empty()) return nullptr;
        const auto found = m_entities.find(upperCase(entity.supertype));
        if (found == m_entities.end())
            refuse(entity.name, Text("The supertype %1 of %2 is declared neither here nor in the model's schema.")
                                    .arg(entity.supertype)
                                    .arg(entity.name));
        return found->second;
    }

    void requireKnown(const std::string& type, const std::string& user) const {
        static const std::set<std::string> simple{"REAL",    "NUMBER",  "INTEGER", "STRING",
                                                  "BOOLEAN", "LOGICAL", "BINARY"};
        const std::string key = upperCase(type);
        if (!simple.contains(key) && !m_types.contains(key) && !m_entities.contains(key))
            refuse(user,
                   Text("The type %1 of %2 is declared neither here nor in the model's schema.").arg(type).arg(user));
    }

    void requireFinite(const DefinedType& type, const std::string& start, int depth) {
        if (type.kind == DefinedType::Kind::Enumeration || m_finite.contains(&type)) return;
        if (depth > deepestInheritance) refuse(start, Text("The type %1 is defined in terms of itself.").arg(start));
        for (const std::string& name :
             type.kind == DefinedType::Kind::Alias ? std::vector{type.base.name} : type.members)
            if (const auto found = m_types.find(upperCase(name)); found != m_types.end())
                requireFinite(*found->second, start, depth + 1);
        m_finite.insert(&type);
    }

    std::map<std::string, const EntityDeclaration*> m_entities;
    std::map<std::string, const DefinedType*> m_types;
    std::set<const DefinedType*> m_finite;
    const Lines& m_lines;
    std::string m_fileName;
};

/// EXPRESS ignores letter case, but the tables hold simple types and enumerations' values in upper case.
void normalise(Declarations& extension) {
    const auto raise = [](std::string& type) {
        for (const char* simple : {"REAL", "NUMBER", "INTEGER", "STRING", "BOOLEAN", "LOGICAL", "BINARY"})
            if (equalsIgnoringCase(type, simple)) type = simple;
    };
    for (DefinedType& type : extension.types) {
        raise(type.base.name);
        if (type.kind == DefinedType::Kind::Enumeration)
            for (std::string& word : type.members)
                word = upperCase(word);
    }
    for (EntityDeclaration& entity : extension.entities)
        for (Attribute& attribute : entity.ownAttributes)
            raise(attribute.type.name);
}

} // namespace

void extend(Declarations& base, const Declarations& extension) {
    addMissing(base.types, extension.types);
    addMissing(base.entities, extension.entities);
}

void extendChecked(Declarations& base, std::string_view text, const std::string& fileName) {
    Lines lines;
    Declarations extension = readExpress(text, fileName, &lines);
    normalise(extension);
    const std::size_t oldTypes = base.types.size();
    const std::size_t oldEntities = base.entities.size();
    extend(base, extension);
    Checker checker(base, lines, fileName);
    for (const DefinedType& type : base.types | std::views::drop(oldTypes))
        checker.check(type);
    for (const EntityDeclaration& entity : base.entities | std::views::drop(oldEntities))
        checker.check(entity);
}

} // namespace soffit::schema
