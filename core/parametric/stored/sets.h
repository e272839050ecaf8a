// Reads and rewrites whole property sets, and clears away what an edit leaves behind.
#pragma once

#include "core/damage/recording/author.h"

namespace soffit::parametric {

/// Null if the object has none of that name.
[[nodiscard]] ifc::Instance setOf(const ifc::Instance& object, std::string_view name);
/// Each property's name with its text.
[[nodiscard]] std::vector<std::pair<std::string, std::string>> textsIn(const ifc::Instance& object,
                                                                       std::string_view set);

/// It looks things up in `before`, the document as the edit found it, so that many edits cost no more each than one.
class Rewriter {
public:
    Rewriter(ifc::Transaction& transaction, const ifc::Document& found)
        : edit(transaction), before(found), author(transaction, found) {}

    Id text(std::string_view name, const std::string& value, const std::string& description = {});
    /// The set keeps its GlobalId. With no properties, it goes.
    void writeSet(Id object, std::string_view name, const std::vector<Id>& properties);
    /// Removes the doomed, and the leftovers that nothing uses.
    void clearUp();

    ifc::Transaction& edit;
    const ifc::Document& before;
    damage::Author author;
    std::set<Id> doomed;
    std::vector<Id> leftovers;
};

} // namespace soffit::parametric
