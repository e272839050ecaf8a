#include "core/analysis/solve.h"
#include "app/cli/cases.h"
#include "app/cli/commands.h"
#include "core/analysis/case_text.h"
#include "core/analysis/deck/deck.h"
#include "core/analysis/review/result_files.h"
#include "core/base/files.h"
#include "core/base/strings.h"

namespace soffit::cli {
namespace {

struct Task {
    std::string name;
    analysis::Case setup;
};

Task taskOf(const Arguments& arguments, const ifc::Document& document) {
    Task task;
    if (arguments.has("CASE")) {
        const std::filesystem::path file = arguments.path("CASE");
        task.setup = analysis::readCase(file);
        task.name = trimmed(arguments.has("--case") ? arguments.text("--case") : analysis::readCaseName(file));
    } else {
        const analysis::StoredCase stored = chosenCase(arguments, document);
        task = {stored.name, stored.setup};
        task.setup.file = document.store().source().fileName();
        if (!arguments.has("--particles") && !arguments.has("--seed"))
            task.setup.particles = analysis::readParticles(document, stored.id);
    }
    if (arguments.has("--particles")) {
        task.setup.particleCount = arguments.wholeNumber("--particles");
        task.setup.cloud.reset();
    }
    if (arguments.has("--seed")) task.setup.seed = arguments.wholeNumber("--seed");
    if (arguments.has("--method"))
        task.setup.method =
            arguments.text("--method") == "point" ? analysis::Method::Point : analysis::Method::Subdomain;
    return task;
}

/// In place of the case that has its name, if there is one.
void store(ifc::Document& document, Task task, const analysis::Result& result) {
    task.setup.particles.reset();
    document.edit(Text("Solve"), [&](ifc::Transaction& edit) {
        Id id = analysis::caseNamed(document, task.name);
        if (id == Id::None)
            id = analysis::addCase(edit, document, task.name, task.setup);
        else
            analysis::setCase(edit, document, id, task.setup);
        analysis::storeResult(edit, document, id, result);
    });
}

int run(const Arguments& arguments) {
    const std::vector<std::filesystem::path> outputs =
        outputsOf(arguments, {".ifc", ".ifczip", ".vtu", ".csv", ".inp"});
    const auto isModel = [](const std::filesystem::path& path) { return extensionOf(path).starts_with(".ifc"); };
    const auto isDeck = [](const std::filesystem::path& path) { return extensionOf(path) == ".inp"; };
    ifc::Document document = openModel(arguments);
    const Task task = taskOf(arguments, document);
    const analysis::Result result = analysis::solve(document, task.setup);
    printProblems(result.warnings);
    const std::string deck = std::ranges::any_of(outputs, isDeck) ? analysis::deckOf(document, task.setup) : "";
    if (std::ranges::any_of(outputs, isModel)) store(document, task, result);
    for (const std::filesystem::path& output : outputs) {
        if (isModel(output))
            printProblems(document.write(output));
        else if (isDeck(output))
            writeFileAtomically(output, deck);
        else
            analysis::writeResult(result, output);
    }
    printJson(summaryOf(result));
    return 0;
}

} // namespace

Command solveCommand() {
    return {"solve",
            "Solve an analysis case and print its summary",
            {modelOption(),
             {"CASE", "A .case.json file. Without it, a case that is stored in the model"},
             {"--case", "The name of the stored case, or the name under which to store the file's"},
             {"--method", "Instead of the case's method", Option::Kind::Optional, {"subdomain", "point"}},
             {"--particles", "Instead of the case's count of particles, its point cloud or its kept particles"},
             {"--seed", "Instead of the case's seed and its kept particles"},
             {"-o",
              "The model with the case and its results (.ifc, .ifczip), the results (.vtu, .csv), or a deck for "
              "CalculiX and Abaqus (.inp)",
              Option::Kind::Repeated}},
            run,
            {"bridge.ifc beam.case.json -o solved.ifc -o stresses.vtu"}};
}

} // namespace soffit::cli
