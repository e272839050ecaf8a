// IFC models of any size, for benchmarks. No two products have the same dimensions, and all share one material.
#pragma once

#include <string>

namespace soffit::bench {

enum class Product {
    /// A rolled section with fillets.
    Girder,
    /// A swept disk with filleted bends.
    Stirrup,
    /// A faceted B-rep with 26 faces.
    Pile,
    /// A plate less eight bolt holes, as a chain of booleans.
    DrilledPlate
};

[[nodiscard]] std::string generatedModel(Product product, int count);

/// Ten storeys of columns and beams on a square grid, which stop at each other's faces. Its members repeat, as a
/// building's do, but each has its own solid.
[[nodiscard]] std::string framedBuilding(int members, bool isSteel);

} // namespace soffit::bench
