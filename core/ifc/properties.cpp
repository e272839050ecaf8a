#include "core/ifc/properties.h"

#include "core/ifc/objects.h"

#include <algorithm>
#include <set>

namespace soffit::ifc {
namespace {

class SetReader {
public:
    explicit SetReader(const Units& units) : m_units(units) {}

    PropertySet read(const Instance& set) {
        PropertySet result{set.id(), nameOf(set), set.isA("IfcElementQuantity")};
        if (result.name.empty()) result.name = set.typeName();
        m_open.clear();
        addParts(set, "", result.properties);
        if (result.properties.empty() && set.entity() != nullptr) addAttributes(set, result.properties);
        return result;
    }

private:
    void addParts(const Instance& whole, const std::string& prefix, std::vector<Property>& properties) {
        constexpr std::size_t maximumComplexProperties = 1000;
        if (m_open.size() > maximumComplexProperties || !m_open.insert(whole.id()).second) return;
        for (const char* list : {"HasProperties", "Quantities", "HasQuantities", "Properties", "ExtendedProperties"}) {
            for (const Instance& part : whole[list].findInstances()) {
                if (part.isA("IfcComplexProperty") || part.isA("IfcPhysicalComplexQuantity"))
                    addParts(part, prefix + nameOf(part) + ".", properties);
                else if (part.entity() != nullptr)
                    properties.push_back({part.id(), prefix + nameOf(part), valuesOf(part)});
            }
        }
    }

    /// Predefined sets, such as IFC2X3's material properties, hold their values as attributes.
    void addAttributes(const Instance& set, std::vector<Property>& properties) const {
        for (const schema::Attribute& attribute : set.entity()->attributes) {
            if (attribute.name == "GlobalId" || attribute.name == "Name" || attribute.name == "Description") continue;
            if (const auto value = readValue(m_units, set[attribute.name.c_str()], {}, attribute.type.name))
                properties.push_back({set.id(), attribute.name, {*value}});
        }
    }

    [[nodiscard]] std::vector<PropertyValue> valuesOf(const Instance& property) const {
        std::vector<PropertyValue> values;
        const auto add = [&](const char* attribute, const char* unit, std::string_view usualType = {}) {
            for (const Value item : property[attribute].items())
                if (auto value = readValue(m_units, item, property[unit].findInstance(), usualType))
                    values.push_back(std::move(*value));
        };
        for (const char* attribute :
             {"NominalValue", "EnumerationValues", "ListValues", "LowerBoundValue", "UpperBoundValue"})
            add(attribute, "Unit");
        add("DefiningValues", "DefiningUnit");
        add("DefinedValues", "DefinedUnit");
        if (property.isA("IfcPhysicalSimpleQuantity"))
            for (const schema::Attribute& attribute : property.entity()->attributes)
                if (attribute.name.ends_with("Value")) add(attribute.name.c_str(), "Unit", attribute.type.name);
        if (const Instance target = property["PropertyReference"].findInstance()) values.emplace_back(labelOf(target));
        return values;
    }

    const Units& m_units;
    std::set<Id> m_open;
};

std::vector<Instance> ownSetsOf(const Instance& object) {
    if (object.isA("IfcMaterial")) return object.referrers("IfcMaterialProperties", "Material");
    if (object.isA("IfcTypeObject")) return object["HasPropertySets"].findInstances();
    return related(object, "IfcRelDefinesByProperties", "RelatedObjects", "RelatingPropertyDefinition");
}

} // namespace

std::optional<PropertyValue> readValue(const Units& units, const Value& value, const Instance& ownUnit,
                                       std::string_view usualType) {
    switch (value.unwrapped().kind()) {
    case Value::Kind::Unset:
    case Value::Kind::Derived:
    case Value::Kind::Reference: return std::nullopt;
    case Value::Kind::String: return value.text();
    case Value::Kind::Enumeration: {
        const std::string word = value.enumeration();
        return word == "T" || word == "F" ? PropertyValue(word == "T") : word == "U" ? "UNKNOWN" : word;
    }
    case Value::Kind::List:
        if (!(*value.items()).findNumber()) return std::nullopt;
        break;
    default: break;
    }
    const std::string written = decodeText(value.unwrapped().written());
    try {
        const std::optional<Measure> measure = units.measure(value, ownUnit, usualType);
        return measure ? PropertyValue(*measure) : written;
    } catch (const Refusal&) {
        return written;
    }
}

std::vector<PropertySet> propertySetsOf(const Document& document, const Instance& object) {
    SetReader reader(document.units());
    std::vector<PropertySet> sets;
    std::set<std::pair<std::string, std::string>> own;
    for (const Instance& set : ownSetsOf(object)) {
        sets.push_back(reader.read(set));
        for (const Property& property : sets.back().properties)
            own.emplace(sets.back().name, property.name);
    }
    for (const Instance& set : ownSetsOf(typeOf(object))) {
        PropertySet inherited = reader.read(set);
        inherited.inherited = true;
        std::erase_if(inherited.properties, [&](const Property& property) {
            return own.contains({inherited.name, property.name});
        });
        if (!inherited.properties.empty()) sets.push_back(std::move(inherited));
    }
    return sets;
}

std::string addressOf(const Instance& document) {
    std::string address = document["Location"].text();
    for (const char* link : {"ReferencedDocument", "DocumentReferences"})
        for (const Instance& other : document[link].findInstances())
            if (address.empty()) address = other["Location"].text();
    return address.empty() ? labelOf(document) : address;
}

std::vector<std::string> documentsOf(const Instance& object) {
    std::vector<std::string> addresses;
    for (const Instance& document : related(object, "IfcRelAssociatesDocument", "RelatedObjects", "RelatingDocument"))
        addresses.push_back(addressOf(document));
    return addresses;
}

} // namespace soffit::ifc
