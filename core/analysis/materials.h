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
    /// Among E, nu and, under gravity, density. An impossible value in the model counts as lacking.
    std::vector<ifc::MaterialField> lacking;
};

/// The elements for which solve() would miss a value. Quick. Refuses an unknown element.
[[nodiscard]] std::vector<LackingMaterial> lackingMaterials(const ifc::Document& document, const Case& analysisCase);

struct Material {
    double youngsModulus = 0;
    double poissonsRatio = 0;
    /// Zero unless gravity needs it.
    double density = 0;
};

/// The elements that the case names. Refuses none, an unknown one, and one that is named twice.
[[nodiscard]] std::vector<ifc::Instance> elementsOf(const ifc::Document& document, const Case& analysisCase);

/// One for each element. Refuses missing and impossible values, and warns of unlikely ones.
[[nodiscard]] std::vector<Material> materialsOf(const ifc::Document& document, const Case& analysisCase,
                                                Problems& warnings);

} // namespace soffit::analysis
