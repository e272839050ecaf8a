#include "app/cli/commands.h"
#include "core/base/files.h"
#include "core/frame/material_completion.h"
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

int run(const Arguments& arguments) {
    const std::filesystem::path out = arguments.path("-o");
    if (extensionOf(out) != ".std") throw UsageError("-o needs a name that ends in .std.");
    const ifc::Document document = openModel(arguments);
    frame::Frame frame = frame::buildFrame(document, {.view = viewSettings(arguments, document).view});
    printProblems(frame.notes);
    completeMaterials(frame, arguments);
    writeFileAtomically(out, frame::writeStaad(frame));
    fmt::print("{}: joints {}, members {}, plates {}, supports {}\n", toUtf8(out), frame.joints.size(),
               frame.members.size(), frame.plates.size(), frame.supports.size());
    return 0;
}

} // namespace

Command staadCommand() {
    return {"staad",
            "Write the beams, columns, slabs and walls as a STAAD.Pro input file",
            {modelOption(),
             {"-o", "The file to write: .std", Option::Kind::Required},
             {"--materials", "A JSON file: {material name: {E, nu, G, density, alpha, fc or fy and fu}}, in SI"},
             {"--assume-materials", "Take missing values from the library's nearest match", Option::Kind::Flag},
             viewOption()},
            run};
}

} // namespace soffit::cli
