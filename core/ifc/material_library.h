// Standard materials, on offer where a model names a material but not its values.
#pragma once

#include "core/ifc/materials.h"

namespace soffit::ifc {

enum class MaterialKind { Unknown, Concrete, Steel, Timber };

struct LibraryMaterial {
    /// Such as "C30/37" or "ASTM A992".
    std::string name;
    MaterialKind kind = MaterialKind::Unknown;
    /// The standards that give the values.
    std::string source;
    /// Concrete and timber have fc, and steel has fy and fu. All have the rest.
    MaterialValues values;
};

/// By kind. The entries last as long as the program.
[[nodiscard]] std::span<const LibraryMaterial> materialLibrary();

/// Told from words in several languages, or from a grade. The category counts where the name says nothing.
[[nodiscard]] MaterialKind materialKindOf(std::string_view name, std::string_view category = {});

/// The grade nearest to the one in the name, or else the usual one of its kind. Null if the kind is unknown.
[[nodiscard]] const LibraryMaterial* nearestMaterial(std::string_view name, std::string_view category = {});
/// For an IfcMaterial.
[[nodiscard]] const LibraryMaterial* nearestMaterial(const Instance& material);
/// Null for an unknown kind.
[[nodiscard]] const LibraryMaterial* usualMaterial(MaterialKind kind);

} // namespace soffit::ifc
