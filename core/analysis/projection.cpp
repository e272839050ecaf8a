#include "core/analysis/projection.h"

#include <bit>

namespace soffit::analysis {
namespace {

using meshfree::Corners;
using meshfree::cross;

/// Less is what is left when a cut falls short by rounding.
constexpr double leastThickness = 2e-5;

/// How a triangle of the surface faces. Lines run between those that differ.
enum Facing : unsigned { EdgeOn = 1, Front = 2, SteepFront = 4, Back = 8, SteepBack = 16 };

Facing facingOf(const Corners& corners, const Vector3& normal) {
    constexpr double leastWidth = 5e-7;
    if (4 * std::abs(corners.area()) <= leastWidth * corners.perimeter()) return EdgeOn;
    // Near 60 degrees, but clear of the round angles at which faces are drawn.
    const bool isSteep = std::abs(normal.z()) < 0.48;
    if (corners.area() > 0) return isSteep ? SteepFront : Front;
    return isSteep ? SteepBack : Back;
}

/// Of two facets that share an edge, exactly one covers a point on it, because both judge it by the same sum.
bool covers(const Corners& corners, const Vector2& point) {
    for (int side = 0; side < 3; ++side) {
        auto [from, to] = corners.side(side);
        const bool isReversed = std::pair(from.x(), from.y()) > std::pair(to.x(), to.y());
        if (isReversed) std::swap(from, to);
        const bool isLeft = (cross(to - from, point - from) >= 0) != isReversed;
        if (isLeft != (corners.area() > 0)) return false;
    }
    return true;
}

struct Overlap {
    /// With the sign of the facet's.
    double area = 0;
    Vector2 centroid = Vector2::Zero();
};

/// Sutherland and Hodgman's clipping.
Overlap overlapOf(const Corners& facet, const Corners& window) {
    using Polygon = Eigen::Matrix<double, 2, Eigen::Dynamic, 0, 2, 24>;
    Polygon polygon(2, 3);
    polygon << facet[0], facet[1], facet[2];
    for (int side = 0; side < 3; ++side) {
        const meshfree::Segment edge = window.side(side);
        Polygon kept(2, 2 * polygon.cols());
        int count = 0;
        for (int i = 0; i < polygon.cols(); ++i) {
            const meshfree::Segment step{polygon.col(i), polygon.col((i + 1) % polygon.cols())};
            const double here = cross(edge.along(), step.from - edge.from);
            const double next = cross(edge.along(), step.to - edge.from);
            if (here >= 0) kept.col(count++) = step.from;
            if ((here >= 0) != (next >= 0)) kept.col(count++) = step.at(here / (here - next));
        }
        if (count < 3) return {};
        polygon = kept.leftCols(count);
    }
    Overlap overlap;
    double size = 0;
    for (int i = 2; i < polygon.cols(); ++i) {
        const Corners fan{{polygon.col(0), polygon.col(i - 1), polygon.col(i)}};
        overlap.area += fan.area();
        size += std::abs(fan.area());
        overlap.centroid += std::abs(fan.area()) * fan.centroid();
    }
    if (size == 0) return {};
    overlap.centroid /= size;
    return overlap;
}

} // namespace

double thicknessOf(const Layers& layers) {
    double sum = 0;
    for (const Layer& layer : layers)
        sum += layer.thickness;
    return sum;
}

Projection::Projection(const std::vector<Body>& bodies, const PlaneFrame& frame, Kind kind) {
    std::vector<std::pair<geometry::Mesh, int>> meshes;
    Box3 box;
    for (const Body& body : bodies) {
        for (const geometry::Piece& piece : body.pieces) {
            meshes.emplace_back(geometry::placedMesh(piece, frame.origin()), m_volumes.size());
            for (Vector3& vertex : meshes.back().first.vertices)
                box.extend(vertex = frame.localOffset(vertex));
        }
        m_volumes.push_back(body.volume);
    }
    m_reach = {box.min().z(), box.max().z()};
    // A plane on an end face cuts just inside it, and one between the steps of the coordinates meets no vertex.
    const double margin = std::min(1e-4, box.sizes().z() / 4);
    if (kind == Kind::PlaneStrain) m_cutDepth = std::clamp(0.0, m_reach[0] + margin, m_reach[1] - margin) + 3e-8;
    for (const auto& [mesh, body] : meshes) {
        if (m_cutDepth) addCutLines(mesh, m_pieceCount);
        addPiece(mesh, body, m_pieceCount++);
    }
    std::vector<Box2> boxes;
    boxes.reserve(m_facets.size());
    for (const Facet& facet : m_facets)
        boxes.push_back(facet.corners.box());
    m_index = meshfree::BoxIndex(boxes);
}

void Projection::addPiece(const geometry::Mesh& mesh, int body, int piece) {
    struct Uses {
        unsigned facings = 0;
        int count = 0;
    };
    std::map<std::pair<std::uint32_t, std::uint32_t>, Uses> edges;
    for (const geometry::Triangle& triangle : mesh.triangles) {
        const Vector3& a = mesh.vertices[triangle[0]];
        const Vector3& b = mesh.vertices[triangle[1]];
        const Vector3& c = mesh.vertices[triangle[2]];
        const Corners corners{{a.head<2>(), b.head<2>(), c.head<2>()}};
        const Vector3 depths(a.z(), b.z(), c.z());
        const Facing facing = facingOf(corners, (b - a).cross(c - a).normalized());
        if (facing != EdgeOn) m_facets.push_back({corners, depths, body, depths.maxCoeff() - depths.minCoeff() > 1e-6});
        for (int side = 0; side < 3; ++side) {
            Uses& uses = edges[std::minmax(triangle[side], triangle[(side + 1) % 3])];
            uses.facings |= facing;
            ++uses.count;
        }
    }
    for (const auto& [ends, uses] : edges)
        if (!std::has_single_bit(uses.facings) || uses.count % 2 != 0)
            m_lines.push_back({{mesh.vertices[ends.first].head<2>(), mesh.vertices[ends.second].head<2>()}, piece});
}

void Projection::addCutLines(const geometry::Mesh& mesh, int piece) {
    for (const geometry::Triangle& triangle : mesh.triangles) {
        std::vector<Vector2> ends;
        for (int side = 0; side < 3; ++side) {
            const auto [first, second] = std::minmax(triangle[side], triangle[(side + 1) % 3]);
            const Vector3& from = mesh.vertices[first];
            const Vector3& to = mesh.vertices[second];
            if ((from.z() > *m_cutDepth) == (to.z() > *m_cutDepth)) continue;
            ends.emplace_back((from + (*m_cutDepth - from.z()) / (to.z() - from.z()) * (to - from)).head<2>());
        }
        if (ends.size() == 2) m_lines.push_back({{ends[0], ends[1]}, piece});
    }
}

std::map<int, Projection::Passage> Projection::passagesAt(const Vector2& point) const {
    std::vector<std::pair<double, const Facet*>> hits;
    for (const int index : m_index.meeting(Box2(point))) {
        const Facet& facet = m_facets[index];
        if (covers(facet.corners, point)) hits.emplace_back(facet.corners.sharesAt(point).dot(facet.depths), &facet);
    }
    std::ranges::sort(hits);
    std::map<int, Passage> passages;
    std::map<int, int> windings;
    for (std::size_t i = 0; i + 1 < hits.size(); ++i) {
        windings[hits[i].second->body] += hits[i].second->corners.area() < 0 ? 1 : -1;
        const double length = hits[i + 1].first - hits[i].first;
        std::optional<int> owner;
        for (const auto& [body, winding] : windings)
            if (winding > 0 && (!owner || m_volumes[body] < (1 - 1e-6) * m_volumes[*owner])) owner = body;
        for (const auto& [body, winding] : windings) {
            if (winding <= 0) continue;
            passages[body].claimed += winding * length;
            passages[body].isDisplaced |= body != owner && length > 10 * leastThickness;
        }
        if (!owner) continue;
        passages[*owner].owned += length;
        passages[*owner].moment += length * (hits[i].first + length / 2);
        passages[*owner].isCut |= m_cutDepth && hits[i].first <= *m_cutDepth && *m_cutDepth < hits[i + 1].first;
    }
    return passages;
}

Layers Projection::layersAt(const Vector2& point) const {
    Layers layers;
    for (const auto& [body, passage] : passagesAt(point))
        if (passage.owned > leastThickness && (passage.isCut || !m_cutDepth)) layers.push_back({body, passage.owned});
    return layers;
}

std::optional<double> Projection::centreDepthAt(const Vector2& point) const {
    double length = 0;
    double moment = 0;
    for (const auto& [body, passage] : passagesAt(point)) {
        length += passage.owned;
        moment += passage.moment;
    }
    return length > 0 ? std::optional(moment / length) : std::nullopt;
}

/// By the divergence theorem, the volume over a triangle is the sum of the facets' signed areas times their depths.
Projection::Mean Projection::meanOver(const Corners& triangle) const {
    std::map<int, double> volumes;
    double slopingArea = 0;
    for (const int index : m_index.meeting(triangle.box())) {
        const Facet& facet = m_facets[index];
        const Overlap overlap = overlapOf(facet.corners, triangle);
        if (overlap.area == 0) continue;
        volumes[facet.body] += overlap.area * facet.corners.sharesAt(overlap.centroid).dot(facet.depths);
        if (facet.slopes) slopingArea += std::abs(overlap.area);
    }
    Mean mean{.slopes = slopingArea > 3e-7 * triangle.perimeter()};
    // That sum counts shared space twice. Rays tell by how much.
    std::map<int, Passage> sums;
    for (int corner = 0; m_pieceCount > 1 && corner < 3; ++corner) {
        const Vector3 shares = Vector3::Constant(1.0 / 6) + Vector3::Unit(corner) / 2;
        for (const auto& [body, passage] : passagesAt(triangle.pointAt(shares))) {
            sums[body].claimed += passage.claimed;
            sums[body].owned += passage.owned;
            if (passage.isDisplaced) mean.displaced = body;
        }
    }
    for (const auto& [body, volume] : volumes) {
        const double ownShare = sums[body].claimed > 0 ? sums[body].owned / sums[body].claimed : 1;
        if (volume > 0 && triangle.area() > 0) mean.layers.push_back({body, ownShare * volume / triangle.area()});
    }
    return mean;
}

} // namespace soffit::analysis
