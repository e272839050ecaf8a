#include "core/steel/tables/table_columns.h"

#include "core/base/quantities.h"
#include "core/base/strings.h"

#include <algorithm>
#include <set>
#include <utility>

namespace soffit::steel {
namespace {

bool isGlobalIdKey(const std::string& key) {
    return key == "globalid" || key == "guid" || key == "ifcguid";
}

bool isClassKey(const std::string& key) {
    return key == "class" || key == "ifcclass";
}

const char* attributeWithKey(const std::string& key) {
    for (const char* attribute : {"Name", "Description", "Tag", "ObjectType", "LongName"})
        if (key == lowerCase(attribute)) return attribute;
    return nullptr;
}

/// One of the 35, with or without its set, in either spelling, or by its English title.
const Definition* definitionWithKey(const std::string& key) {
    for (const Definition& one : definitions())
        for (const std::string_view name : {std::string_view(one.field.name), one.slip})
            if (!name.empty() &&
                (key == titleKeyOf(name) || key == titleKeyOf(one.field.set + '.' + std::string(name))))
                return &one;
    const auto titled =
        std::ranges::find(definitions(), key, [](const Definition& one) { return titleKeyOf(one.title.english()); });
    return titled != definitions().end() ? &*titled : nullptr;
}

/// Null if the unit is unknown.
const char* measureTypeFor(const ifc::Document& document, std::string_view unit) {
    for (const char* type : {"IfcReal", "IfcLengthMeasure", "IfcAreaMeasure", "IfcVolumeMeasure", "IfcMassMeasure",
                             "IfcMassDensityMeasure", "IfcPressureMeasure", "IfcForceMeasure", "IfcPlaneAngleMeasure",
                             "IfcMassPerLengthMeasure", "IfcLinearForceMeasure", "IfcTorqueMeasure",
                             "IfcMomentOfInertiaMeasure", "IfcTimeMeasure", "IfcThermodynamicTemperatureMeasure"})
        if (scaleOf(unit, document.units().unitOf(type).symbol)) return type;
    return nullptr;
}

class HeaderReader {
public:
    HeaderReader(const Table& table, const ifc::Document& document, const Inventory& inventory)
        : m_table(table), m_document(document) {
        for (const PropertyColumn& column : inventory.columns()) {
            m_byTitle[column.title] = &column;
            for (const ifc::Field& field : column.fields) {
                m_byKey[titleKeyOf(field.set + '.' + field.name)].push_back(&column);
                m_sets[titleKeyOf(field.set)].insert(field.set);
            }
        }
    }

    /// Empty if its title names no property.
    [[nodiscard]] std::optional<FieldColumn> read(std::size_t index) const {
        const std::string& title = m_table.header.cells[index];
        if (const auto exact = m_byTitle.find(title); exact != m_byTitle.end())
            return known(index, *exact->second, exact->second->unit);
        // A bracket may be a part of the name.
        if (std::optional<FieldColumn> column = named(index, title, std::nullopt)) return column;
        auto [name, unit] = splitTitle(title);
        if (std::optional<FieldColumn> column = named(index, name, unit)) return column;

        const char* const type = unit ? measureTypeFor(m_document, *unit) : "IfcLabel";
        if (name.find('.') == std::string::npos) return std::nullopt;
        if (type == nullptr && title.ends_with(']')) throw unknownUnit(index);
        if (type == nullptr) std::tie(name, unit) = std::pair(title, std::nullopt);
        const ifc::Field field = newField(name);
        if (field.set.empty() || field.name.empty() || ifc::isSoffitsOwn(field.set)) return std::nullopt;
        if (!m_sets.contains(titleKeyOf(field.set)))
            m_warnings.push_back(
                {Severity::Note, place(),
                 Text("Column %1, '%2', adds a property set that the model does not have.").arg(index + 1).arg(title),
                 Text("Check its spelling.")});
        if (!titleOfSet(field.set).empty())
            m_warnings.push_back({Severity::Warning, place(),
                                  Text("Column %1, '%2', is none of that set's properties. It is added as a new one.")
                                      .arg(index + 1)
                                      .arg(title),
                                  Text("Check its spelling.")});
        return FieldColumn{
            index, {{m_document, field, ifc::valueTypeNamed(m_document, type != nullptr ? type : "IfcLabel")}}, unit};
    }

