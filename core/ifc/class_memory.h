// The property sets in which an object remembers its class, and the attributes that its entity has no place for.
#pragma once

#include "core/ifc/property_writer.h"

namespace soffit::ifc {

/// What it has in the extended dialect, what it has in the standard one, and what it had before it changed its class.
constexpr std::string_view extendedClassSet = "Soffit_ExtendedClass";
constexpr std::string_view standardClassSet = "Soffit_StandardClass";
constexpr std::string_view formerClassSet = "Soffit_FormerClass";
constexpr std::string_view classProperty = "Class";

/// One of those sets of one object. It may have none.
struct ClassMemory {
    ClassMemory(const Instance& object, std::string_view name);

    /// Null if there is none.
    [[nodiscard]] Instance find(std::string_view name) const;
    [[nodiscard]] std::string className() const { return find(classProperty)["NominalValue"].text(); }

    std::string_view setName;
    Instance set;
    std::vector<Instance> properties;
};

/// Whether `entity` has an attribute of this name whose value may stand for this one's.
[[nodiscard]] bool hasAttribute(const schema::Entity& entity, const schema::Attribute& attribute);

/// What a required attribute gets while nobody has given it a value, such as NOTDEFINED. Unset if there is none.
[[nodiscard]] Literal placeholderFor(const schema::Schema& schema, const schema::Attribute& attribute);

/// Turns attributes into properties and back. An object is remembered by its GlobalId, a direction by its ratios.
class AttributeKeeper {
public:
    /// `before` is the store as the transaction found it, and `extended` knows the types of both dialects.
    AttributeKeeper(Transaction& edit, const step::Store& before, const schema::Schema& extended,
                    PropertyWriter& writer)
        : m_edit(edit), m_before(before), m_extended(extended), m_writer(writer) {}

    /// Refuses a value that no property can hold.
    [[nodiscard]] Id propertyFor(const Instance& object, const schema::Attribute& attribute, std::string_view name);
    [[nodiscard]] Literal valueFrom(const Instance& property, const schema::Attribute& attribute);

private:
    [[nodiscard]] Literal itemFrom(const Value& item, const schema::Attribute& attribute);
    [[nodiscard]] Id objectWith(const std::string& globalId);

    Transaction& m_edit;
    const step::Store& m_before;
    const schema::Schema& m_extended;
    PropertyWriter& m_writer;
    std::unordered_map<std::string, Id> m_objects;
};

} // namespace soffit::ifc
