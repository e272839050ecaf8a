#include "core/ifc/lists.h"

namespace soffit::ifc {

std::vector<Id> idsIn(const Value& list) {
    std::vector<Id> ids;
    for (const Value item : list.items())
        if (item.reference() != Id::None) ids.push_back(item.reference());
    return ids;
}

void addToList(Transaction& edit, Id holder, const char* attribute, const std::vector<Id>& members) {
    std::vector<Id> all = idsIn(edit.store().find(holder)[attribute]);
    all.insert(all.end(), members.begin(), members.end());
    edit.set(holder, attribute, all);
}

void takeFromList(Transaction& edit, Id holder, const char* attribute, const std::set<Id>& members) {
    std::vector<Id> kept = idsIn(edit.store().find(holder)[attribute]);
    if (std::erase_if(kept, [&](Id member) { return members.contains(member); }) == 0) return;
    kept.empty() ? edit.remove(holder) : edit.set(holder, attribute, kept);
}

} // namespace soffit::ifc
