#include "app/cli/cases.h"

#include "core/base/files.h"

#include <fmt/format.h>

namespace soffit::cli {
namespace {

template <int Size>
Json listOf(const Eigen::Matrix<double, Size, 1>& vector) {
    Json list = Json::array();
    for (const double value : vector)
        list.push_back(value + 0.0);
    return list;
}

} // namespace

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

analysis::StoredCase chosenCase(const Arguments& arguments, const ifc::Document& document) {
    Problems unreadable;
    const std::vector<analysis::StoredCase> cases = analysis::storedCases(document, unreadable);
    const Place place{document.store().source().fileName()};
    std::vector<std::string> names;
    for (const analysis::StoredCase& stored : cases) {
        // The next case must not stand in for a first one that cannot be read.
        if (arguments.has("--case") ? stored.name == arguments.text("--case") : unreadable.empty()) return stored;
        names.push_back(stored.name);
    }
    if (!names.empty())
        unreadable.push_back({Severity::Error, place,
                              arguments.has("--case")
                                  ? Text("The model has no case named '%1'.").arg(arguments.text("--case"))
                                  : Text("Not all of the model's cases can be read."),
                              Text("Give --case one of: %1.").arg(fmt::format("{}", fmt::join(names, ", ")))});
    if (!unreadable.empty()) throw Refusal(std::move(unreadable));
    throw Refusal(place, Text("The model holds no analysis case."),
                  Text("Store one with: solve MODEL CASE.json -o OUT.ifc"));
}

std::vector<std::filesystem::path> outputsOf(const Arguments& arguments, const std::vector<std::string>& extensions) {
    std::vector<std::filesystem::path> paths;
    for (const std::string& output : arguments.all("-o"))
        if (std::ranges::count(extensions, extensionOf(paths.emplace_back(pathFromUtf8(output)))) == 0)
            throw UsageError(fmt::format("-o needs a name that ends in one of: {}.", fmt::join(extensions, ", ")));
    return paths;
}

} // namespace soffit::cli
