// Views of an instance and of its values. They point into the text and decode only what is asked for.
// They stay valid while their Store stays where it is and that instance is not edited.
#pragma once

#include "core/base/problem.h"
#include "core/schema/schema.h"

#include <optional>
#include <span>

namespace soffit::step {

class Store;
class Instance;
class Items;

/// An attribute, or an item of a list. Accessors look through a type wrapper such as IFCREAL(1.), and throw a
/// Refusal that names instance and attribute if the value is of another kind. Those named find… never throw.
class Value {
public:
    enum class Kind { Unset, Derived, Number, String, Binary, Enumeration, Reference, List, Typed, Invalid };

    Value() = default;

    [[nodiscard]] Kind kind() const;
    /// Neither `$` nor `*`, nor absent from this schema.
    [[nodiscard]] bool isSet() const;
    /// Of a Typed value: its type as written, and what it wraps. Other values have no name and wrap themselves.
    [[nodiscard]] std::string_view typeName() const;
    [[nodiscard]] Value unwrapped() const;
    [[nodiscard]] std::string_view written() const;

    /// In the file's units.
    [[nodiscard]] double number() const;
    [[nodiscard]] double numberOr(double whenUnset) const { return isSet() ? number() : whenUnset; }
    [[nodiscard]] std::optional<double> findNumber() const;
    [[nodiscard]] std::int64_t integer() const;
    /// Reads a list of at most as many numbers as fit, and returns their count.
    [[nodiscard]] std::size_t numbers(std::span<double> into) const;
    /// `.U.` counts as unset.
    [[nodiscard]] bool booleanOr(bool whenUnset) const;
    /// These two are empty for any other kind. An enumeration comes in upper case, without its dots.
    [[nodiscard]] std::string text() const;
    [[nodiscard]] std::string enumeration() const;
    [[nodiscard]] std::string bytes() const;

    /// These three also take a list of one reference. The first is Id::None for anything else.
    [[nodiscard]] Id reference() const;
    [[nodiscard]] Instance instance() const;
    /// Null if unset, but still refuses a dangling reference.
    [[nodiscard]] Instance optionalInstance() const;
    /// Null, or left out, unless it refers to an instance that exists.
    [[nodiscard]] Instance findInstance() const;
    [[nodiscard]] std::vector<Instance> findInstances() const;

    /// An unset value has no items, and one that is no list is its own only item.
    [[nodiscard]] Items items() const;

    /// For a value that is not what it should be: `wanted` is such as "a positive length".
    [[nodiscard]] Refusal refusal(const Text& wanted) const;

private:
    friend class Instance;
    friend class Items;
    [[nodiscard]] Value at(const char* position) const;

    const Store* m_store = nullptr;
    const char* m_begin = nullptr;
    /// Of the whole instance: a value's own end is found only when it is needed.
    const char* m_end = nullptr;
    const char* m_attribute = "";
    Id m_owner = Id::None;
};

/// The items of a list, for a range-based loop.
class Items {
public:
    struct End {};

    [[nodiscard]] Items begin() const { return *this; }
    [[nodiscard]] static End end() { return {}; }
    [[nodiscard]] bool empty() const { return m_current.m_begin == nullptr; }
    /// Walks the list.
    [[nodiscard]] std::size_t size() const;

    Value operator*() const { return m_current; }
    Items& operator++();
    bool operator==(End) const { return empty(); }

private:
    friend class Value;
    Value m_current;
    bool m_single = false;
};

/// May be null, and then has no type and only unset attributes.
class Instance {
public:
    Instance() = default;
    /// `arguments` runs from the opening bracket to the end of the statement.
    Instance(const Store& store, Id id, const schema::Entity* entity, std::string_view arguments)
        : m_store(&store), m_entity(entity), m_arguments(arguments), m_id(id) {}

    explicit operator bool() const { return m_store != nullptr; }
    bool operator==(const Instance& other) const { return m_id == other.m_id; }

    [[nodiscard]] Id id() const { return m_id; }
    [[nodiscard]] const Store& store() const { return *m_store; }
    /// Null if the schema does not know the type.
    [[nodiscard]] const schema::Entity* entity() const { return m_entity; }
    /// As the schema spells it, or else as the file does.
    [[nodiscard]] std::string_view typeName() const;
    [[nodiscard]] bool isA(std::string_view type) const { return m_entity != nullptr && m_entity->isA(type); }
    /// Finds the line, so ask only when there is something to report.
    [[nodiscard]] Place place() const;

    /// Unset if this entity has no such attribute, so one reader serves all schemas.
    [[nodiscard]] Value operator[](const char* attribute) const;
    /// All values as one list, whatever the schema says.
    [[nodiscard]] Value arguments() const;

    /// The instances of `type` whose `attribute` refers to this one, directly or in a list; by number.
    [[nodiscard]] std::vector<Instance> referrers(std::string_view type, const char* attribute) const;

private:
    const Store* m_store = nullptr;
    const schema::Entity* m_entity = nullptr;
    std::string_view m_arguments;
    Id m_id = Id::None;
};

} // namespace soffit::step
