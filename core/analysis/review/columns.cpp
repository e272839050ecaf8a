#include "core/analysis/review/columns.h"

#include "core/base/strings.h"
#include "core/base/table_cells.h"

#include <fmt/format.h>

namespace soffit::analysis {
namespace {

using Words = std::initializer_list<std::string_view>;

struct Meaning {
    Field field;
    int component = 0;
    bool isEngineering = false;
    /// Its component is still only a number in the name, which the other columns of its family explain.
    bool isNumbered = false;
};

std::optional<int> placeIn(std::string_view word, Words words) {
    const auto* const found = std::ranges::find(words, word);
    return found != words.end() ? std::optional(static_cast<int>(found - words.begin())) : std::nullopt;
}

/// Letters and digits alone, with Greek ones spelt out.
std::string keyOf(std::string_view name) {
    std::string key = lowerCase(name);
    for (const auto& [greek, latin] : {std::pair("σ", "sigma"), {"τ", "tau"}, {"ε", "epsilon"}, {"γ", "gamma"}})
        if (const std::size_t at = key.find(greek); at != std::string::npos) key.replace(at, 2, latin);
    std::erase_if(key,
                  [](char letter) { return std::string_view(" \t_-.,:#/%()[]").find(letter) != std::string::npos; });
    return key;
}

std::optional<int> principalComponent(std::string_view suffix) {
    if (const auto place = placeIn(suffix, {"max", "mid", "min"})) return place;
    return placeIn(suffix, {"maxprincipal", "midprincipal", "minprincipal"});
}

std::optional<Meaning> meaningOf(Field field, std::string_view stem, std::string_view suffix) {
    const bool isTensor = field == Field::Stresses || field == Field::Strains;
    const bool isGamma = stem == "g" || stem == "gamma";
    if (suffix.size() == 1 && suffix[0] >= '0' && suffix[0] <= '8' && !isGamma)
        return Meaning{field, suffix[0] - '0', false, true};
    if (field == Field::Stresses || field == Field::Principal)
        if (const auto place = principalComponent(suffix)) return Meaning{Field::Principal, *place};
    if (field == Field::Principal) return std::nullopt;
    if (const auto axis = placeIn(suffix, {"x", "y", "z"}); axis && !isGamma) return Meaning{field, *axis};
    if (!isTensor) return std::nullopt;
    constexpr std::array places{0, 1, 2, 3, 4, 5, 3, 4, 5};
    if (const auto place = placeIn(suffix, {"xx", "yy", "zz", "xy", "yz", "xz", "yx", "zy", "zx"}))
        return Meaning{field, places[*place], (isGamma || stem == "epel" || stem == "epto") && *place > 2};
    // Abaqus numbers its components, and gives engineering shear strains.
    if (const auto place = placeIn(suffix, {"11", "22", "33", "12", "23", "13", "21", "32", "31"}))
        return Meaning{field, places[*place], *place > 2 && placeIn(stem, {"e", "le", "ee", "ne", "g", "gamma"})};
    return std::nullopt;
}

std::optional<Meaning> meaningOf(const std::string& key) {
    if (placeIn(key,
                {"vonmises", "mises", "smises", "svonmises", "stressmises", "stressvonmises", "vonmisesstress",
                 "misesstress", "seqv", "svm", "sigmav", "sigmavm", "equivalentstress", "equivalentvonmisesstress"}))
        return Meaning{Field::VonMises};
    if (key == "stresserror") return Meaning{Field::StressError};
    if (key == "thickness" || key == "sth") return Meaning{Field::Thickness};
    if (const auto axis = placeIn(key, {"xcoord", "ycoord", "zcoord", "xcoordinate", "ycoordinate", "zcoordinate",
                                        "xlocation", "ylocation", "zlocation"}))
        return Meaning{Field::Position, *axis % 3};
    if (const auto axis = placeIn(key, {"x", "y", "z"})) return Meaning{Field::Position, *axis};
    static const std::vector<std::pair<Field, std::vector<std::string_view>>> stems{
        {Field::Position,
         {"x", "points", "point", "coord", "coor", "coordcoor", "coordinates", "coordinate", "position", "pos", "loc"}},
        {Field::Displacement, {"u", "uu", "d", "ud", "disp", "dispd", "displacement", "displacements"}},
        {Field::Stresses, {"s", "ss", "sig", "sigma", "tau", "stress", "stresses", "stresss", "cauchystress"}},
        {Field::Strains,
         {"e", "ee", "le", "ne", "eps", "epsilon", "strain", "strains", "tostrain", "tostraine", "epel", "epto", "g",
          "gamma"}},
        {Field::Principal, {"principalstresses", "principalstress", "sprincipal", "stressprincipal", "ps", "sp"}},
        {Field::Normal, {"n", "normal", "normals"}}};
    // Abaqus repeats the field's name before the component, as in LE-LE12.
    const std::string_view plain = std::string_view(key).substr(
        key.starts_with("lele") || key.starts_with("nene") || key.starts_with("eeee") ? 2 : 0);
    for (const auto& [field, names] : stems)
        for (const std::string_view stem : names)
            if (plain.starts_with(stem))
                if (const auto meaning = meaningOf(field, stem, plain.substr(stem.size()))) return meaning;
    return std::nullopt;
}

std::string listOf(const std::vector<std::string>& names) {
    constexpr std::size_t most = 12;
    return fmt::format("{}{}", fmt::join(names | std::views::take(most), ", "), names.size() > most ? ", …" : "");
}

class Interpreter {
public:
    Interpreter(std::vector<Column>& columns, const Place& place, Problems& warnings)
        : m_columns(columns), m_place(place), m_warnings(warnings) {
        for (const Column& column : columns)
            m_meanings.push_back(meaningOf(keyOf(column.name)));
    }

