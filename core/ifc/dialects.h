// The two dialects of a model, and the conversion between them, to which each feature hands the mapping of its
// entities.
#pragma once

#include "core/ifc/document.h"

namespace soffit::ifc {

/// Standard is valid in the file's official schema. Extended has the entities of the extension schema besides.
enum class Dialect { Standard, Extended };

[[nodiscard]] Dialect dialectOf(const step::Store& store);

/// An object's class in the extension, and the official one that stands for it.
struct ClassMapping {
    const char* extended;
    /// The first that the file's schema has is taken.
    std::vector<const char*> standard;
};

struct DialectMapping {
    /// An object keeps its number and GlobalId. What its new class has no attribute for, and the name of its extended
    /// class, go into a property set, from which the conversion back takes them again.
    std::vector<ClassMapping> classes;
    /// For what is more than a change of class. It runs first, when the transaction has its new schema already, and
    /// reads from `before`. An instance that it rewrites is left alone by the classes.
    std::function<void(Transaction& edit, const Document& before, const Progress& progress)> convert;
};

/// The bridge classes and those of users' extensions need no mapping: see Classes::standardEntityOf.
/// `edit` is a transaction on `document`. Refuses to lose anything, such as an entity that no mapping knows.
void convertDialect(Transaction& edit, const Document& document, Dialect dialect,
                    const std::vector<DialectMapping>& mappings, const Progress& progress = {});

} // namespace soffit::ifc
