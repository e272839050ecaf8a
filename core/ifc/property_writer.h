// Changes the properties of many objects at once, without touching those that share a set or a property with them.
#pragma once

#include "core/ifc/document.h"

#include <unordered_set>

namespace soffit::ifc {

/// Where a property stands, or is to stand.
struct PropertySlot {
    /// An object, or a type.
    Id object = Id::None;
    /// Must outlive the writer.
    std::string_view setName;
    /// The object's own set. Id::None if it is yet to be made.
    Id set = Id::None;
    /// The property that gives way, if any. It may be part of a complex one.
    Id former = Id::None;
};

class PropertyWriter {
public:
    enum class Sets {
        /// Objects with the same values share one set.
        Shared,
        /// Each object gets its own, whose GlobalId follows from the object's and so comes back after a removal.
        Own,
    };

    PropertyWriter(Transaction& edit, Sets sets) : m_edit(edit), m_sets(sets) {}

    /// An IfcPropertySingleValue. Equal ones are one instance.
    [[nodiscard]] Id single(std::string_view name, const Literal& value);
    /// Like `sample`, but for its name and the value of one attribute.
    [[nodiscard]] Id copy(Id sample, std::string_view name, std::string_view attribute, const Literal& value);

    void reserve(std::size_t puts) {
        m_entries.reserve(puts);
        m_made.reserve(puts / 4);
    }
    /// Id::None takes the former one away. A set that is left empty goes too.
    void put(const PropertySlot& slot, Id property) { m_entries.push_back({slot, property}); }
    /// Nothing shows in the sets before this.
    void finish();

private:
    struct Entry {
        PropertySlot slot;
        Id property;
    };
    /// One set as it is to be, and whose it is.
    struct Outcome {
        std::string_view name;
        Id set;
        /// What gives them the set: a relation, or the type itself.
        Id holder;
        std::vector<Id> properties;
        std::vector<Id> objects;
    };

    [[nodiscard]] std::vector<Outcome> plan();
    [[nodiscard]] std::vector<Id> replaced(const Instance& whole, std::span<const Entry> entries, int& visits);
    [[nodiscard]] Id createSet(const Outcome& outcome);
    void attach(const Outcome& outcome, Id set);
    void detach(Id holder, const std::vector<const Outcome*>& leaving);
    void removeUnused();
    [[nodiscard]] std::string globalIdFor(const Outcome& outcome, std::uint64_t salt);

    Transaction& m_edit;
    Sets m_sets;
    Id m_owner = Id::None;
    std::vector<Entry> m_entries;
    std::unordered_map<std::string, Id> m_made;
    std::unordered_set<std::uint64_t> m_globalIds;
    std::string m_key;
    /// Sets and properties that may have lost their last user.
    std::vector<Id> m_leftSets;
    std::vector<Id> m_leftProperties;
};

} // namespace soffit::ifc
