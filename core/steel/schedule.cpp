#include "core/steel/schedule.h"

#include "core/base/parallel.h"
#include "core/damage/views.h"
#include "core/ifc/objects.h"
#include "core/ifc/spatial_tree.h"
#include "core/steel/components.h"
#include "core/steel/tables/table_columns.h"

#include <algorithm>

namespace soffit::steel {
namespace {

struct Density {
    std::optional<double> value;
    Text note;
};

Density fromLibrary(const ifc::LibraryMaterial* entry) {
    if (entry == nullptr) return {{}, Text("No density is known.")};
    return {entry->values.density, Text("The density is the library's for %1.").arg(entry->name)};
}

/// The steel set of the piece goes before its material, and both before those of its whole.
Density densityOf(const ifc::Document& document, const ifc::Instance& piece) {
    constexpr int deepestNesting = 16;
    std::string grade;
    ifc::Instance owner = piece;
    for (int level = 0; level < deepestNesting && owner.isA("IfcProduct"); ++level, owner = ifc::wholeOf(owner)) {
        if (hasSteelSet(owner)) {
            const ifc::ObjectFields fields(document, owner.id());
            const ifc::Property* const stated = findIn(fields, definitionOf("Density")).property;
            if (const ifc::Measure* density = stated != nullptr ? stated->measure() : nullptr;
                density != nullptr && density->unit == "kg/m³" && density->value > 0)
                return {density->value};
            grade = textIn(fields, definitionOf("Material"));
        }
        if (!grade.empty() || !ifc::materialsOf(owner).empty()) break;
    }
    const std::vector<ifc::Instance> materials = ifc::materialsOf(owner);
    std::optional<Density> common;
    for (const ifc::Instance& material : materials) {
        const std::optional<double> stated = usableValuesOf(document, material).density;
        const ifc::LibraryMaterial* const nearest = ifc::nearestMaterial(grade);
        const Density own =
            stated ? Density{stated} : fromLibrary(nearest != nullptr ? nearest : ifc::nearestMaterial(material));
        if (common && common->value != own.value) return {{}, Text("Its materials have different densities.")};
        common = own;
    }
    return common ? *common : fromLibrary(ifc::nearestMaterial(grade));
}

void weigh(const ifc::Document& document, const geometry::Shape& shape, ScheduleRow& row) {
    const std::optional<double> volume = geometry::measure(shape).volume;
    if (std::ranges::count(shape.problems, Severity::Error, &Problem::severity) != 0) {
        row.note = Text("Its shape could not be built whole.");
    } else if (!(volume > 0)) {
        row.note = Text("Its shape is no closed solid.");
    } else {
        const Density density = densityOf(document, document.find(row.object));
        row.note = density.note;
        if (density.value) row.mass = *density.value * *volume;
    }
}

void total(std::vector<ScheduleRow>& rows) {
    std::unordered_map<Id, std::size_t> indexOf;
    for (std::size_t i = 0; i < rows.size(); ++i)
        indexOf[rows[i].object] = i;
    for (ScheduleRow& row : rows | std::views::reverse) {
        row.totalCount += row.isPiece ? 1 : 0;
        row.totalMass += row.mass.value_or(0);
        row.withoutMass += row.isPiece && !row.mass ? 1 : 0;
        row.withAssumedDensity += row.mass && !row.note.empty() ? 1 : 0;
        if (!row.isPiece && row.withAssumedDensity > 0)
            row.note = Text("Pieces with a density from the library: %1.").arg(row.withAssumedDensity);
        if (row.whole == Id::None) continue;
        ScheduleRow& whole = rows[indexOf.at(row.whole)];
        whole.totalCount += row.totalCount;
        whole.totalMass += row.totalMass;
        whole.withoutMass += row.withoutMass;
        whole.withAssumedDensity += row.withAssumedDensity;
    }
    std::erase_if(rows, [](const ScheduleRow& row) { return row.totalCount == 0; });
}

} // namespace

std::vector<ScheduleRow> scheduleOf(const ifc::Document& document, const Progress& progress) {
    progress.beginStage(Text("Weighing the components"));
    const damage::ViewPlanner planner(document, {damage::View::Intact});
    const ifc::SpatialTree tree(document);
    std::vector<ScheduleRow> rows;
    std::vector<geometry::ShapeRequest> requests;
    std::vector<std::size_t> weighed;
    const auto isListed = [&](Id id) { return isComponent(document.find(id), planner.defects()); };
    for (std::vector<std::pair<Id, Id>> waiting{{Id::None, Id::None}}; !waiting.empty();) {
        const auto [id, whole] = waiting.back();
        waiting.pop_back();
        const ifc::Instance object = document.find(id);
        const bool hasRow = isListed(id) || object.isA("IfcSpatialStructureElement");
        if (hasRow) rows.push_back({id, whole});
        if (isListed(id)) {
            geometry::ShapeRequest request = planner.requestFor(object);
            rows.back().isPiece =
                !request.body.representations.empty() || std::ranges::none_of(tree.childrenOf(id), isListed);
            if (rows.back().isPiece) rows.back().note = Text("It has no shape.");
            if (!request.body.representations.empty()) {
                requests.push_back(std::move(request));
                weighed.push_back(rows.size() - 1);
            }
        }
        for (const Id child : tree.childrenOf(id) | std::views::reverse)
            waiting.emplace_back(child, hasRow ? id : whole);
    }
    // Chords of five degrees leave a round bar 0.13% too light; those of the view would leave it 1.1%.
    const geometry::ShapeBuilder builder(document, {std::numbers::pi / 36}, progress);
    builder.buildEach(requests,
                      [&](std::size_t i, const geometry::Shape& shape) { weigh(document, shape, rows[weighed[i]]); });
    total(rows);
    return rows;
}

Cells scheduleTable(const ifc::Document& document, const std::vector<ScheduleRow>& schedule,
                    std::optional<UnitSystem> system) {
    Cells rows(schedule.size() + 1);
    rows[0] = {"GlobalId", "Name", "Class"};
    rows[0].insert(rows[0].end(), scheduleTitles.begin(), scheduleTitles.end());
    std::vector<std::string> units;
    std::vector<double> scales;
    for (const Definition& definition : definitions()) {
        units.push_back(ifc::valueTypeNamed(document, definition.type).unit.symbol);
        const DisplayUnit unit =
            system ? displayUnitFor(units.back(), definition.usualSize, *system) : DisplayUnit{units.back()};
        scales.push_back(unit.scale);
        rows[0].emplace_back(titleOf(definition.field, std::string(unit.symbol)));
    }
    parallelFor(schedule.size(), [&](std::size_t i) {
        const ScheduleRow& row = schedule[i];
        const ifc::ObjectFields fields(document, row.object);
        const auto when = [](bool holds, auto number) { return holds ? Cell(static_cast<double>(number)) : Cell(); };
        const auto grams = [](double mass) { return std::round(mass * 1000) / 1000; };
        const bool isWhole = row.totalCount > 1 || !row.isPiece;
        rows[i + 1] = {ifc::globalIdOf(fields.object()),
                       ifc::nameOf(fields.object()),
                       ifc::classOf(fields.object()),
                       ifc::nameOf(document.find(row.whole)),
                       when(row.isPiece, 1),
                       when(row.mass.has_value(), grams(row.mass.value_or(0))),
                       when(isWhole, row.totalCount),
                       when(isWhole && row.withoutMass < row.totalCount, grams(row.totalMass)),
                       when(isWhole, row.withoutMass),
                       row.note.english()};
        for (std::size_t column = 0; column < units.size(); ++column) {
            const ifc::Property* const property = findIn(fields, definitions()[column]).property;
            Cell& cell = rows[i + 1].emplace_back();
            if (property == nullptr || property->values.empty()) continue;
            // A number without its unit must not pass for one in the column's.
            if (const ifc::Measure* number = property->measure(); number != nullptr && number->unit == units[column])
                cell = units[column].empty() ? cellOf(property->values) : number->value / scales[column];
            else if (!std::holds_alternative<ifc::Measure>(property->values.front()))
                cell = cellOf(property->values);
        }
    });
    return rows;
}

} // namespace soffit::steel
