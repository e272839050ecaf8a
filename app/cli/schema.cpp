#include "app/cli/commands.h"
#include "core/base/files.h"
#include "core/schema/bundled.h"

#include <fmt/core.h>

namespace soffit::cli {
namespace {

int run(const Arguments& arguments) {
    if (arguments.has("-o"))
        writeFileAtomically(arguments.path("-o"), schema::extensionText());
    else
        fmt::print("{}", schema::extensionText());
    return 0;
}

} // namespace

Command schemaCommand() {
    return {"schema",
            "Print Soffit's extension schema in EXPRESS",
            {{"-o", "Write it to this file"}},
            run,
            {"-o soffit.exp"}};
}

} // namespace soffit::cli
