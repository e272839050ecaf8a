#include "app/cli/commands.h"
#include "core/base/files.h"
#include "core/steel/schedule.h"
#include "core/steel/tables/inventory.h"
#include "core/steel/tables/table_import.h"

#include <fmt/core.h>

namespace soffit::cli {
namespace {

void importTable(const Arguments& arguments) {
    const std::filesystem::path out = modelPathIn(arguments);
    if (arguments.has("--schedule")) throw UsageError("--schedule writes a table, and cannot go with --import.");
    ifc::Document document = openModel(arguments);
    const ifc::Changes changes = steel::changesInTable(document, arguments.path("--import"));
    document.edit({}, [&](ifc::Transaction& edit) { ifc::applyChanges(edit, changes); });
    printProblems(changes.problems);
    printProblems(document.write(out));
    fmt::print("Changed: {} classes, {} values.\n", changes.classes.size(), changes.assignments.size());
}

int run(const Arguments& arguments) {
    const std::filesystem::path out = arguments.path("-o");
    if (arguments.has("--import")) {
        importTable(arguments);
        return 0;
    }
    if (extensionOf(out) != ".csv" && extensionOf(out) != ".xlsx")
        throw UsageError("-o needs a name that ends in .csv or .xlsx.");
    const ifc::Document document = openModel(arguments);
    if (arguments.has("--schedule"))
        steel::writeTable(out, "Schedule", steel::scheduleTable(document, steel::scheduleOf(document)));
    else
        steel::writeTable(out, "Properties", steel::propertyTable(document));
    return 0;
}

} // namespace

Command propertiesCommand() {
    return {
        "properties",
        "Export or import the classes and properties as a table",
        {modelOption(),
         {"-o", "The table to write, .csv or .xlsx; with --import, the model to write", Option::Kind::Required},
         {"--import", "Apply the classes and properties of this table"},
         {"--schedule", "Write the components with their counts and masses, totalled by assembly", Option::Kind::Flag}},
        run,
        {"bridge.ifc --schedule -o schedule.xlsx", "bridge.ifc --import properties.csv -o filled.ifc"}};
}

} // namespace soffit::cli
