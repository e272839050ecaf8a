#include "core/ifc/schema_choice.h"

#include "core/base/strings.h"
#include "core/ifc/extensions.h"
#include "core/schema/bundled.h"

#include <algorithm>

namespace soffit::ifc {
namespace {

/// A point for each entity name that the schema has, and another if it has as many attributes as the file.
std::size_t fitOf(const step::Store& store) {
    std::size_t fit = 0;
    for (const step::Keyword& keyword : store.source().keywords()) {
        const step::Instance first = keyword.instances.empty() ? step::Instance() : store.find(keyword.instances[0]);
        if (first.entity() != nullptr)
            fit += first.arguments().items().size() == first.entity()->attributes.size() ? 2 : 1;
    }
    return fit;
}

struct NamedSchemas {
    std::string base;
    bool isExtended = false;
};

/// The extension's name alone stands for IFC4 with the extension.
NamedSchemas namedSchemas(const step::Store& store) {
    NamedSchemas named;
    const step::Value names = *store.header("FILE_SCHEMA").arguments().items();
    for (const step::Value name : names.items()) {
        if (equalsIgnoringCase(trimmed(name.text()), schema::extensionName))
            named.isExtended = true;
        else if (named.base.empty())
            named.base = name.text();
    }
    if (named.isExtended && named.base.empty()) named.base = "IFC4";
    return named;
}

step::Store withUserExtensions(const std::shared_ptr<const step::Source>& source, step::Store store,
                               Problems& problems) {
    if (store.schema().name().ends_with(schema::extensionName) && !extensionsOf(store).empty()) {
        try {
            return {source, extendedSchemaOf(store)};
        } catch (const Refusal& refusal) {
            std::ranges::copy(refusal.problems(), std::back_inserter(problems));
        }
    }
    return store;
}

} // namespace

std::string declaredSchema(const step::Store& store) {
    const step::Value names = *store.header("FILE_SCHEMA").arguments().items();
    return (*names.items()).text();
}

step::Store storeWithSchema(const std::shared_ptr<const step::Source>& source, Problems& problems) {
    const auto [declared, isExtended] =
        namedSchemas({source, std::make_shared<schema::Schema>(schema::Declarations())});
    const auto schemaNamed = isExtended ? schema::extendedSchema : schema::bundledSchema;
    const schema::Candidates candidates = schema::candidatesFor(declared);
    step::Store best(source, schemaNamed(candidates.names.front()));
    if (candidates.isRelease) return withUserExtensions(source, best, problems);

    for (const std::string_view name : candidates.names)
        if (const step::Store other(source, schemaNamed(name)); fitOf(other) > fitOf(best)) best = other;
    const auto statement = source->header().find("FILE_SCHEMA");
    const Place place{source->fileName(),
                      statement != source->header().end() ? source->lineAt(statement->second.begin) : 0};
    if (fitOf(best) == 0 && !upperCase(declared).starts_with("IFC"))
        throw Refusal(place,
                      declared.empty()
                          ? Text("This is not a whole IFC file: it has no schema name and no IFC entities.")
                          : Text("This is not an IFC file, but a STEP file in the schema %1.").arg(declared),
                      Text("Choose an .ifc or .ifczip file, or export the model again."));
    problems.push_back({Severity::Warning, place,
                        Text("The schema '%1' is a draft or unknown, so the file is read with the tables of %2.")
                            .arg(declared)
                            .arg(best.schema().name()),
                        Text("If parts look wrong, export the model again as IFC2X3, IFC4 or IFC4X3.")});
    return withUserExtensions(source, best, problems);
}

} // namespace soffit::ifc
