// The names and types that an EXPRESS schema declares: all that Soffit needs of it.
#pragma once

#include <string>
#include <vector>

namespace soffit::schema {

/// The size of a list, set, bag or array.
struct Bounds {
    static constexpr int unlimited = -1;
    int least = 0;
    int most = unlimited;
};

/// `LIST [1:?] OF LIST [3:3] OF IfcLengthMeasure` has two aggregates, outermost first.
struct TypeReference {
    /// An entity, a defined type, or a simple type such as REAL.
    std::string name;
    std::vector<Bounds> aggregates;
};

struct Attribute {
    std::string name;
    TypeReference type;
    bool optional = false;
    /// Computed in this subtype, and so written as `*`.
    bool derived = false;
};

struct EntityDeclaration {
    std::string name;
    std::string supertype;
    bool abstract = false;
    std::vector<Attribute> ownAttributes;
    /// The inherited attributes that this entity derives.
    std::vector<std::string> derives;
};

struct DefinedType {
    enum class Kind { Alias, Enumeration, Select };
    std::string name;
    Kind kind = Kind::Alias;
    /// Of an alias.
    TypeReference base;
    /// An enumeration's values, or a select's types.
    std::vector<std::string> members;
};

struct Declarations {
    std::string name;
    std::vector<DefinedType> types;
    std::vector<EntityDeclaration> entities;
};

} // namespace soffit::schema
