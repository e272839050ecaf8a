#include "core/ifc/units.h"

#include "core/base/strings.h"

#include <cmath>

namespace soffit::ifc {
namespace {

/// LENGTH for both LENGTHUNIT and IfcPositiveLengthMeasure.
std::string kindOf(std::string_view typeName) {
    const std::string upper = upperCase(typeName);
    std::string_view kind = upper;
    for (const std::string_view prefix : {"IFC", "POSITIVE", "NONNEGATIVE"})
        if (kind.starts_with(prefix)) kind.remove_prefix(prefix.size());
    for (const std::string_view suffix : {"MEASURE", "UNIT"})
        if (kind.ends_with(suffix)) kind.remove_suffix(suffix.size());
    if (kind == "SECTIONALAREAINTEGRAL") return "SECTIONAREAINTEGRAL";
    return std::string(kind == "THERMALCONDUCTIVITY" ? "THERMALCONDUCTANCE" : kind);
}

std::string symbolOf(std::string_view kind) {
    // clang-format off
    static const std::map<std::string_view, std::string_view> symbols{
        {"ACCELERATION", "m/s²"}, {"AREA", "m²"}, {"AREADENSITY", "kg/m²"}, {"ELECTRICCURRENT", "A"},
        {"ELECTRICVOLTAGE", "V"}, {"ENERGY", "J"}, {"FORCE", "N"}, {"FREQUENCY", "Hz"}, {"LENGTH", "m"},
        {"LINEARFORCE", "N/m"}, {"LINEARMOMENT", "N·m/m"}, {"LINEARSTIFFNESS", "N/m"}, {"LINEARVELOCITY", "m/s"},
        {"MASS", "kg"}, {"MASSDENSITY", "kg/m³"}, {"MASSPERLENGTH", "kg/m"}, {"MODULUSOFELASTICITY", "Pa"},
        {"MOMENTOFINERTIA", "m⁴"}, {"PLANARFORCE", "Pa"}, {"PLANEANGLE", "rad"}, {"POWER", "W"}, {"PRESSURE", "Pa"},
        {"ROTATIONALSTIFFNESS", "N·m/rad"}, {"SECTIONMODULUS", "m³"}, {"SHEARMODULUS", "Pa"},
        {"SPECIFICHEATCAPACITY", "J/(kg·K)"}, {"THERMALCONDUCTANCE", "W/(m·K)"}, {"THERMALEXPANSIONCOEFFICIENT", "1/K"},
        {"THERMALRESISTANCE", "m²·K/W"}, {"THERMALTRANSMITTANCE", "W/(m²·K)"}, {"THERMODYNAMICTEMPERATURE", "K"},
        {"TIME", "s"}, {"TORQUE", "N·m"}, {"VOLUME", "m³"}, {"VOLUMETRICFLOWRATE", "m³/s"}, {"WARPINGCONSTANT", "m⁶"}};
    // clang-format on
    const auto found = symbols.find(kind);
    return std::string(found != symbols.end() ? found->second : "");
}

double siScaleOf(const Instance& unit) {
    static const std::map<std::string, int> powersOfTen{
        {"", 0},       {"EXA", 18},  {"PETA", 15},  {"TERA", 12},   {"GIGA", 9},   {"MEGA", 6},
        {"KILO", 3},   {"HECTO", 2}, {"DECA", 1},   {"DECI", -1},   {"CENTI", -2}, {"MILLI", -3},
        {"MICRO", -6}, {"NANO", -9}, {"PICO", -12}, {"FEMTO", -15}, {"ATTO", -18}};
    const auto prefix = powersOfTen.find(unit["Prefix"].enumeration());
    if (prefix == powersOfTen.end()) throw unit["Prefix"].refusal(Text("an SI prefix"));
    const std::string name = unit["Name"].enumeration();
    const int dimension = name == "SQUARE_METRE" ? 2 : name == "CUBIC_METRE" ? 3 : 1;
    return std::pow(10.0, prefix->second * dimension - (name == "GRAM" ? 3 : 0));
}

double scaleOf(const Instance& unit, int& visits) {
    constexpr int mostVisits = 100;
    if (++visits > mostVisits)
        throw Refusal(unit.place(), Text("This unit is defined in terms of itself."),
                      Text("Correct it, or export the model again from its source."));
    if (unit.isA("IfcSIUnit")) return siScaleOf(unit);
    if (unit.isA("IfcConversionBasedUnit")) {
        const Instance factor = unit["ConversionFactor"].instance();
        const double size = factor["ValueComponent"].number();
        if (size <= 0) throw factor["ValueComponent"].refusal(Text("a positive number"));
        return size * scaleOf(factor["UnitComponent"].instance(), visits);
    }
    double scale = 1;
    for (const Value item : unit["Elements"].items()) {
        const Instance element = item.instance();
        scale *= std::pow(scaleOf(element["Unit"].instance(), visits), element["Exponent"].number());
    }
    return scale;
}

Instance assignmentIn(const step::Store& store) {
    for (const char* type : {"IfcProject", "IfcProjectLibrary"})
        for (const Instance& project : store.instancesOf(type))
            if (const Instance assignment = project["UnitsInContext"].findInstance()) return assignment;
    // A file that is cut short may have lost its project but not its units.
    const std::vector<Instance> assignments = store.instancesOf("IfcUnitAssignment");
    return assignments.empty() ? Instance() : assignments.front();
}

} // namespace

Unit readUnit(const Instance& unit) {
    const std::string kind = kindOf(unit["UnitType"].enumeration());
    // A temperature's zero differs from unit to unit, which no scale converts.
    if (unit["Name"].enumeration() == "DEGREE_CELSIUS") return {1, "°C"};
    if (unit.isA("IfcContextDependentUnit") || (kind == "THERMODYNAMICTEMPERATURE" && !unit.isA("IfcSIUnit")))
        return {1, unit["Name"].text()};
    if (unit.isA("IfcMonetaryUnit")) return {1, unit["Currency"].text() + unit["Currency"].enumeration()};
    int visits = 0;
    const double scale = scaleOf(unit, visits);
    if (!(scale > 1e-100 && scale < 1e100))
        throw Refusal(unit.place(), Text("This unit is too large or too small to be used."),
                      Text("Correct it, or export the model again from its source."));
    return {scale, symbolOf(kind)};
}

Units::Units(const step::Store& store, Problems& problems) {
    for (const Instance& unit : assignmentIn(store)["Units"].findInstances()) {
        try {
            m_assigned.emplace(kindOf(unit["UnitType"].enumeration()), readUnit(unit));
        } catch (const Refusal& refusal) {
            problems.insert(problems.end(), refusal.problems().begin(), refusal.problems().end());
        }
    }
    m_length = unitOf("IfcLengthMeasure").scale;
    m_angle = unitOf("IfcPlaneAngleMeasure").scale;
    if (!m_assigned.contains("LENGTH") && !store.instancesOf("IfcShapeRepresentation").empty())
        problems.push_back({Severity::Warning,
                            {store.source().fileName()},
                            Text("The model has no usable length unit, so its lengths are taken as metres."),
                            Text("Check a dimension that you know before you rely on any result.")});
}

Unit Units::unitOf(std::string_view measureType) const {
    const std::string kind = kindOf(measureType);
    if (const auto assigned = m_assigned.find(kind); assigned != m_assigned.end()) return assigned->second;
    if (kind == "SHEARMODULUS") return unitOf("IfcModulusOfElasticityMeasure");
    if (kind == "MODULUSOFELASTICITY") return unitOf("IfcPressureMeasure");
    return {1, symbolOf(kind)};
}

std::optional<Measure> Units::measure(const Value& value, const Instance& ownUnit, std::string_view usualType) const {
    const std::optional<double> number = value.findNumber();
    if (!number) return std::nullopt;
    const std::string kind = kindOf(value.typeName());
    const bool isPure = kind.empty() || kind == "REAL" || kind == "INTEGER" || kind == "NUMERIC";
    const Unit unit = ownUnit ? readUnit(ownUnit) : unitOf(isPure ? usualType : value.typeName());
    // Dividing by 1000 is exact where multiplying by 0.001 is not: 151 mm is 0.151 m.
    const double reciprocal = std::round(1 / unit.scale);
    return Measure{reciprocal * unit.scale == 1 ? *number / reciprocal : *number * unit.scale, unit.symbol};
}

} // namespace soffit::ifc
