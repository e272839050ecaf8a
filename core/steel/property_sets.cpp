#include "core/steel/property_sets.h"

#include "core/base/strings.h"
#include "core/ifc/objects.h"

#include <algorithm>

namespace soffit::steel {
namespace {

std::vector<Definition> definitionTable() {
    using enum Stage;
    using enum Definition::Rule;
    const auto identity = [](const char* name) { return ifc::Field{std::string(identitySet), name}; };
    const auto design = [](const char* name) { return ifc::Field{std::string(designSet), name}; };
    const auto shop = [](const char* name) { return ifc::Field{std::string(fabricationSet), name}; };
    constexpr const char* label = "IfcLabel";
    constexpr const char* length = "IfcLengthMeasure";
    return {{identity("UniqueCoding"), Text("Unique code"), label, Design, Unique},
            {identity("Name"), Text("Official name"), label, Design},
            {identity("TypeDesignator"), Text("Type designator"), label, Design},
            {identity("ProductionLotId"), Text("Production lot"), label, Fabrication},
            {identity("ProductionDate"), Text("Production date"), label, Fabrication, Day},
            {identity("SerialNumber"), Text("Serial number"), label, Fabrication, Unique},
            {identity("PieceMark"), Text("Piece mark"), label, Fabrication},
            {identity("LocationNumber"), Text("Location"), label, Fabrication, None, 0, "LocationNumbe"},
            {identity("Installer"), Text("Installer"), label, Installation},
            {identity("InstallationDate"), Text("Installation date"), label, Installation, Day, 0, "InstallationData"},
            {identity("Material"), Text("Material"), label, Design},
            {identity("Intensity"), Text("Strength"), "IfcPressureMeasure", Design, Positive, 355e6},
            {identity("Density"), Text("Density"), "IfcMassDensityMeasure", Design, Positive, 7850},
            {identity("ElasticModulus"), Text("Young's modulus"), "IfcPressureMeasure", Design, Positive, 355e6},
            {identity("PoissonRatio"), Text("Poisson's ratio"), "IfcRatioMeasure", Design, Poisson},
            {identity("Description"), Text("Description"), label, Design},
            {design("Type"), Text("Component type"), label, Design},
            {design("SectionForm"), Text("Section form"), label, Design},
            {design("Length"), Text("Length"), length, Design, Positive, 0.5},
            {design("Width"), Text("Width"), length, Design, Positive, 0.5},
            {design("Height"), Text("Height"), length, Design, Positive, 0.5},
            {design("Thickness"), Text("Plate thickness"), length, Design, Positive, 0.02},
            {design("DesignDeflection"), Text("Deflection limit"), length, Design, Deflection, 0.02},
            {design("Camber"), Text("Camber"), length, Design, None, 0.02},
            {design("FatigueClass"), Text("Fatigue class"), label, Design},
            {shop("FabricationCode"), Text("Fabrication code"), "IfcIdentifier", Fabrication, Unique},
            {shop("WorkshopID"), Text("Workshop"), label, Fabrication},
            {shop("ProcessingDate"), Text("Processing date"), "IfcDate", Fabrication},
            {shop("NCProgram"), Text("NC program"), "IfcURIReference", Fabrication},
            {shop("WeldingMethod"), Text("Welding method"), label, Fabrication},
            {shop("HoleConfiguration"), Text("Holes"), label, Fabrication},
            {shop("CuttingMethod"), Text("Cutting method"), label, Fabrication},
            {shop("SurfaceTreatment"), Text("Surface treatment"), label, Fabrication},
            {shop("CoatingType"), Text("Coating"), label, Fabrication},
            {shop("QRCode"), Text("QR code"), "IfcURIReference", Fabrication, Unique}};
}

} // namespace

Text titleOf(Stage stage) {
    if (stage == Stage::Design) return Text("Design");
    return stage == Stage::Fabrication ? Text("Fabrication") : Text("Installation");
}

std::span<const Definition> definitions() {
    static const std::vector<Definition> table = definitionTable();
    return table;
}

const Definition* findDefinition(std::string_view set, std::string_view name) {
    for (const Definition& one : definitions())
        if ((one.field.name == name || (!name.empty() && one.slip == name)) && one.field.set == set) return &one;
    return nullptr;
}

const Definition& definitionOf(std::string_view name) {
    const auto found =
        std::ranges::find(definitions(), name, [](const Definition& one) -> auto& { return one.field.name; });
    if (found == definitions().end()) throw std::logic_error("no such steel property");
    return *found;
}

Text titleOfSet(std::string_view set) {
    if (set == identitySet) return Text("Identification");
    return set == designSet ? Text("Design") : set == fabricationSet ? Text("Fabrication") : Text();
}

ifc::ObjectFields::Found findIn(const ifc::ObjectFields& object, const Definition& definition) {
    const ifc::ObjectFields::Found right = object.find(definition.field.set, definition.field.name);
    if (definition.slip.empty() || (right.set != nullptr && !right.set->inherited)) return right;
    const ifc::ObjectFields::Found slip = object.find(definition.field.set, definition.slip);
    return slip.set != nullptr && (right.set == nullptr || !slip.set->inherited) ? slip : right;
}

std::string textIn(const ifc::ObjectFields& object, const Definition& definition) {
    const ifc::Property* const property = findIn(object, definition).property;
    if (property == nullptr || property->values.empty()) return {};
    if (const ifc::Measure* number = property->measure()) return fmt::format("{:.15g}", number->value);
    const auto* text = std::get_if<std::string>(property->values.data());
    return text != nullptr ? std::string(trimmed(*text)) : std::string();
}

bool hasSteelSet(const ifc::Instance& object) {
    const auto isSteel = [](const ifc::Instance& set) { return !titleOfSet(ifc::nameOf(set)).empty(); };
    return std::ranges::any_of(
               ifc::related(object, "IfcRelDefinesByProperties", "RelatedObjects", "RelatingPropertyDefinition"),
               isSteel) ||
           std::ranges::any_of(ifc::typeOf(object)["HasPropertySets"].findInstances(), isSteel);
}

std::optional<double> spanDivisorIn(std::string_view text) {
    const std::size_t slash = text.find('/');
    if (slash == std::string_view::npos || !equalsIgnoringCase(trimmed(text.substr(0, slash)), "L"))
        return std::nullopt;
    // No decimals: L/1.000 is a thousandth in much of the world.
    const std::string_view digits = trimmed(text.substr(slash + 1));
    if (digits.find_first_not_of("0123456789") != std::string_view::npos) return std::nullopt;
    const std::optional<double> divisor = parseNumber(digits);
    return divisor > 0 ? divisor : std::nullopt;
}

} // namespace soffit::steel
