#include "core/ifc/extensions.h"

#include "core/base/files.h"
#include "core/base/strings.h"
#include "core/ifc/dialects.h"
#include "core/ifc/object_editing.h"
#include "core/ifc/objects.h"
#include "core/schema/bundled.h"
#include "core/schema/express_reader.h"

namespace soffit::ifc {
namespace {

constexpr const char* extensionSet = "Soffit_Extensions";

std::string baseNameOf(const step::Store& store) {
    const std::string& name = store.schema().name();
    return name.substr(0, name.find('+'));
}

std::shared_ptr<const schema::Schema> schemaWith(const step::Store& store, const std::vector<UserExtension>& all) {
    std::vector<schema::ExpressFile> files;
    files.reserve(all.size());
    for (const UserExtension& extension : all) {
        if (extension.text.size() > mostExtensionBytes)
            throw Refusal(
                {store.source().fileName()},
                Text("The extension %1 has more than %2 MB.").arg(extension.name).arg(mostExtensionBytes / megabyte),
                Text("Split it into smaller files."));
        files.push_back({extension.name, extension.text});
    }
    return schema::extendedSchemaWith(baseNameOf(store), files);
}

/// Instances are read by position, so those in the model must keep their attributes.
void refuseMisreading(const step::Store& store, const UserExtension& former, const schema::Schema& next,
                      const std::string& fileName) {
    for (const schema::EntityDeclaration& declared : schema::readExpress(former.text, former.name).entities) {
        const schema::Entity* before = store.schema().entity(declared.name);
        if (before == nullptr || store.instancesOf(before->name).empty()) continue;
        const schema::Entity* after = next.entity(declared.name);
        const auto name = &schema::Attribute::name;
        if (after == nullptr || !std::ranges::equal(before->attributes, after->attributes, {}, name, name))
            throw Refusal({fileName},
                          Text("The model has instances of %1, which this version of %2 drops or changes.")
                              .arg(declared.name)
                              .arg(former.name),
                          Text("Give them another class first, or keep their attributes as they are."));
    }
}

} // namespace

std::vector<UserExtension> extensionsOf(const step::Store& store) {
    std::vector<UserExtension> extensions;
    for (const Instance& project : store.instancesOf("IfcProject"))
        for (const Instance& set :
             related(project, "IfcRelDefinesByProperties", "RelatedObjects", "RelatingPropertyDefinition"))
            if (nameOf(set) == extensionSet)
                for (const Instance& property : set["HasProperties"].findInstances())
                    extensions.push_back({nameOf(property), property["NominalValue"].text()});
    return extensions;
}

std::shared_ptr<const schema::Schema> standardSchemaOf(const step::Store& store) {
    return schema::bundledSchema(baseNameOf(store));
}

std::shared_ptr<const schema::Schema> extendedSchemaOf(const step::Store& store) {
    return schemaWith(store, extensionsOf(store));
}

void switchSchema(Transaction& edit, bool isExtended) {
    const step::Store& store = edit.store();
    const std::vector<UserExtension> extensions = extensionsOf(store);
    std::vector<std::string> added{std::string(schema::extensionName)};
    for (const UserExtension& extension : extensions)
        added.push_back(extension.name);
    // The official schema comes first, since other programs read only that name.
    std::vector<Literal> names;
    for (const Value name : (*store.header("FILE_SCHEMA").arguments().items()).items())
        if (std::ranges::count(added, upperCase(trimmed(name.text()))) == 0) names.emplace_back(name);
    if (names.empty()) names.emplace_back(baseNameOf(store));
    if (isExtended) names.insert(names.end(), added.begin(), added.end());
    edit.setInHeader("FILE_SCHEMA", 0, Literal::list(names));
    edit.setSchema(isExtended ? schemaWith(store, extensions) : standardSchemaOf(store));
}

LoadedExtension loadExtension(Transaction& edit, const std::filesystem::path& path) {
    const step::Store& store = edit.store();
    const std::string fileName = toUtf8(path);
    const std::string text = decodeText(readFile(path, mostExtensionBytes));
    schema::Lines lines;
    const schema::Declarations declarations = schema::readExpress(text, fileName, &lines);
    if (declarations.name == schema::extensionName || schema::candidatesFor(declarations.name).isRelease)
        throw Refusal({fileName, 1}, Text("The schema %1 is built in.").arg(declarations.name),
                      Text("Give your extension a name of its own after the word SCHEMA."));
    const std::vector<Instance> projects = store.instancesOf("IfcProject");
    if (projects.empty())
        throw Refusal({store.source().fileName()}, Text("The model has no project to keep the extension with."),
                      Text("Export the model again from its source."));

    const std::vector<UserExtension> present = extensionsOf(store);
    std::vector<UserExtension> others = present;
    std::erase_if(others, [&](const UserExtension& other) { return other.name == declarations.name; });
    const auto without = schemaWith(store, others);
    others.push_back({fileName, text});
    const auto with = schemaWith(store, others);
    for (const UserExtension& former : present)
        if (former.name == declarations.name) refuseMisreading(store, former, *with, fileName);

    LoadedExtension loaded{declarations.name};
    const bool isExtended = dialectOf(store) == Dialect::Extended;
    for (const schema::EntityDeclaration& entity : declarations.entities) {
        const bool isNew = without->entity(entity.name) == nullptr;
        loaded.newEntities += isNew ? 1 : 0;
        if (!isNew && loaded.problems.empty())
            loaded.problems.push_back({Severity::Warning,
                                       {fileName, lines[entity.name]},
                                       Text("%1 is declared already. Such entities stay as they are.").arg(entity.name),
                                       Text("To add attributes, declare a subtype.")});
        if (isNew && !isExtended &&
            std::ranges::count(store.source().keywords(), upperCase(entity.name), &step::Keyword::name) != 0)
            loaded.needsExtendedDialect = true;
    }
    setProperty(edit, projects.front().id(), extensionSet, loaded.name, Literal::typed("IfcText", text));
    if (isExtended) switchSchema(edit, true);
    return loaded;
}

} // namespace soffit::ifc
