#include "core/ifc/material_library.h"

#include "core/base/strings.h"
#include "core/ifc/objects.h"

#include <fmt/core.h>

#include <algorithm>
#include <cmath>
#include <regex>

namespace soffit::ifc {
namespace {

constexpr double megapascal = 1e6;
constexpr double gigapascal = 1e9;
constexpr double psi = 6894.757293168;
constexpr double ksi = 1000 * psi;
constexpr double poundPerCubicFoot = 16.01846337;

MaterialValues isotropic(double modulus, double poissonsRatio, double density, double expansion) {
    return {modulus, poissonsRatio, modulus / (2 + 2 * poissonsRatio), density, expansion};
}

void addConcretes(std::vector<LibraryMaterial>& library) {
    struct Class {
        int cylinder, cube, modulus;
    };
    for (const auto& [cylinder, cube, modulus] : std::initializer_list<Class>{{12, 15, 27},
                                                                              {16, 20, 29},
                                                                              {20, 25, 30},
                                                                              {25, 30, 31},
                                                                              {30, 37, 33},
                                                                              {35, 45, 34},
                                                                              {40, 50, 35},
                                                                              {45, 55, 36},
                                                                              {50, 60, 37},
                                                                              {55, 67, 38},
                                                                              {60, 75, 39},
                                                                              {70, 85, 41},
                                                                              {80, 95, 42},
                                                                              {90, 105, 44}}) {
        MaterialValues values = isotropic(modulus * gigapascal, 0.2, 2500, 1e-5);
        values.compressiveStrength = cylinder * megapascal;
        library.push_back({fmt::format("C{}/{}", cylinder, cube), MaterialKind::Concrete,
                           "EN 1992-1-1; weight of reinforced concrete from EN 1991-1-1", values});
    }
    for (const double strength : {3.0, 3.5, 4.0, 4.5, 5.0, 6.0, 8.0, 10.0}) {
        MaterialValues values =
            isotropic(57000 * std::sqrt(1000 * strength) * psi, 0.2, 150 * poundPerCubicFoot, 10.8e-6);
        values.compressiveStrength = strength * ksi;
        library.push_back({fmt::format("Concrete {:g} ksi", strength), MaterialKind::Concrete,
                           "ACI 318; Poisson's ratio and expansion from AASHTO LRFD", values});
    }
}

void addSteels(std::vector<LibraryMaterial>& library) {
    struct Grade {
        const char* name;
        double yield, ultimate;
    };
    const auto add = [&](const Grade& grade, double unit, MaterialValues values, const char* source) {
        values.yieldStrength = grade.yield * unit;
        values.ultimateStrength = grade.ultimate * unit;
        library.push_back({grade.name, MaterialKind::Steel, source, values});
    };
    for (const Grade& grade :
         {Grade{"S235", 235, 360}, {"S275", 275, 430}, {"S355", 355, 490}, {"S420", 420, 520}, {"S460", 460, 540}})
        add(grade, megapascal, isotropic(210 * gigapascal, 0.3, 7850, 12e-6), "EN 1993-1-1, up to 40 mm thick");
    for (const Grade& grade : {Grade{"ASTM A36", 36, 58},
                               {"ASTM A53 Grade B", 35, 60},
                               {"ASTM A500 Grade B", 46, 58},
                               {"ASTM A572 Grade 50", 50, 65},
                               {"ASTM A588", 50, 70},
                               {"ASTM A709 Grade 50", 50, 65},
                               {"ASTM A992", 50, 65}})
        add(grade, ksi, isotropic(29000 * ksi, 0.3, 490 * poundPerCubicFoot, 11.7e-6), "ASTM and AISC 360");
}

void addTimbers(std::vector<LibraryMaterial>& library) {
    // No standard gives timber a single Poisson's ratio; its shear modulus is stated instead of derived.
    const auto add = [&](const char* name, double modulus, double shear, double density, double strength,
                         const std::string& standard) {
        library.push_back({name,
                           MaterialKind::Timber,
                           standard + ", along the grain; Poisson's ratio is a customary value",
                           {modulus * gigapascal, 0.3, shear * gigapascal, density, 5e-6, strength * megapascal}});
    };
    add("Timber C16", 8, 0.5, 370, 17, "EN 338");
    add("Timber C24", 11, 0.69, 420, 21, "EN 338");
    add("Glulam GL24h", 11.5, 0.65, 420, 24, "EN 14080");
    add("Glulam GL28h", 12.6, 0.65, 460, 28, "EN 14080");
    add("Glulam GL32h", 14.2, 0.65, 490, 32, "EN 14080");
}

/// The first entry whose name has this word.
const LibraryMaterial* entryWith(std::string_view word) {
    for (const LibraryMaterial& entry : materialLibrary())
        if (containsWord(entry.name, word)) return &entry;
    return nullptr;
}

const LibraryMaterial* nearestStrength(MaterialKind kind, std::string_view standard, double strength) {
    const LibraryMaterial* nearest = nullptr;
    const auto miss = [&](const LibraryMaterial& entry) {
        return std::abs(entry.values.yieldStrength.value_or(entry.values.compressiveStrength.value_or(0)) - strength);
    };
    for (const LibraryMaterial& entry : materialLibrary())
        if (entry.kind == kind && entry.source.starts_with(standard) &&
            (nearest == nullptr || miss(entry) < miss(*nearest)))
            nearest = &entry;
    return nearest;
}

/// The first group of `pattern`, where that stands at the start of a word. Empty if it does not.
std::string findGrade(std::string_view name, const std::string& pattern) {
    // The standard library's regular expressions recurse for each character.
    constexpr std::size_t longestName = 255;
    const std::string text = upperCase(name.substr(0, longestName));
    thread_local std::map<std::string, std::regex> compiled;
    const std::regex& expression = compiled.try_emplace(pattern, "(?:^|[^A-Z0-9.])" + pattern).first->second;
    std::smatch match;
    return std::regex_search(text, match, expression) ? match.str(1) : "";
}

const LibraryMaterial* concreteGradeIn(std::string_view name, bool isKnownConcrete) {
    constexpr MaterialKind concrete = MaterialKind::Concrete;
    if (const auto grade = parseNumber(findGrade(name, R"(C ?(\d\d) ?[/_-] ?\d\d)")))
        return nearestStrength(concrete, "EN", *grade * megapascal);
    // No steel is as weak as these two.
    if (const auto grade = parseNumber(findGrade(name, R"(((?:\d|10)(?:\.\d+)?) ?KSI)")))
        return nearestStrength(concrete, "ACI", *grade * ksi);
    if (const auto grade = parseNumber(findGrade(name, R"((\d{4}|10000) ?PSI)")))
        return nearestStrength(concrete, "ACI", *grade * psi);
    if (!isKnownConcrete) return nullptr;
    for (const char* pattern : {R"((\d\d(?:\.\d+)?) ?(?:MPA|N/MM))", R"(C(\d\d)(?!\d))"})
        if (const auto grade = parseNumber(findGrade(name, pattern)))
            return nearestStrength(concrete, "EN", *grade * megapascal);
    return nullptr;
}

const LibraryMaterial* steelGradeIn(std::string_view name, bool isKnownSteel) {
    constexpr MaterialKind steel = MaterialKind::Steel;
    if (const auto grade = parseNumber(findGrade(name, R"([SQ] ?([2-4]\d[05])(?!\d))")))
        return nearestStrength(steel, "EN", *grade * megapascal);
    if (const std::string grade = findGrade(name, R"((A(?:36|53|500|572|588|709|992))(?!\d))"); !grade.empty())
        return entryWith(findGrade(name, R"(GR(?:ADE)?\.? ?(36))").empty() ? grade : "A36");
    if (!isKnownSteel) return nullptr;
    if (const auto grade = parseNumber(findGrade(name, R"((\d{3}) ?(?:MPA|N/MM))")))
        return nearestStrength(steel, "EN", *grade * megapascal);
    if (const auto grade = parseNumber(findGrade(name, R"((\d\d) ?KSI)")))
        return nearestStrength(steel, "ASTM", *grade * ksi);
    return nullptr;
}

const LibraryMaterial* timberGradeIn(std::string_view name, bool isKnownTimber) {
    if (const auto grade = parseNumber(findGrade(name, R"(GL ?(\d\d)(?!\d))")))
        return nearestStrength(MaterialKind::Timber, "EN 14080", *grade * megapascal);
    if (!isKnownTimber) return nullptr;
    if (const auto grade = parseNumber(findGrade(name, R"(C(\d\d)(?!\d))")))
        return entryWith(*grade < 24 ? "Timber C16" : "Timber C24");
    return nullptr;
}

MaterialKind kindInWords(std::string_view text) {
    const auto holdsAny = [&](std::initializer_list<std::string_view> parts) {
        return std::ranges::any_of(parts, [&](std::string_view part) { return containsIgnoringCase(text, part); });
    };
    // These borrow the word of a structural material, but not its values.
    if (holdsAny({"asphalt", "porenbeton", "aerated", "masonry", "alumin", "insulat"})) return MaterialKind::Unknown;
    // Concrete comes first, because Stahlbeton is concrete.
    if (holdsAny({"concret", "beton", "béton", "hormig", "calcestruzzo", "混凝土", "콘크리트", "コンクリート"}))
        return MaterialKind::Concrete;
    if (holdsAny({"steel", "stahl", "acier", "acero", "acciaio", "staal", "stål", "钢", "鋼", "강재"}))
        return MaterialKind::Steel;
    if (holdsAny({"timber", "wood", "lumber", "glulam", "holz", "bois", "madera", "legno", "木", "목재"}))
        return MaterialKind::Timber;
    return MaterialKind::Unknown;
}

} // namespace

std::span<const LibraryMaterial> materialLibrary() {
    static const std::vector<LibraryMaterial> library = [] {
        std::vector<LibraryMaterial> entries;
        addConcretes(entries);
        addSteels(entries);
        addTimbers(entries);
        return entries;
    }();
    return library;
}

MaterialKind materialKindOf(std::string_view name, std::string_view category) {
    const LibraryMaterial* nearest = nearestMaterial(name, category);
    return nearest != nullptr ? nearest->kind : MaterialKind::Unknown;
}

const LibraryMaterial* nearestMaterial(std::string_view name, std::string_view category) {
    MaterialKind kind = kindInWords(name);
    if (kind == MaterialKind::Unknown) kind = kindInWords(category);
    for (const LibraryMaterial* grade :
         {concreteGradeIn(name, kind == MaterialKind::Concrete), steelGradeIn(name, kind == MaterialKind::Steel),
          timberGradeIn(name, kind == MaterialKind::Timber)})
        if (grade != nullptr && (kind == MaterialKind::Unknown || grade->kind == kind)) return grade;
    return usualMaterial(kind);
}

const LibraryMaterial* nearestMaterial(const Instance& material) {
    return nearestMaterial(nameOf(material), material["Category"].text());
}

const LibraryMaterial* usualMaterial(MaterialKind kind) {
    switch (kind) {
    case MaterialKind::Concrete: return entryWith("C30/37");
    case MaterialKind::Steel: return entryWith("S235");
    case MaterialKind::Timber: return entryWith("C24");
    case MaterialKind::Unknown: break;
    }
    return nullptr;
}

} // namespace soffit::ifc
