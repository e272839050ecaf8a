#include "app/cli/commands.h"
#include "app/cli/json_output.h"
#include "core/base/files.h"
#include "core/damage/bcf.h"
#include "core/damage/condition.h"
#include "core/damage/inspections.h"
#include "core/damage/tables/defect_table.h"
#include "core/damage/tables/table_import.h"
#include "core/ifc/objects.h"
#include "core/ifc/properties.h"

#include "core/damage/foreign_dates.h"

#include <fmt/core.h>

namespace soffit::cli {
namespace {

template <class Value>
Json orNull(const std::optional<Value>& value) {
    return value ? Json(*value) : Json();
}

Json toJson(const damage::Observation& observation) {
    const auto rating = [](const std::optional<int>& number) { return number >= 0 ? Json(*number) : Json(); };
    Json measurements = Json::object();
    for (const damage::Measurement& measurement : observation.measurements)
        measurements[measurement.name] = measurement.measure.value;
    return {{"date", observation.date != undated ? Json(isoDate(observation.date)) : Json()},
            {"inspector", orNull(observation.inspector)},
            {"measurements", measurements},
            {"conditionState", rating(observation.state)},
            {"marks",
             {{"S", rating(observation.marks[0])},
              {"V", rating(observation.marks[1])},
              {"D", rating(observation.marks[2])}}},
            {"action", orNull(observation.action)},
            {"note", orNull(observation.note)},
            {"repaired", orNull(observation.repaired)}};
}

Json toJson(const ifc::Document& document, const damage::Defects& defects, const damage::Defect& defect) {
    const auto guid = [&](Id id) { return id != Id::None ? Json(ifc::globalIdOf(document.find(id))) : Json(); };
    Json causes = Json::array();
    for (const Id cause : defect.causedBy)
        causes.push_back(guid(cause));
    Json observations = Json::array();
    for (const damage::Observation& observation : defect.history.observations)
        observations.push_back(toJson(observation));
    const Json latest = toJson(defect.history.asOf());
    const damage::Rating rating = damage::ratingOf(document, defects, defect);
    const ifc::Instance product = document.find(defect.id);
    return {{"guid", guid(defect.id)},
            {"name", ifc::nameOf(product)},
            {"type", defect.type.empty() ? Json() : Json(defect.type)},
            {"class", product.typeName()},
            {"host", guid(defect.host)},
            {"partOf", guid(defect.partOf)},
            {"causedBy", causes},
            {"measurements", latest["measurements"]},
            {"documents", ifc::documentsOf(product)},
            {"description", product["Description"].text()},
            {"groups", damage::groupsOf(product)},
            {"date", latest["date"]},
            {"condition",
             {{"state", orNull(numberOf(rating.condition))},
              {"suggested", rating.isSuggested},
              {"reason", rating.reason.english()}}},
            {"repaired", defects.isRepairedOn(defect, latestDate)},
            {"observations", observations}};
}

void printUnderHosts(const ifc::Document& document, const damage::Defects& defects) {
    std::set<Id> hosts;
    for (const damage::Defect& defect : defects.all())
        hosts.insert(defect.host);
    if (hosts.empty()) fmt::print("The model records no defects.\n");
    for (const Id host : hosts) {
        fmt::print("{}\n", host != Id::None ? ifc::labelOf(document.find(host)) : "(no host)");
        for (const damage::Defect* defect : defects.on(host)) {
            fmt::print("  {}", ifc::labelOf(document.find(defect->id)));
            if (!defect->type.empty()) fmt::print(" ({})", defect->type);
            if (defect->partOf != Id::None) fmt::print(", part of {}", ifc::labelOf(document.find(defect->partOf)));
            for (const auto& [name, measure] : defect->history.asOf().measurements)
                fmt::print(", {} {:g}{}{}", name, measure.value, measure.unit.empty() ? "" : " ", measure.unit);
            fmt::print("\n");
        }
    }
}

void importTable(const Arguments& arguments) {
    const std::filesystem::path out = modelPathIn(arguments);
    ifc::Document document = openModel(arguments);
    damage::ImportSummary summary;
    document.edit({}, [&](ifc::Transaction& edit) {
        summary = damage::importDefectTable(edit, document, arguments.path("--import"));
    });
    printProblems(summary.problems);
    printProblems(document.write(out));
    fmt::print("Defects: {} added, {} updated, {} unchanged.\n", summary.added, summary.updated, summary.unchanged);
}

void exportDefects(const Arguments& arguments) {
    const std::filesystem::path out = arguments.path("-o");
    const bool isBcf = extensionOf(out) == ".bcf" || extensionOf(out) == ".bcfzip";
    if (!isBcf && extensionOf(out) != ".csv" && extensionOf(out) != ".xlsx")
        throw UsageError("-o needs a name that ends in .csv, .xlsx or .bcf.");
    const ifc::Document document = openModel(arguments);
    printProblems(damage::findUnclearDates(document, damage::Defects(document)));
    isBcf ? damage::writeBcf(document, out) : damage::writeDefectTable(document, out);
}

int run(const Arguments& arguments) {
    if (arguments.has("--import") || arguments.has("-o")) {
        if (arguments.has("--json")) throw UsageError("--json prints the defects, and cannot go with -o or --import.");
        arguments.has("--import") ? importTable(arguments) : exportDefects(arguments);
        return 0;
    }
    const ifc::Document document = openModel(arguments);
    const damage::Defects defects(document);
    printProblems(damage::findUnclearDates(document, defects));
    if (!arguments.has("--json")) {
        printUnderHosts(document, defects);
        return 0;
    }
    Json list = Json::array();
    for (const damage::Defect& defect : defects.all())
        list.push_back(toJson(document, defects, defect));
    printJson({{"defects", list}});
    return 0;
}

} // namespace

Command defectsCommand() {
    return {"defects",
            "List, export or import the defects",
            {modelOption(),
             {"--json", "Print JSON", Option::Kind::Flag},
             {"-o", "Write them as .csv, .xlsx or .bcf; with --import, the model to write"},
             {"--import", "Add and update defects from this table"}},
            run,
            {"bridge.ifc -o defects.xlsx", "bridge.ifc --import defects.csv -o inspected.ifc"}};
}

} // namespace soffit::cli
