#include "app/cli/commands.h"
#include "core/base/files.h"
#include "core/conversion/dialect.h"
#include "core/exchange/export.h"
#include "core/ifc/extensions.h"
#include "core/ifc/objects.h"

#include <algorithm>

namespace soffit::cli {
namespace {

using Requests = std::vector<geometry::ShapeRequest>;

/// The named elements with their parts. Refuses one of which nothing is drawn.
Requests only(const ifc::Document& document, Requests requests, const std::vector<std::string>& names,
              bool withDefects) {
    std::set<Id> chosen;
    for (const std::string& name : names) {
        const ifc::Instance element = ifc::findElement(document, name);
        const std::set<Id> family = damage::familiesOf(document, {element.id()}, withDefects);
        if (std::ranges::none_of(requests, [&](const auto& request) { return family.contains(request.body.product); }))
            throw Refusal(element.place(), Text("Nothing of '%1' is drawn in this view.").arg(name),
                          Text("Choose another element, or another view."));
        chosen.insert(family.begin(), family.end());
    }
    std::erase_if(requests, [&](const auto& request) { return !chosen.contains(request.body.product); });
    return requests;
}

void writeShapes(const Arguments& arguments, const std::filesystem::path& out) {
    const ifc::Document document = openModel(arguments);
    Requests requests = damage::ViewPlanner(document, viewSettings(arguments, document)).requests();
    if (arguments.has("--only"))
        requests = only(document, std::move(requests), arguments.all("--only"), extensionOf(out) == ".glb");
    printProblems(exchange::exportShapes(document, requests, out));
}

int run(const Arguments& arguments) {
    const std::filesystem::path out = arguments.path("-o");
    if (exchange::isShapeFormat(out)) {
        for (const std::string option : {"--dialect", "--extension"})
            if (arguments.has(option)) throw UsageError(option + " needs -o with .ifc or .ifczip.");
        writeShapes(arguments, out);
        return 0;
    }
    if (extensionOf(out) != ".ifc" && extensionOf(out) != ".ifczip")
        throw UsageError("-o needs a name that ends in .ifc, .ifczip, .step, .stp, .glb or .stl.");
    if (arguments.has("--only") || arguments.has("--view") || arguments.has("--context"))
        throw UsageError("An IFC file is written whole: --only, --view and --context need .step, .glb or .stl.");
    ifc::Document document = openModel(arguments);
    for (const std::string& file : arguments.all("--extension")) {
        ifc::LoadedExtension loaded;
        document.edit({}, [&](ifc::Transaction& edit) { loaded = ifc::loadExtension(edit, pathFromUtf8(file)); });
        printProblems(loaded.problems);
        if (loaded.needsExtendedDialect) document = conversion::inDialect(document, ifc::Dialect::Extended);
    }
    if (arguments.has("--dialect"))
        document = conversion::inDialect(document, arguments.text("--dialect") == "extended" ? ifc::Dialect::Extended
                                                                                             : ifc::Dialect::Standard);
    printProblems(document.write(out));
    return 0;
}

} // namespace

Command convertCommand() {
    return {
        "convert",
        "Write a model in another format",
        {modelOption(),
         {"-o", "The file to write: .ifc, .ifczip, .step, .glb or .stl", Option::Kind::Required},
         {"--dialect",
          "For an IFC file: the official schema alone, or with the extension's entities",
          Option::Kind::Optional,
          {"standard", "extended"}},
         {"--extension", "Load this EXPRESS extension of your own, and keep it in the model", Option::Kind::Repeated},
         {"--only", "Write only this element, by GlobalId or Name, with its parts", Option::Kind::Repeated},
         viewOption(),
         contextOption()},
        run,
        {"bridge.ifc -o bridge.ifczip", "bridge.ifc --dialect extended -o extended.ifc", "bridge.ifc -o bridge.step"}};
}

} // namespace soffit::cli
