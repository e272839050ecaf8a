// IFC models of any size, for benchmarks. No two products have the same dimensions, and all share one material.
#pragma once

#include <array>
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

/// As large as the bridge of Yang et al.: 6,205 extruded plates, every other with four bolt holes, 953 bolts, 1,482
/// welds and 3,784 groups of them, all as proxies. Their GlobalIds count from 0, in that order.
[[nodiscard]] std::string steelBridge();
inline constexpr std::array steelBridgeCounts{6205, 953, 1482, 3784};

} // namespace soffit::bench
