#include "core/step/inverse_index.h"

#include "core/step/store.h"

#include <algorithm>
#include <mutex>

namespace soffit::step {

InverseIndex& InverseIndex::operator=(const InverseIndex& other) {
    if (this == &other) return *this;
    const std::shared_lock lock(other.m_mutex);
    m_tables = other.m_tables;
    return *this;
}

const InverseIndex::Table& InverseIndex::tableFor(const Store& store, std::string_view type,
                                                  const char* attribute) const {
    const auto known = [&]() -> const Table* {
        for (const auto& table : m_tables)
            if (table->type == type && table->attribute == attribute) return table.get();
        return nullptr;
    };
    if (const std::shared_lock lock(m_mutex); const Table* table = known()) return *table;
    const std::unique_lock lock(m_mutex);
    if (const Table* table = known()) return *table;

    Table table{std::string(type), attribute};
    for (const Instance& referrer : store.instancesOf(type))
        for (const Value item : referrer[attribute].items())
            if (const Id target = item.reference(); target != Id::None) table.links.emplace_back(target, referrer.id());
    std::sort(table.links.begin(), table.links.end());
    table.links.erase(std::unique(table.links.begin(), table.links.end()), table.links.end());
    return *m_tables.emplace_back(std::make_shared<const Table>(std::move(table)));
}

std::vector<Instance> InverseIndex::referrers(const Store& store, Id target, std::string_view type,
                                              const char* attribute) const {
    const auto& links = tableFor(store, type, attribute).links;
    std::vector<Instance> found;
    auto link = std::lower_bound(links.begin(), links.end(), std::pair(target, Id::None));
    for (; link != links.end() && link->first == target; ++link)
        found.push_back(store.find(link->second));
    return found;
}

void InverseIndex::forget(const schema::Entity& edited) {
    std::erase_if(m_tables, [&](const auto& table) { return edited.isA(table->type); });
}

} // namespace soffit::step
