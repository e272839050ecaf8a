#include "core/schema/bundled.h"

#include "core/base/strings.h"
#include "core/schema/express_reader.h"
#include "core/schema/extending.h"
#include "core/schema/tables.h"

#include <algorithm>
#include <map>
#include <mutex>

namespace soffit::schema {
namespace {

/// Schemas are never freed, since the edits of any document may point into them.
std::shared_ptr<const Schema> loadedSchema(std::string_view name, bool isExtended,
                                           const std::vector<ExpressFile>& further = {}) {
    static const std::map<std::string_view, std::string_view> tables{
#include "bundled_tables.inc"
    };
    static std::mutex mutex;
    static std::map<std::pair<std::string, bool>, std::shared_ptr<const Schema>> loaded;
    std::string key(name);
    for (const ExpressFile& file : further)
        key.append(1, '\0').append(file.text);
    const std::scoped_lock lock(mutex);
    std::shared_ptr<const Schema>& schema = loaded[{key, isExtended}];
    if (schema) return schema;
    Declarations declarations = readTables(tables.at(name));
    if (isExtended) {
        declarations.name += "+" + std::string(extensionName);
        // The extension gives this one a further attribute.
        std::erase_if(declarations.entities,
                      [](const auto& entity) { return entity.name == "IfcStructuralResultGroup"; });
        extend(declarations, readExpress(extensionText(), std::string(extensionName)));
    }
    for (const ExpressFile& file : further)
        extendChecked(declarations, file.text, file.name);
    return schema = std::make_shared<Schema>(std::move(declarations));
}

} // namespace

std::string extensionText() {
    constexpr std::pair<const char*, std::string_view> chapters[]{
#include "bundled_extension.inc"
    };
    std::string text = "(* Soffit's extension of IFC. It is loaded over a file's own schema, and whatever that schema\n"
                       "   declares itself stays as it is, but for IfcStructuralResultGroup. *)\n"
                       "SCHEMA IfcBridgeAddMeshfree;\n";
    for (const auto& [name, chapter] : chapters)
        text.append("\n").append(chapter);
    return text + "\nEND_SCHEMA;\n";
}

std::shared_ptr<const Schema> bundledSchema(std::string_view name) {
    return loadedSchema(name, false);
}

std::shared_ptr<const Schema> extendedSchema(std::string_view baseName) {
    return loadedSchema(baseName, true);
}

std::shared_ptr<const Schema> extendedSchemaWith(std::string_view baseName, const std::vector<ExpressFile>& further) {
    return loadedSchema(baseName, true, further);
}

Candidates candidatesFor(std::string_view nameInFile) {
    static const std::map<std::string_view, std::string_view> releases{
        {"IFC2X3", "IFC2X3"},  {"IFC2X3_TC1", "IFC2X3"},  {"IFC4", "IFC4"},
        {"IFC4X1", "IFC4X1"},  {"IFC4X2", "IFC4X2"},      {"IFC4_ADD2_TC1", "IFC4"},
        {"IFC4_ADD2", "IFC4"}, {"IFC4X3", "IFC4X3_ADD2"}, {"IFC4X3_ADD2", "IFC4X3_ADD2"}};
    const std::string name = upperCase(trimmed(nameInFile));
    if (const auto release = releases.find(name); release != releases.end()) return {{release->second}, true};
    // The alignment entities were redesigned after the first draft of IFC 4.3.
    if (name == "IFC4X3_RC1") return {{"IFC4X3_RC1", "IFC4X3_ADD2"}};
    if (name.starts_with("IFC4X3") || name.starts_with("IFC4X4")) return {{"IFC4X3_ADD2", "IFC4X3_RC1"}};
    if (name.starts_with("IFC2") && !name.starts_with("IFC2X4")) return {{"IFC2X3"}};
    return {{"IFC4", "IFC2X3", "IFC4X1", "IFC4X2", "IFC4X3_ADD2", "IFC4X3_RC1"}};
}

} // namespace soffit::schema