    [[nodiscard]] Place place() const { return {m_table.fileName, m_table.header.line}; }
    [[nodiscard]] const Problems& warnings() const { return m_warnings; }

private:
    [[nodiscard]] Refusal unknownUnit(std::size_t index) const {
        return {place(),
                Text("Row %1, column %2 ('%3'): the unit is unknown, or not one for this property.")
                    .arg(m_table.header.line)
                    .arg(index + 1)
                    .arg(m_table.header.cells[index]),
                Text("Use a unit such as mm, m, in, ft, MPa, ksi or kg/m3, or none for a text.")};
    }

    [[nodiscard]] FieldColumn known(std::size_t index, const PropertyColumn& column,
                                    const std::optional<std::string>& unit) const {
        FieldColumn result{.index = index, .unit = unit};
        const ifc::Instance sample = m_document.find(column.sample);
        for (const ifc::Field& field : column.fields)
            result.editors.emplace_back(m_document, field,
                                        sample ? ifc::valueTypeOf(m_document, sample) : ifc::ValueType());
        if (unit == "") result.unit.reset();
        return result;
    }

    [[nodiscard]] std::optional<FieldColumn> named(std::size_t index, const std::string& name,
                                                   const std::optional<std::string>& unit) const {
        const Definition* const definition = definitionWithKey(titleKeyOf(name));
        const auto found = m_byKey.find(
            titleKeyOf(definition != nullptr ? definition->field.set + '.' + definition->field.name : name));
        if (found == m_byKey.end()) return std::nullopt;
        std::vector<const PropertyColumn*> candidates = found->second;
        const auto isSpeltSo = [&](const PropertyColumn* one) {
            return one->fields[0].set + '.' + one->fields[0].name == name;
        };
        if (std::ranges::any_of(candidates, isSpeltSo)) std::erase_if(candidates, std::not_fn(isSpeltSo));
        if (std::ranges::any_of(candidates,
                                [&](const PropertyColumn* one) { return one->fields != candidates[0]->fields; }))
            throw Refusal(place(), Text("Column %1, '%2', fits several properties.").arg(index + 1).arg(name),
                          Text("Spell it as the model does, with its letter case and blanks."));
        for (const PropertyColumn* candidate : candidates)
            if (!unit || scaleOf(*unit, candidate->unit)) return known(index, *candidate, unit);
        throw unknownUnit(index);
    }

    /// A set that the model has keeps its spelling, and may have dots in its name.
    [[nodiscard]] ifc::Field newField(const std::string& name) const {
        for (std::size_t dot = name.rfind('.'); dot != std::string::npos && dot > 0; dot = name.rfind('.', dot - 1)) {
            const std::string set(trimmed(name.substr(0, dot)));
            if (const auto spellings = m_sets.find(titleKeyOf(set)); spellings != m_sets.end())
                return {spellings->second.contains(set) ? set : *spellings->second.begin(),
                        std::string(trimmed(name.substr(dot + 1)))};
        }
        const std::size_t dot = name.find('.');
        return {std::string(trimmed(name.substr(0, dot))), std::string(trimmed(name.substr(dot + 1)))};
    }

