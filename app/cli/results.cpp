#include "app/cli/cases.h"
#include "app/cli/commands.h"
#include "core/analysis/review/result_files.h"

namespace soffit::cli {
namespace {

int run(const Arguments& arguments) {
    const std::vector<std::filesystem::path> outputs = outputsOf(arguments, {".vtu", ".csv"});
    const ifc::Document document = openModel(arguments);
    const analysis::StoredCase stored = chosenCase(arguments, document);
    const std::shared_ptr<const analysis::Result> found = analysis::readResult(document, stored.id);
    const Place place = document.store().placeOf(stored.id);
    if (!found)
        throw Refusal(place, Text("The case '%1' has no results.").arg(stored.name),
                      Text("Solve it, and write the model with -o."));
    analysis::Result result = *found;
    const std::optional<Text> change = analysis::whyOutOfDate(document, stored);
    if (change)
        result.warnings.insert(result.warnings.begin(),
                               {Severity::Warning, place,
                                Text("The results of the case '%1' are out of date. %2").arg(stored.name).arg(*change),
                                Text("Solve the case again.")});
    printProblems(result.warnings);
    for (const std::filesystem::path& output : outputs)
        analysis::writeResult(result, output);
    Json summary = summaryOf(result);
    summary["outOfDate"] = change.has_value();
    printJson(summary);
    return 0;
}

} // namespace

Command resultsCommand() {
    return {"results",
            "Print the summary of a case's stored results, without solving",
            {modelOption(),
             {"--case", "The name of the case; the default is the first"},
             {"-o", "A .vtu or .csv file for the results at all particles", Option::Kind::Repeated}},
            run,
            {"solved.ifc -o stresses.csv"}};
}

} // namespace soffit::cli
