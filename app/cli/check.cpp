#include "app/cli/commands.h"
#include "app/cli/json_output.h"
#include "core/ifc/schema_check.h"
#include "core/steel/completeness.h"

#include <fmt/core.h>

namespace soffit::cli {
namespace {

void printAsText(const std::string& schema, const Problems& departures) {
    for (const Problem& departure : departures)
        fmt::print("{}\n", describe(departure));
    fmt::print("The model {} {}.\n", departures.empty() ? "has no departures from" : "departs from", schema);
}

int run(const Arguments& arguments) {
    const ifc::Document document = ifc::Document::open(arguments.path("MODEL"));
    Problems warnings = document.problems();
    std::erase_if(warnings, [](const Problem& problem) { return problem.severity == Severity::Error; });
    const std::string stage = arguments.has("--stage") ? arguments.text("--stage") : "installation";
    using enum steel::Stage;
    const auto findings = steel::checkCompleteness(document, stage == "design"        ? Design
                                                             : stage == "fabrication" ? Fabrication
                                                                                      : Installation);
    std::ranges::copy(steel::warningsOf(document, findings), std::back_inserter(warnings));
    printProblems(warnings);
    const Problems departures = ifc::checkSchema(document);
    const std::string& schema = document.store().schema().name();
    if (arguments.has("--json"))
        printJson({{"tables", schema}, {"departures", toJson(departures)}, {"warnings", toJson(warnings)}});
    else
        printAsText(schema, departures);
    return departures.empty() ? 0 : 1;
}

} // namespace

Command checkCommand() {
    return {"check",
            "List a model's departures from its schema, and the values that its steel components lack",
            {modelOption(),
             {"--json", "Print JSON", Option::Kind::Flag},
             {"--stage",
              "Ask only for the steel values that are needed up to this stage",
              Option::Kind::Optional,
              {"design", "fabrication", "installation"}}},
            run,
            {"bridge.ifc --stage design"}};
}

} // namespace soffit::cli
