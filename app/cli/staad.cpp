#include "app/cli/commands.h"
#include "core/base/files.h"
#include "core/frame/choices.h"
#include "core/frame/material_completion.h"
#include "core/frame/report.h"
#include "core/frame/staad_writer.h"

#include <fmt/core.h>

namespace soffit::cli {
namespace {

void completeMaterials(frame::Frame& frame, const Arguments& arguments) {
    if (arguments.has("--materials")) printProblems(frame::supplyFromFile(frame, arguments.path("--materials")));
    if (arguments.has("--assume-materials")) printProblems(frame::assumeMissingValues(frame));
    try {
        frame::requireCompleteMaterials(frame);
    } catch (const Refusal& refusal) {
        Problems problems = refusal.problems();
        problems.push_back(
            {Severity::Error,
             {},
             Text("No file was written."),
             Text("Give the values with --materials FILE.json, or take the nearest matches with --assume-materials.")});
        throw Refusal(std::move(problems));
    }
}

std::optional<double> lengthOf(const Arguments& arguments, const char* option, const frame::Interval& range) {
    if (!arguments.has(option)) return std::nullopt;
    const std::optional<double> metres = parseQuantity(arguments.text(option), "m", {"m", 1}, false);
    if (!metres || *metres < range.low || *metres > range.high)
        throw UsageError(fmt::format("{} needs a length from {} m to {} m.", option, range.low, range.high));
    return metres;
}

/// The gravest last, where a terminal leaves them in sight.
void printFindings(const frame::Frame& frame, const ifc::Document& document) {
    std::string text;
    for (const frame::Finding& finding : std::views::reverse(frame.findings))
        text += describe(finding, document);
    std::fwrite(text.data(), 1, text.size(), stderr);
}

int run(const Arguments& arguments) {
    const std::filesystem::path out = arguments.path("-o");
    if (extensionOf(out) != ".std") throw UsageError("-o needs a name that ends in .std.");
    frame::Settings settings{.joiningTolerance = lengthOf(arguments, "--tolerance", frame::toleranceRange),
                             .plateSize = lengthOf(arguments, "--plate-size", frame::plateSizeRange)};
    if (arguments.has("--from")) settings.ignoresAnalysisModel = arguments.text("--from") == "shapes";
    const ifc::Document document = openModel(arguments);
    settings.view = viewSettings(arguments, document).view;
    frame::Frame frame = frame::buildFrame(document, settings);
    printFindings(frame, document);
    if (settings.ignoresAnalysisModel == false && !frame.isFromAnalysisModel)
        throw Refusal({frame.modelName}, Text("The file has no analysis model with curve or surface members."),
                      Text("Leave out --from, to build the frame from the elements' shapes."));
    const UnitSystem units = !arguments.has("--units") ? frame::readChoices(document).units.value_or(UnitSystem::Metric)
                             : arguments.text("--units") == "us" ? UnitSystem::US
                                                                 : UnitSystem::Metric;
    completeMaterials(frame, arguments);
    writeFileAtomically(out, frame::writeStaad(frame, units));
    fmt::print("{}: joints {}, members {}, plates {}, supports {}\n", toUtf8(out), frame.joints.size(),
               frame.members.size(), frame.plates.size(), frame.supports.size());
    return 0;
}

} // namespace

Command staadCommand() {
    return {
        "staad",
        "Write the beams, columns, slabs and walls as a STAAD.Pro input file",
        {modelOption(),
         {"-o", "The file to write: .std", Option::Kind::Required},
         {"--materials", "A JSON file: {material name: {E, nu, G, density, alpha, fc or fy and fu}}, in SI"},
         {"--assume-materials", "Take missing values from the library's nearest match", Option::Kind::Flag},
         {"--units", "Of the file: metres and kN, or feet, inches and kips", Option::Kind::Optional, {"metric", "us"}},
         {"--tolerance", "The widest gap that still joins two elements, such as 0.05 or 2in"},
         {"--plate-size", "About the longest side of a plate, such as 1 or 3ft"},
         {"--from", "What to export if the file has both", Option::Kind::Optional, {"analysis-model", "shapes"}},
         viewOption()},
        run,
        {"bridge.ifc --assume-materials -o bridge.std", "bridge.ifc --units us --tolerance 2in -o bridge.std"}};
}

} // namespace soffit::cli
