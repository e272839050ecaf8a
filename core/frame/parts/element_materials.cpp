#include "core/frame/parts/element_materials.h"

#include "core/ifc/material_editing.h"
#include "core/ifc/objects.h"

namespace soffit::frame {
using ifc::Instance;
using ifc::MaterialKind;
namespace {

/// By element: steel if its section is thin-walled, and concrete otherwise.
std::vector<MaterialKind> kindsByShape(const Frame& frame) {
    constexpr double thickestSteel = 0.06;
    std::vector<MaterialKind> kinds(frame.elements.size(), MaterialKind::Concrete);
    for (const Member& member : frame.members)
        if (member.section.area / (member.section.depth + member.section.width) < thickestSteel / 1.5)
            kinds[member.element] = MaterialKind::Steel;
    for (const Plate& plate : frame.plates)
        if (plate.thickness < thickestSteel) kinds[plate.element] = MaterialKind::Steel;
    return kinds;
}

Material materialOf(const ifc::Document& document, const Instance& instance, MaterialKind byShape, Report& report) {
    Material material{instance.id(), ifc::labelOf(instance)};
    material.values = ifc::valuesOf(document, instance);
    for (const ifc::MaterialField& field : ifc::materialFields()) {
        std::optional<double>& value = material.values.*field.member;
        // Exporters write zero for what nobody entered.
        if (value == 0.0) value.reset();
        if (const Text fault = value ? ifc::implausibilityOf(field, *value) : Text(); !fault.empty()) {
            report.add(Text("In the material '%1', %2, so it is not used.").arg(material.name).arg(fault),
                       Text("Check the model's units, and supply the value."));
            value.reset();
        }
    }
    material.suggestion = ifc::nearestMaterial(instance);
    material.kind = material.suggestion != nullptr        ? material.suggestion->kind
                    : material.values.yieldStrength       ? MaterialKind::Steel
                    : material.values.compressiveStrength ? MaterialKind::Concrete
                                                          : MaterialKind::Unknown;
    if (material.suggestion == nullptr)
        material.suggestion = ifc::usualMaterial(material.kind == MaterialKind::Unknown ? byShape : material.kind);
    return material;
}

/// An element that is built from parts may leave the material to them.
std::vector<Instance> materialsIn(const Instance& element) {
    std::vector<Instance> materials = ifc::materialsOf(element);
    for (const Instance& part : ifc::partsOf(element))
        if (materials.empty() && (part.isA("IfcPlate") || part.isA("IfcBuildingElementPart")))
            materials = ifc::materialsOf(part);
    return materials;
}

} // namespace

void addMaterials(Frame& frame, const ifc::Document& document, Report& report) {
    const std::vector<MaterialKind> byShape = kindsByShape(frame);
    std::map<std::pair<Id, MaterialKind>, std::size_t> known;
    for (std::size_t i = 0; i < frame.elements.size(); ++i) {
        Element& element = frame.elements[i];
        const std::vector<Instance> materials = materialsIn(document.find(element.id));
        if (materials.size() > 1)
            report.flag(element.id,
                        Text("An element of several materials is exported whole in the first, or in that of its "
                             "thickest layer."),
                        Text("Check its stiffness and its weight."));
        const auto key = materials.empty() ? std::pair(Id::None, byShape[i])
                                           : std::pair(materials.front().id(), MaterialKind::Unknown);
        const auto [place, isNew] = known.emplace(key, frame.materials.size());
        element.material = place->second;
        if (!isNew) continue;
        if (materials.empty())
            frame.materials.push_back(
                {.name = byShape[i] == MaterialKind::Steel ? "No material, thin-walled" : "No material, solid",
                 .suggestion = ifc::usualMaterial(byShape[i])});
        else
            frame.materials.push_back(materialOf(document, materials.front(), byShape[i], report));
    }
}

} // namespace soffit::frame
