// What every writer starts from: the shapes to export, and where they lie.
#pragma once

#include "core/geometry/shape_builder.h"

#include <bit>

namespace soffit::exchange {

struct Scene {
    const ifc::Document& document;
    std::span<const geometry::ShapeRequest> requests;
    /// One for each request.
    std::vector<geometry::Shape> shapes;
    /// Zero, unless the shapes lie too far out for single precision. Then it is their middle, in whole metres.
    Vector3 origin = Vector3::Zero();
};

/// For formats that hold only faces: tells how many products have nothing but lines.
void noteProductsWithoutFaces(const Scene& scene, Problems& problems);

/// Appends a number in little-endian order, as glTF and STL have it.
template <typename Number>
void appendBinary(std::string& bytes, Number number) {
    static_assert(std::endian::native == std::endian::little);
    const auto raw = std::bit_cast<std::array<char, sizeof(Number)>>(number);
    bytes.append(raw.data(), raw.size());
}

} // namespace soffit::exchange
