#include "core/damage/tables/table_layout.h"

#include "core/base/strings.h"
#include "core/damage/catalogue.h"

namespace soffit::damage {
namespace {

/// The model's spelling of each name, and its units.
struct KnownMeasurement {
    std::string name;
    std::set<std::string> units;
};

std::map<std::string, KnownMeasurement> knownMeasurements(const Defects& defects) {
    std::map<std::string, KnownMeasurement> known;
    for (const MeasurementKind& kind : standardMeasurements())
        known[titleKeyOf(kind.name)] = {kind.name, {kind.unit}};
    for (const Defect& defect : defects.all())
        for (const Observation& observation : defect.history.observations)
            for (const auto& [name, measure] : observation.measurements)
                known.try_emplace(titleKeyOf(name), KnownMeasurement{name}).first->second.units.insert(measure.unit);
    return known;
}

} // namespace

std::optional<Column> columnTitled(std::string_view title) {
    const std::string key = titleKeyOf(title);
    if (key == "guid") return Column::GlobalId;
    for (int column = 0; column < static_cast<int>(Column::Count); ++column)
        if (key == titleKeyOf(titleOf(static_cast<Column>(column)))) return static_cast<Column>(column);
    return std::nullopt;
}

TableLayout layoutOf(const Table& table, const Defects& defects, Problems& problems) {
    const Place place{table.fileName, table.header.line};
    const std::map<std::string, KnownMeasurement> known = knownMeasurements(defects);
    TableLayout layout;
    for (std::size_t i = 0; i < table.header.cells.size(); ++i) {
        const std::string& title = table.header.cells[i];
        if (const std::optional<Column> column = columnTitled(title)) {
            if (!layout.columns.emplace(*column, i).second)
                throw Refusal(place, Text("Two columns are named '%1'.").arg(title), Text("Remove or rename one."));
            continue;
        }
        if (std::ranges::all_of(table.rows, [&](const Table::Row& row) { return row.cells[i].empty(); })) continue;
        const auto [name, symbol] = splitTitle(title);
        const auto entry = known.find(titleKeyOf(name));
        const bool isKnown = entry != known.end();
        std::optional<WrittenUnit> unit = symbol ? findUnit(*symbol) : std::nullopt;
        if (isKnown && entry->second.units.contains(symbol.value_or(""))) unit = {symbol.value_or("")};
        if (symbol && !unit && (isKnown || title.ends_with(']')))
            throw Refusal(place, Text("The column '%1' has a unit that Soffit does not know.").arg(title),
                          Text("Use mm, cm, m, in, ft, their squares and cubes, or [-] for a pure number."));
        if (unit && isKnown && !entry->second.units.contains(unit->siUnit))
            throw Refusal(place,
                          Text("The unit of the column '%1' is not one for %2.").arg(title).arg(entry->second.name),
                          Text("Correct the unit, or give the measurement another name."));
        if ((unit || isKnown) && !name.empty())
            layout.measurements.push_back({i, isKnown ? entry->second.name : name, unit});
        else if (columnTitled(name) == Column::Date)
            layout.columns.emplace(Column::Date, i);
        else
            problems.push_back({Severity::Warning, place,
                                Text("Column %1, '%2', was not imported.").arg(i + 1).arg(title),
                                Text("If it is a measurement, put its unit after its name, as in Width [mm].")});
    }
    return layout;
}

} // namespace soffit::damage
