#include "core/steel/components.h"

#include "core/ifc/classes.h"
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
    for (const ifc::Instance& part : ifc::partsOf(component)) {
        if (ifc::isFastener(part) || ifc::isMarkedAsDefect(part)) continue;
        const std::vector<ifc::Instance> own = ifc::materialsOf(part);
        if (own.empty()) return {};
        for (const ifc::Instance& material : own)
            if (std::ranges::count(materials, material) == 0) materials.push_back(material);
    }
    return materials;
}

ifc::MaterialValues usableValuesOf(const ifc::Document& document, const ifc::Instance& material, bool* hasOddValues) {
    ifc::MaterialValues values;
    try {
        values = ifc::valuesOf(document, material);
    } catch (const Refusal&) {
        // A unit that cannot be read makes it a material without values, which is then said.
        return values;
    }
    // Exporters often write MPa where the file's unit is Pa, and tonnes for kilograms.
    const ifc::LibraryMaterial* const nearest = ifc::nearestMaterial(material);
    const auto keepWithin = [&](std::optional<double> ifc::MaterialValues::*member, double least, double most,
                                double factor) {
        if (const std::optional<double> usual = nearest != nullptr ? nearest->values.*member : std::nullopt)
            std::tie(least, most) = std::pair(*usual / factor, *usual * factor);
        if (!(values.*member) || (values.*member >= least && values.*member <= most)) return;
        (values.*member).reset();
        if (hasOddValues != nullptr) *hasOddValues = true;
    };
    keepWithin(&ifc::MaterialValues::density, 10, 25'000, 3);
    keepWithin(&ifc::MaterialValues::youngsModulus, 1e6, 2e12, 5);
    if (values.poissonsRatio < 0 || values.poissonsRatio > 0.5) values.poissonsRatio.reset();
    keepWithin(&ifc::MaterialValues::yieldStrength, 1e6, 5e9, 7);
    keepWithin(&ifc::MaterialValues::compressiveStrength, 1e6, 5e9, 7);
    return values;
}

} // namespace soffit::steel
