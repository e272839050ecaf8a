// Divides a skin into smooth faces, and those into the patches whose borders get particles.
#pragma once

#include "core/meshfree/solid/facets.h"

namespace soffit::meshfree {

/// An edge that turns by more than this is never rounded off.
constexpr double sharpKink = 50 * degree;

/// Part of a face, within one zone. A long, tight curve such as a girder's root fillet is cut into narrow patches, so
/// that particles can be close across it and far apart along it.
struct Patch {
    int body = 0;
    int zone = 0;
    /// The whole smooth face, up to its corners.
    int face = 0;
    bool isCurved = false;
    std::vector<int> triangles;
};

/// Details that are much smaller than the spacing, such as the roughness of a scan, get no patches of their own.
[[nodiscard]] std::vector<Patch> findPatches(const Skin& skin, const Facets& facets, double spacing);

} // namespace soffit::meshfree
