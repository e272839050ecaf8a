#include "app/cli/commands.h"
#include "app/cli/json_output.h"
#include "core/ifc/schema_choice.h"

#include <fmt/core.h>

namespace soffit::cli {
namespace {

using Counts = std::map<std::string, std::size_t>;

void printAsJson(const ifc::Document& document, const Counts& products) {
    Json contexts = Json::array();
    for (const ifc::Context& context : ifc::contextsOf(document))
        contexts.push_back({{"id", numberOf(context.id)},
                            {"name", context.name},
                            {"type", context.type},
                            {"parent", context.parent != Id::None ? Json(numberOf(context.parent)) : Json()}});
    printJson({{"schema", ifc::declaredSchema(document.store())},
               {"tables", document.store().schema().name()},
               {"instances", document.store().size()},
               {"products", products},
               {"contexts", contexts},
               {"problems", toJson(document.problems())}});
}

void printAsText(const ifc::Document& document, const Counts& products) {
    fmt::print("schema: {}\ninstances: {}\nproducts:\n", ifc::declaredSchema(document.store()),
               document.store().size());
    for (const auto& [type, count] : products)
        fmt::print("  {}: {}\n", type, count);
    fmt::print("contexts:\n");
    const std::vector<ifc::Context> contexts = ifc::contextsOf(document);
    for (const ifc::Context& context : contexts) {
        if (context.parent != Id::None) continue;
        fmt::print("  {}\n", context.name);
        for (const ifc::Context& subcontext : contexts)
            if (subcontext.parent == context.id) fmt::print("    {}\n", subcontext.name);
    }
    fmt::print("problems: {}\n", document.problems().size());
}

int run(const Arguments& arguments) {
    const ifc::Document document = openModel(arguments);
    Counts products;
    for (const ifc::Instance& product : document.instancesOf("IfcProduct"))
        ++products[std::string(product.typeName())];
    for (const ifc::Instance& product : document.store().bulkOf("IfcProduct"))
        ++products[std::string(product.typeName())];
    (arguments.has("--json") ? printAsJson : printAsText)(document, products);
    return 0;
}

} // namespace

Command infoCommand() {
    return {"info",
            "Tell what a model holds",
            {modelOption(), {"--json", "Print JSON", Option::Kind::Flag}},
            run,
            {"bridge.ifc --json"}};
}

} // namespace soffit::cli
