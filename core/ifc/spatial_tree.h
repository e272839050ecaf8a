// The project, its spatial structure, and every product under what holds it.
#pragma once

#include "core/ifc/document.h"

namespace soffit::ifc {

/// Each product stands in it once, whatever cycles or second parents the file has.
class SpatialTree {
public:
    /// `preferredParent` may overrule the file for some products, and returns Id::None for the rest.
    explicit SpatialTree(const Document& document, const std::function<Id(Id)>& preferredParent = {});

    /// The children of Id::None are the project, and the products that nothing holds.
    [[nodiscard]] std::span<const Id> childrenOf(Id parent) const;
    [[nodiscard]] Id parentOf(Id child) const;
    /// With `root` itself.
    [[nodiscard]] std::vector<Id> descendantsOf(Id root) const;

private:
    void breakCycles(const std::vector<Instance>& objects);

    std::unordered_map<Id, Id> m_parents;
    std::unordered_map<Id, std::vector<Id>> m_children;
};

} // namespace soffit::ifc
