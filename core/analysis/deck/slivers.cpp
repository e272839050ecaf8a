#include "core/analysis/deck/slivers.h"

namespace soffit::analysis::deck {

using meshfree::Chord;
using meshfree::outside;

SliverFreeMesh::SliverFreeMesh(const meshfree::SolidCloud& cloud, const Progress& progress)
    : m_points(cloud.positions()), m_cellsAt(cloud.size()) {
    for (const meshfree::Tetrahedron& tetrahedron : cloud.tetrahedra())
        add({tetrahedron.particles, tetrahedron.body});
    // The flat ones must go, so they go first. The nearly flat ones only spoil the stresses at their nodes.
    for (const double widestGap : {1e-4, 0.03, 0.1, 1e-4}) {
        const auto count = std::ssize(m_cells);
        for (int i = 0; i < count; ++i) {
            progress.throwIfCancelled();
            if (m_cells[i].body == outside) continue;
            const auto [a, b, c, d] = m_cells[i].corners;
            std::ignore = tryToRemove(i, {a, b}, {c, d}, widestGap) || tryToRemove(i, {a, c}, {b, d}, widestGap) ||
                          tryToRemove(i, {a, d}, {b, c}, widestGap);
        }
    }
    for (Cell& cell : m_cells) {
        if (cell.body == outside || !isFlat(cell)) continue;
        m_slits.push_back(positionsOf(cell).centroid());
        cell.body = outside;
    }
    std::erase_if(m_cells, [](const Cell& cell) { return cell.body == outside; });
}

meshfree::TetrahedronCorners SliverFreeMesh::positionsOf(const Cell& cell) const {
    const auto& [a, b, c, d] = cell.corners;
    return {{m_points[a], m_points[b], m_points[c], m_points[d]}};
}

bool SliverFreeMesh::isFlat(const Cell& cell) const {
    const meshfree::TetrahedronCorners corners = positionsOf(cell);
    double largest = 0;
    for (int corner = 0; corner < 4; ++corner)
        largest = std::max(largest, corners.sideOpposite(corner).areaVector().norm());
    return 3 * corners.volume() <= meshfree::samePlace / 10 * largest;
}

std::vector<int> SliverFreeMesh::cellsAround(const Edge& edge) const {
    std::vector<int> around;
    for (const int cell : m_cellsAt[edge.first])
        if (m_cells[cell].body != outside && std::ranges::count(m_cells[cell].corners, edge.second) != 0)
            around.push_back(cell);
    return around;
}

/// Inside a body, its cells close a ring around the edge, so that each of their corners comes up twice.
bool SliverFreeMesh::isOnSurface(const Edge& edge) const {
    std::map<std::pair<int, int>, int> counts;
    for (const int cell : cellsAround(edge))
        for (const int corner : m_cells[cell].corners)
            if (corner != edge.first && corner != edge.second) ++counts[{m_cells[cell].body, corner}];
    return std::ranges::any_of(counts, [](const auto& count) { return count.second != 2; });
}

/// Whether the cells around an edge, cut at a point beside it, keep half of what a cut on it would leave them.
bool SliverFreeMesh::keepsShapes(const Cut& cut, const Vector3& point, int sliver) const {
    for (const int index : cellsAround(cut.edge)) {
        const Cell& cell = m_cells[index];
        if (index == sliver || (isFlat(cell) && isFlat(m_cells[sliver]))) continue;
        for (const auto& [end, share] : {std::pair(cut.edge.second, cut.share), {cut.edge.first, 1 - cut.share}}) {
            meshfree::TetrahedronCorners piece = positionsOf(cell);
            const double due = share * piece.volume();
            piece[std::ranges::find(cell.corners, end) - cell.corners.begin()] = point;
            if (!(piece.volume() > due / 2)) return false;
        }
    }
    return true;
}

/// `widestGap` is that between the diagonals, as a share of the shorter one.
bool SliverFreeMesh::tryToRemove(int sliver, const Edge& one, const Edge& other, double widestGap) {
    const Chord first{m_points[one.first], m_points[one.second]};
    const Chord second{m_points[other.first], m_points[other.second]};
    const Vector3 across = first.along().cross(second.along());
    const Vector3 offset = second.from - first.from;
    const Cut firstCut{one, offset.cross(second.along()).dot(across) / across.squaredNorm()};
    const Cut secondCut{other, offset.cross(first.along()).dot(across) / across.squaredNorm()};
    const double margin = std::max(2 * widestGap, 1e-3);
    if (!(std::abs(firstCut.share - 0.5) < 0.5 - margin && std::abs(secondCut.share - 0.5) < 0.5 - margin))
        return false;
    const Chord gap{first.at(firstCut.share), second.at(secondCut.share)};
    const bool mustGo = isFlat(m_cells[sliver]);
    if (!mustGo && gap.along().norm() > widestGap * std::min(first.along().norm(), second.along().norm())) return false;
    // Surfaces and interfaces stay where they are.
    const bool firstStays = isOnSurface(one);
    const bool secondStays = isOnSurface(other);
    if (firstStays && secondStays && !mustGo) return false;
    const Vector3 point = gap.at(firstStays == secondStays ? 0.5 : secondStays ? 1 : 0);
    if (!keepsShapes(firstCut, point, sliver) || !keepsShapes(secondCut, point, sliver)) return false;
    m_cells[sliver].body = outside;
    m_points.push_back(point);
    m_cellsAt.emplace_back();
    for (const Edge& edge : {one, other})
        divideAround(edge, static_cast<int>(m_points.size()) - 1);
    return true;
}

void SliverFreeMesh::add(const Cell& cell) {
    for (const int corner : cell.corners)
        m_cellsAt[corner].push_back(static_cast<int>(m_cells.size()));
    m_cells.push_back(cell);
}

void SliverFreeMesh::divideAround(const Edge& edge, int point) {
    m_cuts[std::minmax(edge.first, edge.second)] = point;
    for (const int index : cellsAround(edge)) {
        for (const int end : {edge.first, edge.second}) {
            Cell piece = m_cells[index];
            std::ranges::replace(piece.corners, end, point);
            add(piece);
        }
        m_cells[index].body = outside;
    }
}

std::vector<SliverFreeMesh::Piece> SliverFreeMesh::piecesOf(std::vector<int> corners) const {
    // Points are numbered in the order of the cuts, which must be repeated in that order.
    auto earliest = m_cuts.end();
    for (const int from : corners)
        for (const int to : corners)
            if (const auto cut = m_cuts.find({from, to}); cut != m_cuts.end())
                if (earliest == m_cuts.end() || cut->second < earliest->second) earliest = cut;
    if (earliest == m_cuts.end()) return {{std::move(corners)}};
    const auto& [edge, point] = *earliest;
    std::vector<Piece> pieces;
    for (const auto& [kept, replaced] : {edge, Edge(edge.second, edge.first)}) {
        std::vector<int> half = corners;
        std::ranges::replace(half, replaced, point);
        const double share = Chord{m_points[kept], m_points[replaced]}.shareNearest(m_points[point]);
        for (Piece& piece : piecesOf(std::move(half)))
            pieces.push_back({std::move(piece.corners), share * piece.share});
    }
    return pieces;
}

} // namespace soffit::analysis::deck
