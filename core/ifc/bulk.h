// Writes instances by the hundred thousand, and knows them again in a file: see Store::bulkOf.
#pragma once

#include "core/ifc/document.h"

namespace soffit::ifc {

/// Sets aside the structural items, activities and relations whose Description marks them as bulk.
void findBulk(step::Store& store);

/// Writes instances of one type that differ only in a few attributes. A rooted one gets a GlobalId and the mark.
class Stencil {
public:
    Stencil(Transaction& edit, std::string_view type, std::vector<Transaction::NamedValue> common,
            std::initializer_list<std::string_view> varying);

    /// Overwrites `id`, which keeps its GlobalId, or with Id::None creates an instance.
    /// The values are those of the varying attributes.
    Id write(Id id, std::initializer_list<Literal> values);

private:
    Transaction& m_edit;
    const schema::Entity& m_entity;
    bool m_isRooted;
    /// The text before each varying value, with that value's place among them, and the text after the last.
    std::vector<std::pair<std::string, std::size_t>> m_gaps;
    std::string m_end;
};

} // namespace soffit::ifc
