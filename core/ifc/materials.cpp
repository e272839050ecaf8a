#include "core/ifc/materials.h"

#include "core/base/strings.h"
#include "core/ifc/objects.h"

#include <algorithm>
#include <array>

namespace soffit::ifc {
namespace {

void collectMaterials(const Instance& definition, int depth, std::unordered_set<Id>& seen,
                      std::vector<Instance>& materials) {
    constexpr int usageSetPartMaterial = 4;
    if (definition.isA("IfcMaterial")) {
        if (std::ranges::count(materials, definition) == 0) materials.push_back(definition);
        return;
    }
    if (depth == usageSetPartMaterial || !seen.insert(definition.id()).second) return;
    for (const char* link : {"ForLayerSet", "ForProfileSet", "MaterialLayers", "MaterialProfiles",
                             "MaterialConstituents", "Materials", "Material"}) {
        std::vector<Instance> parts = definition[link].findInstances();
        std::ranges::stable_sort(parts, std::greater(),
                                 [](const Instance& part) { return part["LayerThickness"].findNumber(); });
        for (const Instance& part : parts)
            collectMaterials(part, depth + 1, seen, materials);
    }
}

std::optional<double> findIn(const Instance& set, const MaterialField& field, const Units& units) {
    Value value = set[field.ifcName];
    Instance ownUnit;
    for (const char* list : {"Properties", "ExtendedProperties"}) {
        for (const Instance& property : set[list].findInstances()) {
            if (!equalsIgnoringCase(nameOf(property), field.ifcName)) continue;
            value = property["NominalValue"];
            ownUnit = property["Unit"].optionalInstance();
        }
    }
    // A ratio has no unit, whichever measure type a file gives it.
    if (field.member == &MaterialValues::poissonsRatio) return value.findNumber();
    const std::optional<Measure> measure = units.measure(value, ownUnit, field.measureType);
    return measure ? std::optional(measure->value) : std::nullopt;
}

} // namespace

std::span<const MaterialField> materialFields() {
    static constexpr std::array<MaterialField, 8> fields{{
        {&MaterialValues::youngsModulus, "E", "YoungModulus", "IfcModulusOfElasticityMeasure"},
        {&MaterialValues::poissonsRatio, "nu", "PoissonRatio", "IfcPositiveRatioMeasure"},
        {&MaterialValues::shearModulus, "G", "ShearModulus", "IfcModulusOfElasticityMeasure"},
        {&MaterialValues::density, "density", "MassDensity", "IfcMassDensityMeasure"},
        {&MaterialValues::thermalExpansion, "alpha", "ThermalExpansionCoefficient",
         "IfcThermalExpansionCoefficientMeasure"},
        {&MaterialValues::compressiveStrength, "fc", "CompressiveStrength", "IfcPressureMeasure"},
        {&MaterialValues::yieldStrength, "fy", "YieldStress", "IfcPressureMeasure"},
        {&MaterialValues::ultimateStrength, "fu", "UltimateStress", "IfcPressureMeasure"},
    }};
    return fields;
}

std::vector<Instance> materialsOf(const Instance& element) {
    std::vector<Instance> materials;
    std::unordered_set<Id> seen;
    for (const Instance& owner : {element, typeOf(element)}) {
        for (const Instance& definition :
             related(owner, "IfcRelAssociatesMaterial", "RelatedObjects", "RelatingMaterial"))
            collectMaterials(definition, 0, seen, materials);
        if (!materials.empty()) break;
    }
    return materials;
}

MaterialValues valuesOf(const Document& document, const Instance& material) {
    MaterialValues values;
    for (const Instance& set : material.referrers("IfcMaterialProperties", "Material"))
        for (const MaterialField& field : materialFields())
            if (const std::optional<double> value = findIn(set, field, document.units())) values.*field.member = value;
    return values;
}

} // namespace soffit::ifc
