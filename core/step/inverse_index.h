// Who refers to whom. Each pair of type and attribute is indexed when it is first asked for.
#pragma once

#include "core/step/instance.h"

#include <memory>
#include <shared_mutex>

namespace soffit::step {

/// Any number of threads may ask at once.
class InverseIndex {
public:
    InverseIndex() = default;
    InverseIndex(const InverseIndex& other) { *this = other; }
    InverseIndex& operator=(const InverseIndex& other);

    [[nodiscard]] std::vector<Instance> referrers(const Store& store, Id target, std::string_view type,
                                                  const char* attribute) const;
    /// Drops what an edit to an instance of this entity outdates.
    void forget(const schema::Entity& edited);

private:
    struct Table {
        std::string type;
        std::string attribute;
        /// Target and referrer, sorted.
        std::vector<std::pair<Id, Id>> links;
    };
    [[nodiscard]] const Table& tableFor(const Store& store, std::string_view type, const char* attribute) const;

    mutable std::shared_mutex m_mutex;
    mutable std::vector<std::shared_ptr<const Table>> m_tables;
};

} // namespace soffit::step