    const Table& m_table;
    const ifc::Document& m_document;
    std::unordered_map<std::string, const PropertyColumn*> m_byTitle;
    std::unordered_map<std::string, std::vector<const PropertyColumn*>> m_byKey;
    std::unordered_map<std::string, std::set<std::string>> m_sets;
    mutable Problems m_warnings;
};

} // namespace

bool isTitle(std::string_view cell) {
    const std::string key = titleKeyOf(cell);
    if (isGlobalIdKey(key) || isClassKey(key) || attributeWithKey(key) != nullptr) return true;
    const std::size_t dot = cell.find('.');
    if (cell.find_first_of(";\t|") != std::string_view::npos) return false;
    const bool looksLikeFile = key.ends_with(".ifc") || key.ends_with(".csv") || key.ends_with(".xlsx");
    if (dot != std::string_view::npos && dot > 0 && dot + 1 < cell.size() && !looksLikeFile)
        return cell[dot + 1] != ' ' && (cell[dot + 1] < '0' || cell[dot + 1] > '9');
    return definitionWithKey(titleKeyOf(splitTitle(cell).first)) != nullptr;
}

std::optional<double> scaleOf(std::string_view unit, const std::string& siUnit) {
    if (unit == siUnit) return 1;
    if (const std::optional<WrittenUnit> known = findUnit(unit))
        return known->siUnit == siUnit ? std::optional(known->scale) : std::nullopt;
    for (const auto& [symbol, of, scale] : {std::tuple("kn/mm2", "Pa", 1e9),
                                            {"kn/mm²", "Pa", 1e9},
                                            {"kn/cm2", "Pa", 1e7},
                                            {"kn/cm²", "Pa", 1e7},
                                            {"g/cm3", "kg/m³", 1e3},
                                            {"g/cm³", "kg/m³", 1e3},
                                            {"kg/dm3", "kg/m³", 1e3},
                                            {"kg/dm³", "kg/m³", 1e3}})
        if (siUnit == of && equalsIgnoringCase(trimmed(unit), symbol)) return scale;
    if (siUnit.empty() || trimmed(unit).empty()) return std::nullopt;
    return parseQuantity("1 " + std::string(unit), siUnit, {}, false);
}

TableColumns columnsOf(const Table& table, const ifc::Document& document, const Inventory& inventory,
                       Problems& problems) {
    const HeaderReader reader(table, document, inventory);
    TableColumns columns;
    std::set<std::string> titles;
    for (std::size_t i = 0; i < table.header.cells.size(); ++i) {
        const std::string& title = table.header.cells[i];
        const std::string key = titleKeyOf(title);
        const bool isEmpty =
            std::ranges::all_of(table.rows, [&](const Table::Row& row) { return row.cells[i].empty(); });
        const bool isKey = isGlobalIdKey(key) || isClassKey(key) || attributeWithKey(key) != nullptr;
        if (key == titleKeyOf(scheduleTitles.front())) columns.whole = i;
        if ((isEmpty && !isKey) || std::ranges::count(scheduleTitles, key, titleKeyOf) != 0) continue;
        if (!titles.insert(isGlobalIdKey(key) ? "globalid"
                           : isClassKey(key)  ? "class"
                           : isKey            ? key
                                              : title)
                 .second &&
            !title.empty())
            throw Refusal(reader.place(), Text("Two columns are named '%1'.").arg(title),
                          Text("Remove or rename one."));
        if (key == "name") columns.name = i;
        if (isGlobalIdKey(key))
            columns.globalId = i;
        else if (isClassKey(key))
            columns.objectClass = i;
        else if (isKey)
            columns.fields.push_back({i, {{document, {"", attributeWithKey(key)}}}});
        else if (std::optional<FieldColumn> column = reader.read(i))
            columns.fields.push_back(std::move(*column));
        else
            problems.push_back({Severity::Warning, reader.place(),
                                Text("Column %1, '%2', was not imported.").arg(i + 1).arg(title),
                                Text("If it is a property, name it as Set.Property, with its unit in brackets.")});
    }
    if (!columns.globalId && !columns.name)
        throw Refusal(reader.place(), Text("No column says which element a row is for."),
                      Text("Add a column GlobalId."));
    std::ranges::copy(reader.warnings(), std::back_inserter(problems));
    for (std::uint32_t count = 0; FieldColumn & column : columns.fields)
        column.firstField = std::exchange(count, count + static_cast<std::uint32_t>(column.editors.size()));
    return columns;
}

} // namespace soffit::steel
