#include "app/cli/commands.h"
#include "app/cli/json_output.h"
#include "core/ifc/objects.h"
#include "core/ifc/properties.h"

#include <fmt/core.h>

namespace soffit::cli {
namespace {

Json toJson(const ifc::Document& document, const damage::Defect& defect) {
    const auto guid = [&](Id id) { return id != Id::None ? Json(ifc::globalIdOf(document.find(id))) : Json(); };
    Json causes = Json::array();
    for (const Id cause : defect.causedBy)
        causes.push_back(guid(cause));
    Json measurements = Json::object();
    for (const damage::Measurement& measurement : damage::measurementsOf(document, defect))
        measurements[measurement.name] = measurement.measure.value;
    const ifc::Instance product = document.find(defect.id);
    return {{"guid", guid(defect.id)},
            {"name", ifc::nameOf(product)},
            {"type", defect.type.empty() ? Json() : Json(defect.type)},
            {"class", product.typeName()},
            {"host", guid(defect.host)},
            {"partOf", guid(defect.partOf)},
            {"causedBy", causes},
            {"measurements", measurements},
            {"documents", ifc::documentsOf(product)}};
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
            for (const auto& [name, measure] : damage::measurementsOf(document, *defect))
                fmt::print(", {} {:g}{}{}", name, measure.value, measure.unit.empty() ? "" : " ", measure.unit);
            fmt::print("\n");
        }
    }
}

int run(const Arguments& arguments) {
    const ifc::Document document = openModel(arguments);
    const damage::Defects defects(document);
    if (!arguments.has("--json")) {
        printUnderHosts(document, defects);
        return 0;
    }
    Json list = Json::array();
    for (const damage::Defect& defect : defects.all())
        list.push_back(toJson(document, defect));
    printJson({{"defects", list}});
    return 0;
}

} // namespace

Command defectsCommand() {
    return {"defects",
            "List the defects under their hosts",
            {modelOption(), {"--json", "Print JSON", Option::Kind::Flag}},
            run};
}

} // namespace soffit::cli
