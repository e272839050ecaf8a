#include "core/ifc/material_editing.h"

#include "core/base/strings.h"
#include "core/ifc/objects.h"

#include <algorithm>
#include <utility>

namespace soffit::ifc {
namespace {

/// Where a value belongs: a named set from IFC4 on, and an entity in IFC2X3.
struct Home {
    const char* setName;
    const char* entity;
};

Home homeOf(const MaterialField& field) {
    if (field.member == &MaterialValues::density) return {"Pset_MaterialCommon", "IfcGeneralMaterialProperties"};
    if (field.member == &MaterialValues::compressiveStrength)
        return {"Pset_MaterialConcrete", "IfcMechanicalConcreteMaterialProperties"};
    if (field.member == &MaterialValues::yieldStrength || field.member == &MaterialValues::ultimateStrength)
        return {"Pset_MaterialSteel", "IfcMechanicalSteelMaterialProperties"};
    return {"Pset_MaterialMechanical", "IfcMechanicalMaterialProperties"};
}

std::vector<Id> setsOf(const Transaction& edit, Id material) {
    std::vector<Id> sets;
    for (const Instance& set : edit.store().referrers(material, "IfcMaterialProperties", "Material"))
        sets.push_back(set.id());
    return sets;
}

Id createProperty(Transaction& edit, const MaterialField& field, double number) {
    return edit.create("IfcPropertySingleValue",
                       {{"Name", field.ifcName}, {"NominalValue", Literal::typed(field.measureType, number)}});
}

/// One that only this set has is edited. One that serves others too is left to them.
Id propertyWith(Transaction& edit, Id property, const MaterialField& field, double number) {
    const Instance instance = edit.store().find(property);
    std::size_t users = 0;
    for (const auto& [type, list] : {std::pair{"IfcExtendedProperties", "Properties"},
                                     {"IfcExtendedMaterialProperties", "ExtendedProperties"},
                                     {"IfcPropertySet", "HasProperties"}})
        users += instance.referrers(type, list).size();
    if (users > 1 || !instance.isA("IfcPropertySingleValue")) return createProperty(edit, field, number);
    edit.set(property, "NominalValue", Literal::typed(field.measureType, number));
    edit.set(property, "Unit", {});
    return property;
}

/// Returns whether the set states the value.
bool overwrite(Transaction& edit, Id set, const MaterialField& field, double number) {
    const schema::Entity& entity = *edit.store().find(set).entity();
    bool stated = entity.indexOf(field.ifcName).has_value();
    if (stated) edit.set(set, field.ifcName, number);
    for (const char* list : {"Properties", "ExtendedProperties"}) {
        std::vector<Id> properties;
        std::ranges::transform(edit.store().find(set)[list].findInstances(), std::back_inserter(properties),
                               &Instance::id);
        for (Id& property : properties) {
            if (!equalsIgnoringCase(nameOf(edit.store().find(property)), field.ifcName)) continue;
            if (const Id before = std::exchange(property, propertyWith(edit, property, field, number));
                before != property)
                edit.set(set, list, properties);
            stated = true;
        }
    }
    return stated;
}

void addProperty(Transaction& edit, Id material, const MaterialField& field, double number) {
    std::vector<Id> properties{createProperty(edit, field, number)};
    for (const Id set : setsOf(edit, material)) {
        if (nameOf(edit.store().find(set)) != homeOf(field).setName) continue;
        for (const Instance& property : edit.store().find(set)["Properties"].findInstances())
            properties.insert(properties.end() - 1, property.id());
        edit.set(set, "Properties", properties);
        return;
    }
    edit.create("IfcMaterialProperties",
                {{"Name", homeOf(field).setName}, {"Properties", properties}, {"Material", material}});
}

} // namespace

void storeMaterialValues(Transaction& edit, const Document& document, Id material, const MaterialValues& values) {
    if (!edit.store().find(material).isA("IfcMaterial"))
        throw Refusal(edit.store().placeOf(material), Text("Material values can only be stored on a material."),
                      Text("Give the elements a material first."));
    for (const MaterialField& field : materialFields()) {
        if (!(values.*field.member)) continue;
        const bool isRatio = field.member == &MaterialValues::poissonsRatio;
        const double number =
            *(values.*field.member) / (isRatio ? 1 : document.units().unitOf(field.measureType).scale);
        bool stated = false;
        for (const Id set : setsOf(edit, material))
            stated = overwrite(edit, set, field, number) || stated;
        if (stated) continue;
        if (edit.store().schema().entity(homeOf(field).entity) != nullptr)
            edit.create(homeOf(field).entity, {{"Material", material}, {field.ifcName, number}});
        else
            addProperty(edit, material, field, number);
    }
}

Text implausibilityOf(const MaterialField& field, double value) {
    struct Range {
        std::string_view key;
        double least;
        double most;
        const char* unit;
    };
    // Wide enough for any structural material, and narrow enough to catch MPa for Pa, or kN/m³ for kg/m³.
    static constexpr std::array<Range, 8> ranges{{{"E", 1e7, 1.5e12, " Pa"},
                                                  {"nu", 0.01, 0.499, ""},
                                                  {"G", 1e6, 7.5e11, " Pa"},
                                                  {"density", 100, 20000, " kg/m³"},
                                                  {"alpha", 0, 1e-3, " 1/K"},
                                                  {"fc", 1e6, 1e9, " Pa"},
                                                  {"fy", 1e7, 5e9, " Pa"},
                                                  {"fu", 1e7, 5e9, " Pa"}}};
    const Range& range = *std::ranges::find(ranges, std::string_view(field.key), &Range::key);
    if (value >= range.least && value <= range.most) return {};
    return Text("%1 is %2%5, but must lie between %3 and %4%5")
        .arg(field.key)
        .arg(value)
        .arg(range.least)
        .arg(range.most)
        .arg(range.unit);
}

} // namespace soffit::ifc
