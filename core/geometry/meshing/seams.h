// Finds the edges that no neighbour shares, and the vertices that lie on them: T-junctions.
#pragma once

#include "core/geometry/meshing/box_tree.h"

#include <span>

namespace soffit::geometry {

struct Edge {
    std::uint32_t from = 0;
    std::uint32_t to = 0;

    auto operator<=>(const Edge&) const = default;
};

/// The indices of the edges that remain when opposite ones cancel, rising.
[[nodiscard]] std::vector<std::uint32_t> unpairedEdges(std::span<const Edge> edges);

class Seams {
public:
    /// Both must outlive it.
    Seams(std::span<const Vector3> vertices, std::span<const Edge> edges, double tolerance);

    [[nodiscard]] const std::vector<std::uint32_t>& unpaired() const { return m_unpaired; }
    /// The ends of unpaired edges that lie within this edge, in order along it. Valid until the next call.
    [[nodiscard]] std::span<const std::pair<double, std::uint32_t>> verticesOn(const Edge& edge);

private:
    std::span<const Vector3> m_vertices;
    double m_tolerance;
    std::vector<std::uint32_t> m_unpaired;
    std::vector<std::uint32_t> m_loose;
    BoxTree m_tree;
    std::vector<std::pair<double, std::uint32_t>> m_found;
};

} // namespace soffit::geometry
