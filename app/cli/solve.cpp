#include "core/analysis/solve.h"
#include "app/cli/commands.h"
#include "app/cli/json_output.h"
#include "core/analysis/result_table.h"
#include "core/base/files.h"

namespace soffit::cli {
namespace {

template <int Size>
Json listOf(const Eigen::Matrix<double, Size, 1>& vector) {
    Json list = Json::array();
    for (const double value : vector)
        list.push_back(value + 0.0);
    return list;
}

Json summaryOf(const analysis::Result& result) {
    Json probes = Json::array();
    for (const analysis::PointResult& probe : result.probes)
        probes.push_back({{"position", listOf(probe.position)},
                          {"displacement", listOf(probe.displacement)},
                          {"stress", listOf(probe.stress)},
                          {"vonMises", probe.vonMises},
                          {"thickness", probe.thickness},
                          {"strain", listOf(probe.strain)},
                          {"principalStresses", listOf(probe.principalStresses)},
                          {"stressError", probe.stressError}});
    Json seconds = Json::object();
    for (const analysis::StageTime& time : result.seconds)
        seconds[time.stage] = time.seconds;
    Json summary{{"particles", result.particles.size()},
                 {"plane", {{"origin", listOf(result.plane.origin)}, {"normal", listOf(result.plane.normal)}}},
                 {"probes", probes},
                 {"applied", listOf(result.applied)},
                 {"reaction", listOf(result.reaction)},
                 {"maxVonMises", result.maxVonMises},
                 {"errorEstimate", result.errorEstimate},
                 {"warnings", toJson(result.warnings)},
                 {"seconds", seconds}};
    if (result.kind == analysis::Kind::Solid) {
        summary.erase("plane");
        summary["balance"] = result.isWeighted ? "weighted" : "cells";
        for (Json& probe : summary["probes"])
            probe.erase("thickness");
    }
    if (const auto& cloud = result.cloud)
        summary["pointCloud"] = {{"inside", cloud->inside},
                                 {"boundary", cloud->boundary},
                                 {"outside", cloud->outside},
                                 {"repeated", cloud->repeated}};
    return summary;
}

analysis::Case caseOf(const Arguments& arguments) {
    if (!arguments.has("CASE") || arguments.has("--case"))
        throw Refusal({}, Text("Cases stored in the model are not available yet."),
                      Text("Name a .case.json file after the model."));
    analysis::Case result = analysis::readCase(arguments.path("CASE"));
    if (arguments.has("--particles")) {
        result.particleCount = arguments.wholeNumber("--particles");
        result.cloud.reset();
    }
    if (arguments.has("--seed")) result.seed = arguments.wholeNumber("--seed");
    if (arguments.has("--method"))
        result.method = arguments.text("--method") == "point" ? analysis::Method::Point : analysis::Method::Subdomain;
    return result;
}

int run(const Arguments& arguments) {
    for (const std::string& output : arguments.all("-o"))
        if (extensionOf(pathFromUtf8(output)) != ".csv")
            throw Refusal({output}, Text("Writing results in this format is not available yet."),
                          Text("Name a .csv file."));
    const analysis::Case analysisCase = caseOf(arguments);
    const analysis::Result result = analysis::solve(openModel(arguments), analysisCase);
    printProblems(result.warnings);
    for (const std::string& output : arguments.all("-o"))
        writeFileAtomically(pathFromUtf8(output), analysis::particleTable(result));
    printJson(summaryOf(result));
    return 0;
}

} // namespace

Command solveCommand() {
    return {"solve",
            "Solve an analysis case and print its summary",
            {modelOption(),
             {"CASE", "A .case.json file"},
             {"--case", "The name of a case stored in the model (not available yet)"},
             {"--method", "Instead of the case's method", Option::Kind::Optional, {"subdomain", "point"}},
             {"--particles", "Instead of the case's count of particles, or its point cloud"},
             {"--seed", "Instead of the case's seed"},
             {"-o", "A .csv file for the results at all particles", Option::Kind::Repeated}},
            run};
}

} // namespace soffit::cli
