#include "core/damage/tables/defect_table.h"

#include "core/base/files.h"
#include "core/base/strings.h"
#include "core/damage/catalogue.h"
#include "core/damage/condition.h"
#include "core/damage/inspections.h"
#include "core/exchange/workbook.h"
#include "core/ifc/objects.h"
#include "core/ifc/properties.h"

#include <fmt/ranges.h>

namespace soffit::damage {
namespace {

using Key = std::pair<std::string, std::string>;

/// By name in lower case, and unit.
std::map<Key, std::string> measurementTitles(const Defects& defects) {
    std::map<Key, std::string> titles;
    for (const Defect& defect : defects.all()) {
        for (const Observation& observation : defect.history.observations) {
            for (const auto& [name, measure] : observation.measurements) {
                const MeasurementKind* const standard = standardMeasurement(name);
                const std::string& unit = measure.unit;
                titles.try_emplace({lowerCase(name), unit},
                                   fmt::format("{} [{}]", standard != nullptr ? standard->name : name,
                                               unit.empty()   ? "-"
                                               : unit == "m²" ? "m2"
                                               : unit == "m³" ? "m3"
                                                              : unit));
            }
        }
    }
    return titles;
}

Cells tableOf(const ifc::Document& document, const Defects& defects, Column end,
              const std::function<std::vector<Observation>(const Defect&)>& rowsOf) {
    const std::map<Key, std::string> titles = measurementTitles(defects);
    const auto row = [&](const auto& fixedCell, const auto& measurementCell) {
        std::vector<Cell> cells;
        for (int column = 0; column < static_cast<int>(end); ++column) {
            cells.emplace_back(fixedCell(static_cast<Column>(column)));
            for (auto title = titles.begin(); static_cast<Column>(column) == Column::Date && title != titles.end();
                 ++title)
                cells.emplace_back(measurementCell(title->first, title->second));
        }
        return cells;
    };
    Cells table{row(titleOf, [](const Key&, const std::string& title) { return title; })};
    for (const Defect& defect : defects.all())
        for (const Observation& known : rowsOf(defect))
            table.push_back(row([&](Column column) { return cellOf(document, defects, defect, known, column); },
                                [&](const Key& key, const std::string&) {
                                    const ifc::Measure* measure = known.find(key.first);
                                    return measure != nullptr && measure->unit == key.second ? Cell(measure->value)
                                                                                             : Cell();
                                }));
    return table;
}

std::string joined(const std::vector<std::string>& parts) {
    return fmt::format("{}", fmt::join(parts, "; "));
}

} // namespace

const char* titleOf(Column column) {
    constexpr std::array titles{"GlobalId",
                                "Name",
                                "Type",
                                "Host",
                                "Date",
                                "Description",
                                "Inspector",
                                "Condition state",
                                "S",
                                "V",
                                "D",
                                "Action",
                                "Note",
                                "Repaired",
                                "Group",
                                "Host name",
                                "State that counts",
                                "Reason",
                                "Part of",
                                "Caused by",
                                "Documents"};
    return titles.at(static_cast<std::size_t>(column));
}

Cell cellOf(const ifc::Document& document, const Defects& defects, const Defect& defect, const Observation& known,
            Column column) {
    const ifc::Instance product = document.find(defect.id);
    const auto rating = [](const std::optional<int>& number) {
        return number >= 0 ? Cell(static_cast<double>(*number)) : Cell();
    };
    std::vector<std::string> causes;
    switch (column) {
    case Column::GlobalId: return ifc::globalIdOf(product);
    case Column::Name: return ifc::nameOf(product);
    case Column::Type: return defect.type;
    case Column::Host: return ifc::globalIdOf(document.find(defect.host));
    case Column::Date: return isoDate(known.date);
    case Column::Description: return product["Description"].text();
    case Column::Inspector: return known.inspector.value_or("");
    case Column::State: return rating(known.state);
    case Column::MarkS: return rating(known.marks[0]);
    case Column::MarkV: return rating(known.marks[1]);
    case Column::MarkD: return rating(known.marks[2]);
    case Column::Action: return known.action.value_or("");
    case Column::Note: return known.note.value_or("");
    case Column::Repaired: return known.repaired == true ? "yes" : known.repaired == false ? "no" : "";
    case Column::Group: return joined(groupsOf(product));
    case Column::HostName: return ifc::nameOf(document.find(defect.host));
    case Column::SuggestedState: return rating(numberOf(ratingOf(document, defects, defect).condition));
    case Column::Reason: return ratingOf(document, defects, defect).reason.english();
    case Column::PartOf: return ifc::globalIdOf(document.find(defect.partOf));
    case Column::Documents: return joined(ifc::documentsOf(product));
    case Column::CausedBy:
        for (const Id cause : defect.causedBy)
            causes.push_back(ifc::globalIdOf(document.find(cause)));
        return joined(causes);
    case Column::Count: break;
    }
    return {};
}

Cells defectTable(const ifc::Document& document, const Defects& defects) {
    return tableOf(document, defects, Column::Count,
                   [](const Defect& defect) { return std::vector{defect.history.asOf()}; });
}

Cells historyTable(const ifc::Document& document, const Defects& defects) {
    return tableOf(document, defects, Column::SuggestedState,
                   [](const Defect& defect) { return defect.history.observations; });
}

void writeDefectTable(const ifc::Document& document, const std::filesystem::path& path) {
    const Defects defects(document);
    if (extensionOf(path) == ".xlsx")
        exchange::writeWorkbook(
            path, {{"Defects", defectTable(document, defects)}, {"History", historyTable(document, defects)}});
    else
        writeFileAtomically(path, toCsv(defectTable(document, defects)));
}

} // namespace soffit::damage
