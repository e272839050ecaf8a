// Rids the particles' tetrahedra of flat ones, which the solver can bear but a finite element program cannot.
#pragma once

#include "core/meshfree/solid/solid_cloud.h"

#include <map>

namespace soffit::analysis::deck {

/// A sliver is a quadrilateral whose diagonals all but cross. Cutting both at one new point makes it vanish.
class SliverFreeMesh {
public:
    struct Cell {
        std::array<int, 4> corners{};
        int body = 0;
    };
    /// A piece of a line or a triangle, and its share of the whole.
    struct Piece {
        std::vector<int> corners;
        double share = 1;
    };

    SliverFreeMesh(const meshfree::SolidCloud& cloud, const Progress& progress);

    /// The particles, then the new points.
    [[nodiscard]] const std::vector<Vector3>& points() const { return m_points; }
    [[nodiscard]] const std::vector<Cell>& cells() const { return m_cells; }
    /// Flat cells that no cut removes are left out. Each leaves a slit of its own size at one of these points.
    [[nodiscard]] const std::vector<Vector3>& slits() const { return m_slits; }
    /// What has become of a line or a triangle between particles.
    [[nodiscard]] std::vector<Piece> piecesOf(std::vector<int> corners) const;

private:
    using Edge = std::pair<int, int>;
    struct Cut {
        Edge edge;
        double share = 0;
    };

    [[nodiscard]] meshfree::TetrahedronCorners positionsOf(const Cell& cell) const;
    [[nodiscard]] bool isFlat(const Cell& cell) const;
    [[nodiscard]] std::vector<int> cellsAround(const Edge& edge) const;
    [[nodiscard]] bool isOnSurface(const Edge& edge) const;
    [[nodiscard]] bool keepsShapes(const Cut& cut, const Vector3& point, int sliver) const;
    bool tryToRemove(int sliver, const Edge& one, const Edge& other, double widestGap);
    void add(const Cell& cell);
    void divideAround(const Edge& edge, int point);

    std::vector<Vector3> m_points;
    /// While cutting, those that are gone stay here with no body.
    std::vector<Cell> m_cells;
    std::vector<std::vector<int>> m_cellsAt;
    /// The new point on each edge that was cut.
    std::map<Edge, int> m_cuts;
    std::vector<Vector3> m_slits;
};

} // namespace soffit::analysis::deck
