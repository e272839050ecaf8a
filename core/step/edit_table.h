// The edits that lie over a file's text, in pages that copies share. A copy stays cheap with a million edits.
#pragma once

#include "core/base/problem.h"
#include "core/schema/schema.h"

#include <array>
#include <memory>

namespace soffit::step {

/// What lies over one instance of the source, or stands beside them.
struct Edit {
    /// The whole statement. Empty if the instance is removed.
    std::string statement;
    const schema::Entity* entity = nullptr;
    /// See Store::bulkOf.
    bool isBulk = false;
};

/// Null means as in the source.
using EditPointer = std::shared_ptr<const Edit>;

class EditTable {
public:
    [[nodiscard]] const EditPointer& find(Id id) const;
    void put(Id id, EditPointer edit);

    /// These two are in no order. The first has the removed instances too.
    [[nodiscard]] std::vector<Id> ids() const;
    [[nodiscard]] std::vector<Id> idsOf(std::string_view type, bool isBulk) const;

private:
    static constexpr std::uint32_t pageSize = 1024;
    struct Page {
        std::array<EditPointer, pageSize> edits;
        /// Each entity that it has held, and whether as bulk, so that a search can pass over most pages.
        std::vector<std::pair<const schema::Entity*, bool>> kinds;
    };

    std::unordered_map<std::uint32_t, std::shared_ptr<Page>> m_pages;
};

} // namespace soffit::step