    void run() {
        std::map<std::string, std::vector<std::size_t>> families;
        for (std::size_t i = 0; i < m_columns.size(); ++i) {
            const std::string key = keyOf(m_columns[i].name);
            if (m_meanings[i] && m_meanings[i]->isNumbered) families[key.substr(0, key.size() - 1)].push_back(i);
        }
        for (const auto& [stem, members] : families)
            explainNumbers(members);
        std::vector<std::string> leftOut;
        std::vector<std::string> halved;
        for (std::size_t i = 0; i < m_columns.size(); ++i) {
            if (m_meanings[i]) adopt(m_columns[i], *m_meanings[i]);
            if (m_meanings[i] && m_meanings[i]->isEngineering) halved.push_back(m_columns[i].name);
            const std::string key = keyOf(m_columns[i].name);
            if (!m_meanings[i] &&
                !placeIn(key, {"", "element", "role", "node", "nodelabel", "nodenumber", "id", "pointid"}))
                leftOut.push_back(m_columns[i].name);
        }
        if (!halved.empty())
            warn(Text("These are taken as engineering shear strains, and halved: %1.").arg(listOf(halved)),
                 Text("If they are the tensor's components, name them exy, eyz and exz."));
        if (!leftOut.empty())
            warn(Text("These are left out: %1.").arg(listOf(leftOut)),
                 Text("To read one, give it such a name as ux, sxy, exx or von Mises."));
    }

private:
    void warn(Text what, Text remedy) {
        m_warnings.push_back({Severity::Warning, m_place, std::move(what), std::move(remedy)});
    }

    /// ParaView counts from 0, as in U:0 or U_0, and others from 1.
    void explainNumbers(const std::vector<std::size_t>& members) {
        std::set<int> numbers;
        std::vector<std::string> names;
        for (const std::size_t i : members) {
            numbers.insert(m_meanings[i]->component);
            names.push_back(m_columns[i].name);
        }
        const Field field = m_meanings[members.front()]->field;
        const bool isTensor = field == Field::Stresses || field == Field::Strains;
        const int first = numbers.contains(0) || names.front().find(':') != std::string::npos ? 0 : 1;
        const int count = *numbers.rbegin() - first + 1;
        const bool isWhole = count == std::ssize(numbers);
        const bool isUnclear = first == 1 && !isWhole && names.front().find('_') != std::string::npos;
        if (isUnclear || (isTensor && first == 0 ? !isWhole || (count != 6 && count != 9) : count > 3))
            throw Refusal(m_place, Text("The order of the components in %1 cannot be told.").arg(listOf(names)),
                          Text("Name them by their axes, such as ux, sxx and sxy."));
        if (isTensor && count == 6)
            warn(Text("The components of %1 are taken in ParaView's order: xx, yy, zz, xy, yz, xz.").arg(listOf(names)),
                 Text("If the file has another, as Abaqus has, name them by their axes."));
        constexpr std::array fullTensor{0, 3, 5, -1, 1, 4, -1, -1, 2};
        for (const std::size_t i : members) {
            std::optional<Meaning>& meaning = m_meanings[i];
            meaning->component = count == 9 ? fullTensor[meaning->component] : meaning->component - first;
            if (isTensor && first == 1) meaning->field = Field::Principal;
            // Principal strains have no place, and the lower half of a tensor repeats the upper.
            if (meaning->component < 0) m_columns[i].name.clear();
            if (meaning->component < 0 || (field == Field::Strains && first == 1)) meaning.reset();
        }
    }

