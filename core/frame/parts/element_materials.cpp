#include "core/frame/parts/element_materials.h"

#include "core/base/parallel.h"
#include "core/ifc/classes.h"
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

/// IFC4 keeps timber's values by direction, and a member's are those in its plane. False if the material has none.
bool addTimberValues(const ifc::Document& document, const Instance& material, ifc::MaterialValues& values) {
    using Values = ifc::MaterialValues;
    static const std::map<std::string, std::optional<double> Values::*> members{
        {"YoungModulus", &Values::youngsModulus},
        {"ShearModulus", &Values::shearModulus},
        {"CompStrength", &Values::compressiveStrength},
        {"TensileStrength", &Values::ultimateStrength}};
    bool isTimber = false;
    for (const Instance& set : material.referrers("IfcMaterialProperties", "Material")) {
        for (const Instance& direction : set["Properties"].findInstances()) {
            if (ifc::nameOf(direction) != "InPlane") continue;
            isTimber = true;
            for (const Instance& property : direction["HasProperties"].findInstances()) {
                const auto member = members.find(ifc::nameOf(property));
                if (member == members.end() || values.*member->second) continue;
                if (const auto measure = document.units().measure(
                        property["NominalValue"], property["Unit"].findInstance(), "IfcPressureMeasure"))
                    values.*member->second = measure->value;
            }
        }
    }
    return isTimber;
}

Material materialOf(const ifc::Document& document, const Instance& instance, MaterialKind byShape, Report& report) {
    Material material{instance.id(), ifc::labelOf(instance)};
    material.values = ifc::valuesOf(document, instance);
    const bool isTimber = addTimberValues(document, instance, material.values);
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
    if (isTimber) material.suggestion = ifc::nearestMaterial(material.name, "timber");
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
    if (!materials.empty()) return materials;
    for (const Instance& part : ifc::partsOf(element))
        if (materials.empty() && (ifc::standsFor(part, "IfcPlate") || ifc::standsFor(part, "IfcBuildingElementPart")))
            materials = ifc::materialsOf(part);
    return materials;
}

/// Its values are those of a material of that name that no element has, if the user has stored them.
Material standInFor(MaterialKind byShape, const ifc::Document& document, Report& report) {
    const char* name = byShape == MaterialKind::Steel ? "No material, thin-walled" : "No material, solid";
    for (const Instance& stored : document.instancesOf("IfcMaterial"))
        if (ifc::nameOf(stored) == name) return materialOf(document, stored, byShape, report);
    return {.name = name, .suggestion = ifc::usualMaterial(byShape)};
}

/// A released bearing has the material of what it stands on: a block of rubber would give where it should hold.
void stiffenBearings(Frame& frame) {
    const auto isBearing = [&](std::size_t element) { return frame.elements[element].role == Role::Bearing; };
    if (std::ranges::count(frame.elements, Role::Bearing, &Element::role) == 0) return;
    std::map<std::size_t, std::size_t> materialAt;
    for (const Plate& plate : frame.plates)
        for (const std::size_t joint : plate.joints)
            materialAt.emplace(joint, frame.elements[plate.element].material);
    for (const Member& member : frame.members)
        for (const std::size_t joint : {member.start, member.end})
            if (!isBearing(member.element)) materialAt.emplace(joint, frame.elements[member.element].material);
    for (const Member& member : frame.members)
        if (const auto under = materialAt.find(member.start); isBearing(member.element) && under != materialAt.end())
            frame.elements[member.element].material = under->second;
}

} // namespace

void addMaterials(Frame& frame, const ifc::Document& document, Report& report) {
    const std::vector<MaterialKind> byShape = kindsByShape(frame);
    std::map<std::pair<Id, MaterialKind>, std::size_t> known;
    std::vector<std::vector<Instance>> madeOf(frame.elements.size());
    parallelFor(madeOf.size(), [&](std::size_t i) { madeOf[i] = materialsIn(document.find(frame.elements[i].id)); });
    for (std::size_t i = 0; i < frame.elements.size(); ++i) {
        Element& element = frame.elements[i];
        if (element.role == Role::Bearing) continue;
        const std::vector<Instance>& materials = madeOf[i];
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
        frame.materials.push_back(materials.empty() ? standInFor(byShape[i], document, report)
                                                    : materialOf(document, materials.front(), byShape[i], report));
    }
    stiffenBearings(frame);
}

Material ownMaterialOf(const ifc::Document& document, const Instance& element, Report& report) {
    const std::vector<Instance> materials = materialsIn(element);
    return materials.empty() ? Material() : materialOf(document, materials.front(), MaterialKind::Unknown, report);
}

} // namespace soffit::frame
