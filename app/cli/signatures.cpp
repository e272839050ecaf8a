#include "core/frame/signatures.h"

#include "app/cli/commands.h"
#include "core/base/files.h"

namespace soffit::cli {
namespace {

int run(const Arguments& arguments) {
    if (arguments.has("-o") && extensionOf(arguments.path("-o")) != ".csv")
        throw UsageError("-o needs a name that ends in .csv.");
    const ifc::Document document = openModel(arguments);
    Problems problems;
    const std::string table = toCsv(frame::tableOf(frame::signaturesOf(document, problems)));
    printProblems(problems);
    if (arguments.has("-o"))
        writeFileAtomically(arguments.path("-o"), table);
    else
        std::fwrite(table.data(), 1, table.size(), stdout);
    return 0;
}

} // namespace

Command signaturesCommand() {
    return {"signatures",
            "List the geometric and material signature of each structural element, as CSV",
            {modelOption(), {"-o", "A file to write instead: .csv"}},
            run,
            {"bridge.ifc -o signatures.csv"}};
}

} // namespace soffit::cli