    void adopt(Column& column, const Meaning& meaning) {
        const auto [other, isNew] = m_taken.emplace(std::pair(meaning.field, meaning.component), column.name);
        if (!isNew) {
            // A whole tensor has both xy and yx.
            std::string mirrored = keyOf(column.name);
            if (mirrored.size() > 2 && meaning.component > 2) std::swap(mirrored.back(), mirrored[mirrored.size() - 2]);
            if (mirrored != keyOf(column.name) && mirrored == keyOf(other->second)) return;
            throw Refusal(m_place, Text("'%1' and '%2' give the same value.").arg(other->second).arg(column.name),
                          Text("Remove or rename one of them."));
        }
        column.field = meaning.field;
        column.component = meaning.component;
        const std::optional<WrittenUnit> unit = findResultUnit(column.unit);
        if (!column.unit.empty() && (!unit || unit->siUnit != column.siUnit()))
            throw Refusal(m_place, Text("'%1' is no known unit for '%2'.").arg(column.unit).arg(column.name),
                          Text("Use such a unit as m, mm, Pa or MPa, and none for a strain."));
        column.scale = unit->scale / (meaning.isEngineering ? 2 : 1);
    }

    static std::optional<WrittenUnit> findResultUnit(const std::string& symbol) {
        if (placeIn(symbol, {"m/m", "mm/mm", "in/in"})) return WrittenUnit();
        if (symbol == "mm/m" || symbol == "‰") return WrittenUnit{"", 1e-3};
        if (placeIn(symbol, {"µm/m", "μm/m", "um/m", "µε", "με", "microstrain"})) return WrittenUnit{"", 1e-6};
        if (placeIn(symbol, {"N/m2", "N/m²", "N/m^2"})) return WrittenUnit{"Pa", 1};
        return findUnit(symbol);
    }

    std::vector<Column>& m_columns;
    const Place& m_place;
    Problems& m_warnings;
    std::vector<std::optional<Meaning>> m_meanings;
    std::map<std::pair<Field, int>, std::string> m_taken;
};

} // namespace

const char* Column::siUnit() const {
    if (field == Field::Strains || field == Field::Normal) return "";
    return field == Field::Position || field == Field::Displacement || field == Field::Thickness ? "m" : "Pa";
}

double& Column::valueIn(PointResult& point) const {
    switch (field.value()) {
    case Field::Position: return point.position[component];
    case Field::Displacement: return point.displacement[component];
    case Field::Stresses: return point.stress[component];
    case Field::Strains: return point.strain[component];
    case Field::Principal: return point.principalStresses[component];
    case Field::Normal: return point.normal[component];
    case Field::StressError: return point.stressError;
    case Field::Thickness: return point.thickness;
    case Field::VonMises: break;
    }
    return point.vonMises;
}

Column columnNamed(std::string_view heading) {
    constexpr std::size_t longest = 200;
    heading = trimmed(heading);
    if (heading.size() > longest) return {std::string(heading)};
    if (const std::size_t open = heading.find_last_of("[(");
        open != std::string_view::npos && open > 0 && (heading.ends_with(']') || heading.ends_with(')'))) {
        const std::string_view inside = trimmed(heading.substr(open + 1, heading.size() - open - 2));
        // Brackets may also hold a component, or a remark.
        if (!meaningOf(keyOf(heading)) && !containsIgnoringCase(inside, "avg"))
            return {std::string(trimmed(heading.substr(0, open))), std::string(inside)};
        if (containsIgnoringCase(inside, "avg")) return columnNamed(heading.substr(0, open));
    }
    for (std::size_t at = 0; (at = heading.find_first_of("/_ ", at + 1)) != std::string_view::npos;) {
        std::string_view unit = trimmed(heading.substr(at + 1));
        if (unit.starts_with("in ")) unit.remove_prefix(3);
        if (const auto found = findUnit(unit); found && !found->siUnit.empty() && !meaningOf(keyOf(heading)))
            return {std::string(trimmed(heading.substr(0, at))), std::string(unit)};
    }
    return {std::string(heading)};
}

bool namesCoordinate(std::string_view heading) {
    const std::optional<Meaning> meaning = meaningOf(keyOf(columnNamed(heading).name));
    return meaning && meaning->field == Field::Position;
}

void interpret(std::vector<Column>& columns, const Place& place, Problems& warnings) {
    Interpreter(columns, place, warnings).run();
}

PointResult unknownPoint() {
    constexpr double unknown = std::numeric_limits<double>::quiet_NaN();
    return {.displacement = Vector3::Constant(unknown),
            .stress = Stress::Constant(unknown),
            .vonMises = unknown,
            .thickness = unknown,
            .strain = Stress::Constant(unknown),
            .principalStresses = Vector3::Constant(unknown),
            .stressError = unknown};
}

} // namespace soffit::analysis
