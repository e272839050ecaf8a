#include "core/steel/components.h"

#include "core/ifc/objects.h"
#include "core/ifc/spatial_tree.h"

#include <algorithm>
#include <unordered_set>

namespace soffit::steel {

bool isComponent(const ifc::Instance& object, const damage::Defects& defects) {
    return (object.isA("IfcElement") || object.isA("IfcProxy")) && !object.isA("IfcFeatureElement") &&
           !object.isA("IfcVirtualElement") && defects.find(object.id()) == nullptr;
}

std::vector<Id> componentsAmong(const ifc::Document& document, const std::vector<Id>& objects) {
    const damage::Defects defects(document);
    const ifc::SpatialTree tree(document);
    const std::unordered_set<Id> chosen(objects.begin(), objects.end());
    std::vector<Id> components;
    for (std::vector<Id> waiting{Id::None}; !waiting.empty();) {
        const Id id = waiting.back();
        waiting.pop_back();
        if ((chosen.empty() || chosen.contains(id)) && isComponent(document.find(id), defects))
            components.push_back(id);
        std::ranges::reverse_copy(tree.childrenOf(id), std::back_inserter(waiting));
    }
    return components;
}

std::vector<ifc::Instance> materialsAround(const ifc::Instance& component) {
    constexpr int deepestNesting = 16;
    ifc::Instance whole = component;
    for (int level = 0; level < deepestNesting && whole.isA("IfcProduct"); ++level, whole = ifc::wholeOf(whole))
        if (std::vector<ifc::Instance> materials = ifc::materialsOf(whole); !materials.empty()) return materials;
    std::vector<ifc::Instance> materials;
    if (component["Representation"].isSet()) return materials;
    for (const ifc::Instance& part : ifc::partsOf(component))
        for (const ifc::Instance& material : ifc::materialsOf(part))
            if (!part.typeName().ends_with("Fastener") && std::ranges::count(materials, material) == 0)
                materials.push_back(material);
    return materials;
}

ifc::MaterialValues usableValuesOf(const ifc::Document& document, const ifc::Instance& material) {
    ifc::MaterialValues values;
    try {
        values = ifc::valuesOf(document, material);
    } catch (const Refusal&) {
        // A unit that cannot be read makes it a material without values, which is then said.
        return values;
    }
    const auto keepWithin = [](std::optional<double>& value, double least, double most) {
        if (!(value >= least && value <= most)) value.reset();
    };
    keepWithin(values.density, 5, 25'000);
    keepWithin(values.youngsModulus, 1e5, 2e12);
    keepWithin(values.poissonsRatio, 0, 0.5);
    keepWithin(values.yieldStrength, 1e5, 1e10);
    keepWithin(values.compressiveStrength, 1e5, 1e10);
    return values;
}

} // namespace soffit::steel
