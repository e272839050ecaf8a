#include "core/damage/catalogue.h"

#include "core/base/strings.h"
#include "core/ifc/objects.h"

namespace soffit::damage {

const std::vector<DefectType>& standardTypes() {
    static const std::vector<DefectType> types = [] {
        std::vector<DefectType> all;
        for (const auto& [label, number] :
             std::vector<std::pair<Text, int>>{{Text("Crack"), 1130},
                                               {Text("Crack in prestressed concrete"), 1110},
                                               {Text("Crack in steel"), 1010},
                                               {Text("Spalling"), 1080},
                                               {Text("Delamination"), 1080},
                                               {Text("Exposed reinforcement"), 1090},
                                               {Text("Exposed prestressing"), 1100},
                                               {Text("Efflorescence"), 1120},
                                               {Text("Rust staining"), 1120},
                                               {Text("Abrasion"), 1190},
                                               {Text("Corrosion"), 1000},
                                               {Text("Faulty connection"), 1020},
                                               {Text("Distortion"), 1900},
                                               {Text("Bearing movement"), 2210},
                                               {Text("Bearing alignment"), 2220},
                                               {Text("Bearing bulging"), 2230},
                                               {Text("Lost bearing area"), 2240},
                                               {Text("Settlement"), 4000},
                                               {Text("Scour"), 6000},
                                               {Text("Impact damage"), 7000},
                                               {Text("Drill hole"), 0},
                                               {Text("Moisture"), 0},
                                               {Text("Joint damage"), 0},
                                               {Text("Missing part"), 0},
                                               {Text("Graffiti"), 0},
                                               {Text("Other"), 0}})
            all.push_back({label.english(), label, number});
        return all;
    }();
    return types;
}

DefectType typeNamed(std::string_view name) {
    for (const DefectType& type : standardTypes())
        if (equalsIgnoringCase(type.name, name)) return type;
    DefectType type{std::string(name), Text::verbatim(name)};
    for (const auto& [word, number] : {std::pair("crack", 1130),
                                       {"riss", 1130},
                                       {"spall", 1080},
                                       {"abplatz", 1080},
                                       {"corro", 1000},
                                       {"korro", 1000}})
        if (type.aashto == 0 && containsIgnoringCase(name, word)) type.aashto = number;
    return type;
}

DefectType readType(const ifc::Instance& type) {
    const std::string written = ifc::nameOf(type);
    std::string_view name = trimmed(written);
    if (equalsIgnoringCase(name.substr(0, typeNamePrefix.size()), typeNamePrefix))
        name = trimmed(name.substr(typeNamePrefix.size()));
    if (name.starts_with(':')) name = trimmed(name.substr(1));
    DefectType read = typeNamed(name);
    read.name = name;
    if (const std::string description = type["Description"].text(); description.starts_with(typeDescriptionPrefix))
        read.aashto = static_cast<int>(
            std::clamp(parseNumber(description.substr(typeDescriptionPrefix.size())).value_or(0), 0.0, 9999.0));
    return read;
}

std::vector<DefectType> catalogueOf(const ifc::Document& document) {
    std::vector<DefectType> types = standardTypes();
    for (const ifc::Instance& instance : document.instancesOf("IfcTypeObject")) {
        if (!equalsIgnoringCase(ifc::nameOf(instance).substr(0, typeNamePrefix.size()), typeNamePrefix)) continue;
        DefectType type = readType(instance);
        const auto isIt = [&](const DefectType& other) { return equalsIgnoringCase(other.name, type.name); };
        if (!type.name.empty() && std::ranges::none_of(types, isIt)) types.push_back(std::move(type));
    }
    return types;
}

const std::vector<MeasurementKind>& standardMeasurements() {
    static const std::vector<MeasurementKind> kinds{{"Length", Text("Length"), "m", 2},
                                                    {"Width", Text("Width"), "m", 0.001},
                                                    {"Height", Text("Height"), "m", 2},
                                                    {"Depth", Text("Depth"), "m", 0.01},
                                                    {"Diameter", Text("Diameter"), "m", 0.1},
                                                    {"Spacing", Text("Spacing"), "m", 0.3},
                                                    {"Thickness loss", Text("Thickness loss"), "m", 0.001},
                                                    {"Diameter loss", Text("Diameter loss"), "m", 0.001},
                                                    {"Area", Text("Area"), "m²", 1},
                                                    {"Volume", Text("Volume"), "m³", 1}};
    return kinds;
}

const MeasurementKind* standardMeasurement(std::string_view name) {
    for (const MeasurementKind& kind : standardMeasurements())
        if (equalsIgnoringCase(kind.name, name)) return &kind;
    return nullptr;
}

Text measurementLabel(std::string_view name) {
    const MeasurementKind* kind = standardMeasurement(name);
    return kind != nullptr ? kind->label : Text::verbatim(name);
}

} // namespace soffit::damage
