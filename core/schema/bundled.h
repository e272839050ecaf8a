// The IFC schemas that are built into the program.
#pragma once

#include "core/schema/schema.h"

#include <memory>

namespace soffit::schema {

/// One of IFC2X3, IFC4, IFC4X1, IFC4X2, IFC4X3_RC1 and IFC4X3_ADD2, loaded on first use.
[[nodiscard]] std::shared_ptr<const Schema> bundledSchema(std::string_view name);

/// As a file's header names Soffit's extension, in any letter case.
constexpr std::string_view extensionName = "IFCBRIDGEADDMESHFREE";

/// The extension in EXPRESS: the chapters of resources/schemas/extension as one schema.
[[nodiscard]] std::string extensionText();

/// A bundled schema with the extension's entities and types besides. What the base declares itself stays as it is.
[[nodiscard]] std::shared_ptr<const Schema> extendedSchema(std::string_view baseName);

struct ExpressFile {
    std::string name;
    std::string text;
};
/// With users' extensions over that, in their order. Refuses a faulty one with its line.
[[nodiscard]] std::shared_ptr<const Schema> extendedSchemaWith(std::string_view baseName,
                                                               const std::vector<ExpressFile>& further);

/// The bundled schemas that may suit a file which names this schema.
struct Candidates {
    /// The likeliest first. There is only one if the name is a release's.
    std::vector<std::string_view> names;
    bool isRelease = false;
};

[[nodiscard]] Candidates candidatesFor(std::string_view nameInFile);

} // namespace soffit::schema
