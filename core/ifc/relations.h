// How an object stands to others, in engineers' words.
#pragma once

#include "core/ifc/document.h"

namespace soffit::ifc {

struct Relation {
    /// Such as "Part of" or "Cut by".
    Text role;
    std::vector<Instance> others;
};

/// All but properties, materials and documents, which have views of their own.
[[nodiscard]] std::vector<Relation> relationsOf(const Instance& object);

} // namespace soffit::ifc
