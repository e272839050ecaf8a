#include "core/geometry/structural/symbols.h"

#include "core/geometry/structural/loads.h"
#include "core/geometry/structural/supports.h"

namespace soffit::geometry {

bool hasStructuralSymbol(const Instance& product) {
    return product.isA("IfcStructuralAction") ||
           (product.isA("IfcStructuralConnection") && holdsAnything(product["AppliedCondition"].findInstance()));
}

Form readStructuralSymbol(Reader& reader, const Instance& product) {
    return {Mesh{.lines = (product.isA("IfcStructuralAction") ? readLoadLines : readSupportLines)(reader, product)}};
}

std::optional<ifc::Colour> symbolColourOf(const Instance& product) {
    constexpr ifc::Colour red{0.80F, 0.22F, 0.16F};
    constexpr ifc::Colour green{0.10F, 0.52F, 0.32F};
    if (!hasStructuralSymbol(product)) return std::nullopt;
    return product.isA("IfcStructuralAction") ? red : green;
}

} // namespace soffit::geometry
