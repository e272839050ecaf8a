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

} // namespace soffit::bench
