#include "core/schema/bundled.h"

#include "core/base/strings.h"
#include "core/schema/tables.h"

#include <map>
#include <mutex>

namespace soffit::schema {

std::shared_ptr<const Schema> bundledSchema(std::string_view name) {
    static const std::map<std::string_view, std::string_view> tables{
#include "bundled_tables.inc"
    };
    static std::mutex mutex;
    static std::map<std::string, std::shared_ptr<const Schema>> loaded;
    const std::scoped_lock lock(mutex);
    std::shared_ptr<const Schema>& schema = loaded[std::string(name)];
    if (!schema) schema = std::make_shared<Schema>(readTables(tables.at(name)));
    return schema;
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
