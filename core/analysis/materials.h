// The material values of a case's bodies: from the case, or else from the model, and never invented.
#pragma once

#include "core/analysis/case.h"

namespace soffit::analysis {

struct LackingMaterial {
    Id element = Id::None;
    /// As the case names the element: the key under which Case::materials takes the values.
    std::string key;
    /// Empty if the element has no material.
    std::string materialName;
    ifc::MaterialValues known;
    /// Among E, nu and, under gravity, density.
    std::vector<ifc::MaterialField> lacking;
};

/// The elements for which solve() would miss a value. Quick. Refuses an unknown element.
[[nodiscard]] std::vector<LackingMaterial> lackingMaterials(const ifc::Document& document, const Case& analysisCase);

} // namespace soffit::analysis
