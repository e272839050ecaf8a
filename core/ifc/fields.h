// Attributes and properties alike, as things that the user reads and changes for many objects at once.
#pragma once

#include "core/ifc/classes.h"
#include "core/ifc/value_types.h"

namespace soffit::ifc {

/// A property, or an attribute if it has no set.
struct Field {
    std::string set;
    std::string name;

    auto operator<=>(const Field&) const = default;
};

/// The sets in which Soffit's features keep their data. Only those features edit them.
[[nodiscard]] bool isSoffitsOwn(std::string_view set);

/// What one object has. The document must outlive it, unedited.
class ObjectFields {
public:
    ObjectFields() = default;
    ObjectFields(const Document& document, Id object);

    [[nodiscard]] const Instance& object() const { return m_object; }
    [[nodiscard]] const std::vector<PropertySet>& sets() const { return m_sets; }

    struct Found {
        const PropertySet* set = nullptr;
        const Property* property = nullptr;
    };
    /// Its own, or else its type's. Both are null if it has none.
    [[nodiscard]] Found find(std::string_view set, std::string_view name) const;

private:
    Instance m_object;
    std::vector<PropertySet> m_sets;
};

struct TypedField {
    Field field;
    ValueType type;
};

/// Those that hold a text, a number or a choice. In the standard dialect, those of its bridge class are properties.
[[nodiscard]] std::vector<TypedField> attributesOf(const Document& document, const Classes& classes,
                                                   const Instance& object);
[[nodiscard]] PropertyValues attributeValueOf(const Document& document, const Instance& object,
                                              const std::string& name);

/// Changes that have been checked, and are yet to be made.
struct Changes {
    struct Assignment {
        Id object = Id::None;
        /// An index into `fields`.
        std::uint32_t field = 0;
        /// See PropertySlot and ValueType.
        Id set = Id::None;
        Id former = Id::None;
        Id sample = Id::None;
        /// Null takes the value away. Assignments to one field from one sample may share it.
        std::shared_ptr<const Literal> value;
    };

    std::vector<Field> fields;
    std::vector<Assignment> assignments;
    std::vector<ClassChange> classes;
    /// Warnings and notes.
    Problems problems;

    [[nodiscard]] bool empty() const { return assignments.empty() && classes.empty(); }
};

/// The set of that name to which a copy of `sample`, or else a single value, is added. Id::None if it has none.
[[nodiscard]] Id ownSetFor(const ObjectFields& object, const std::string& name, Id sample);

/// `present` is what it replaces. No values take it away. Throws a Refusal with no place if the type forbids them.
[[nodiscard]] Changes::Assignment assignmentOf(const ObjectFields& object, const Field& field,
                                               ObjectFields::Found present, const ValueType& type,
                                               const PropertyValues& values);

/// `edit` is a fresh transaction on the document for which they were worked out.
void applyChanges(Transaction& edit, const Changes& changes, const Progress& progress = {});

} // namespace soffit::ifc
