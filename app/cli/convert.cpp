#include "app/cli/commands.h"
#include "core/base/files.h"

namespace soffit::cli {
namespace {

int run(const Arguments& arguments) {
    const std::filesystem::path out = arguments.path("-o");
    if (extensionOf(out) != ".ifc" && extensionOf(out) != ".ifczip")
        throw UsageError("-o needs a name that ends in .ifc or .ifczip.");
    openModel(arguments).write(out);
    return 0;
}

} // namespace

Command convertCommand() {
    return {"convert",
            "Write a model in another format",
            {modelOption(), {"-o", "The file to write: .ifc or .ifczip", Option::Kind::Required}},
            run};
}

} // namespace soffit::cli
