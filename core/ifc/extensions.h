// Users' own extensions of the schema. Their EXPRESS text travels in the model, so that it opens anywhere.
#pragma once

#include "core/ifc/document.h"

namespace soffit::ifc {

struct UserExtension {
    /// Of its schema, in upper case.
    std::string name;
    std::string text;
};

constexpr std::size_t mostExtensionBytes = 2'000'000;

[[nodiscard]] std::vector<UserExtension> extensionsOf(const step::Store& store);

/// The model's official schema, and the same with Soffit's extension and the users' own over it.
/// The second refuses an extension in the model that is faulty.
[[nodiscard]] std::shared_ptr<const schema::Schema> standardSchemaOf(const step::Store& store);
[[nodiscard]] std::shared_ptr<const schema::Schema> extendedSchemaOf(const step::Store& store);

/// Gives the transaction one of those two, and names it in the header.
void switchSchema(Transaction& edit, bool isExtended);

struct LoadedExtension {
    std::string name;
    std::size_t newEntities = 0;
    /// The model has instances of them, which only the extended dialect can read.
    bool needsExtendedDialect = false;
    Problems problems;
};

/// Takes the place of one with the same name. Refuses faulty text with its line.
[[nodiscard]] LoadedExtension loadExtension(Transaction& edit, const std::filesystem::path& path);

} // namespace soffit::ifc
