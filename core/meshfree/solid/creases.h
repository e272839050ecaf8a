// The lines of a skin along which particles go first: its edges, and the borders of its patches.
#pragma once

#include "core/meshfree/solid/facets.h"

namespace soffit::meshfree {

/// Runs from corner to corner. A station is a distance along it.
struct Crease {
    std::vector<Vector3> points;
    std::vector<double> stations;
    int body = 0;
    /// The mean angle between the normals on its two sides. It is negative if it is re-entrant.
    double turn = 0;

    [[nodiscard]] double length() const { return stations.back(); }
    [[nodiscard]] Chord chord(std::size_t index) const { return {points[index], points[index + 1]}; }
    [[nodiscard]] Vector3 at(double station) const;
    [[nodiscard]] double stationNearest(const Vector3& point) const;
};

/// Longer ones first.
[[nodiscard]] std::vector<Crease> findCreases(const Skin& skin, const Facets& facets,
                                              const std::vector<int>& patchOfTriangle, double spacing);

} // namespace soffit::meshfree
