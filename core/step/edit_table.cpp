#include "core/step/edit_table.h"

#include <algorithm>
#include <atomic>

namespace soffit::step {

const EditPointer& EditTable::find(Id id) const {
    static const EditPointer none;
    if (m_pages.empty()) return none;
    const auto page = m_pages.find(numberOf(id) / pageSize);
    return page == m_pages.end() ? none : page->second->edits[numberOf(id) % pageSize];
}

void EditTable::put(Id id, EditPointer edit) {
    std::shared_ptr<Page>& page = m_pages[numberOf(id) / pageSize];
    if (page.use_count() != 1) page = page ? std::make_shared<Page>(*page) : std::make_shared<Page>();
    // Another thread may have read the page until just now.
    std::atomic_thread_fence(std::memory_order_acquire);
    if (edit && edit->entity != nullptr) {
        const std::pair kind(edit->entity, edit->isBulk);
        if (std::ranges::find(page->kinds, kind) == page->kinds.end()) page->kinds.push_back(kind);
    }
    page->edits[numberOf(id) % pageSize] = std::move(edit);
}

std::vector<Id> EditTable::ids() const {
    std::vector<Id> found;
    for (const auto& [number, page] : m_pages)
        for (std::uint32_t i = 0; i < pageSize; ++i)
            if (page->edits[i]) found.push_back(Id{number * pageSize + i});
    return found;
}

std::vector<Id> EditTable::idsOf(std::string_view type, bool isBulk) const {
    std::vector<Id> found;
    std::vector<const schema::Entity*> wanted;
    for (const auto& [number, page] : m_pages) {
        wanted.clear();
        for (const auto& [entity, asBulk] : page->kinds)
            if (asBulk == isBulk && entity->isA(type)) wanted.push_back(entity);
        for (std::uint32_t i = 0; i < pageSize && !wanted.empty(); ++i)
            if (const Edit* edit = page->edits[i].get();
                edit != nullptr && edit->isBulk == isBulk && std::ranges::count(wanted, edit->entity) != 0)
                found.push_back(Id{number * pageSize + i});
    }
    return found;
}

} // namespace soffit::step
