#include "render/snapping.h"

#include "core/damage/drawing/surface.h"

#include <numeric>

namespace soffit::render {
namespace {

using Edge = std::array<Vector3, 2>;
constexpr double reachInPixels = 9;
constexpr double samePoint = 1e-6;

Vector3 directionOf(const Edge& edge) {
    return (edge[1] - edge[0]).normalized();
}

/// The far end of the edge that carries on most nearly straight from the end of `edge`, within about 32 degrees.
std::optional<Vector3> continuation(const std::vector<Edge>& edges, const Edge& edge) {
    std::optional<Vector3> best;
    double bestCosine = 0.85;
    for (const Edge& other : edges) {
        for (int end = 0; end < 2; ++end) {
            if ((other[end] - edge[1]).squaredNorm() > samePoint * samePoint) continue;
            const double cosine = directionOf(edge).dot(directionOf({other[end], other[1 - end]}));
            if (cosine <= bestCosine) continue;
            bestCosine = cosine;
            best = other[1 - end];
        }
    }
    return best;
}

/// Triangulation splits straight edges at places that mean nothing to the user.
Edge straightRun(const std::vector<Edge>& edges, Edge run) {
    for (int end = 0; end < 2; ++end, std::swap(run[0], run[1]))
        for (auto next = continuation(edges, run); next && directionOf(run).cross(*next - run[1]).norm() < samePoint;
             next = continuation(edges, run))
            run[1] = *next;
    return run;
}

double radiusThrough(const Vector3& a, const Vector3& b, const Vector3& c) {
    return (b - a).norm() * (c - b).norm() * (a - c).norm() / (2 * (b - a).cross(c - a).norm());
}

std::optional<double> radiusOf(const std::vector<Edge>& edges, const Edge& chord) {
    const std::optional<Vector3> after = continuation(edges, chord);
    const std::optional<Vector3> before = continuation(edges, {chord[1], chord[0]});
    const std::optional<Vector3> beyond = after ? continuation(edges, {chord[1], *after}) : std::nullopt;
    if (!before || !beyond) return std::nullopt;
    // Four points of any symmetric haunch lie on a circle, so it takes five.
    const double radius = radiusThrough(chord[0], chord[1], *after);
    for (const double other : {radiusThrough(*before, chord[0], chord[1]), radiusThrough(chord[1], *after, *beyond)})
        if (!(std::abs(other - radius) < 1e-3 * radius)) return std::nullopt;
    return radius;
}

/// Of the triangles that lie in the plane of this one and are joined to it. Empty for a facet of a curved face.
std::optional<double> flatAreaAround(const geometry::Piece& piece, const Hit& hit) {
    const geometry::Mesh mesh = geometry::placedMesh(piece, hit.point);
    std::vector<std::uint32_t> joinedTo(mesh.vertices.size());
    std::iota(joinedTo.begin(), joinedTo.end(), 0);
    const auto groupOf = [&](std::uint32_t vertex) {
        while (joinedTo[vertex] != vertex)
            vertex = joinedTo[vertex] = joinedTo[joinedTo[vertex]];
        return vertex;
    };
    std::vector<geometry::Triangle> flat;
    for (const geometry::Triangle& triangle : mesh.triangles) {
        const auto isInPlane = [&](std::uint32_t vertex) {
            return std::abs(mesh.vertices[vertex].dot(hit.normal)) < 1e-5 * (1 + mesh.vertices[vertex].norm());
        };
        if (!std::ranges::all_of(triangle, isInPlane)) continue;
        flat.push_back(triangle);
        for (const std::uint32_t vertex : triangle)
            joinedTo[groupOf(vertex)] = groupOf(triangle[0]);
    }
    double area = 0;
    for (const auto& [a, b, c] : flat)
        if (groupOf(a) == groupOf(mesh.triangles[*hit.triangle][0]))
            area += (mesh.vertices[b] - mesh.vertices[a]).cross(mesh.vertices[c] - mesh.vertices[a]).norm() / 2;
    for (const auto& [a, b, c] : mesh.triangles) {
        const Vector3 doubled = (mesh.vertices[b] - mesh.vertices[a]).cross(mesh.vertices[c] - mesh.vertices[a]);
        const auto isOnIt = [&](std::uint32_t vertex) {
            return groupOf(vertex) == groupOf(mesh.triangles[*hit.triangle][0]);
        };
        const double cosine = std::abs(doubled.normalized().dot(hit.normal));
        // A flat face beside a fillet is much larger than the fillet's facets.
        if (std::ranges::count_if(std::array{a, b, c}, isOnIt) == 2 && cosine > 0.85 && doubled.norm() > 0.7 * area)
            return std::nullopt;
    }
    return area;
}

/// Empty if other sections take a part of it away.
std::optional<double> areaOfCap(const geometry::Piece& piece, std::span<const Section> sections, const Hit& hit) {
    if (sections.size() != 1 || hit.normal.isZero()) return std::nullopt;
    return damage::areaOf(cutThrough(piece, sections.front()));
}

/// A corner or an edge on the outline has only background just beside it.
std::optional<Hit> pickNear(std::span<const Part> parts, std::span<const Section> sections, const Camera& camera,
                            const Vector2& pixel) {
    constexpr double step = reachInPixels / 2;
    for (const Vector2& offset :
         {Vector2(0, 0), Vector2(step, step), Vector2(-step, step), Vector2(step, -step), Vector2(-step, -step)})
        if (auto hit = pick(parts, sections, camera, pixel + offset)) return hit;
    return std::nullopt;
}

} // namespace

std::vector<Edge> Snapper::edgesOf(const geometry::Piece& piece, std::span<const Section> sections) {
    if (m_mesh != piece.mesh) {
        m_mesh = piece.mesh;
        m_meshEdges.clear();
        const DrawnMesh drawn(*m_mesh);
        for (const auto& [a, b] : drawn.edges)
            m_meshEdges.push_back({positionOf(*m_mesh, drawn.corners[a]), positionOf(*m_mesh, drawn.corners[b])});
        for (const std::vector<Vector3>& line : m_mesh->lines)
            for (std::size_t i = std::min<std::size_t>(1, line.size() - 1); i < line.size(); ++i)
                m_meshEdges.push_back({line[i > 0 ? i - 1 : 0], line[i]});
    }
    std::vector<Edge> edges;
    edges.reserve(m_meshEdges.size());
    for (const Edge& edge : m_meshEdges)
        edges.push_back({piece.toWorld * edge[0], piece.toWorld * edge[1]});
    for (const Section& section : sections)
        for (const std::vector<Vector3>& line : cutThrough(piece, section).lines)
            edges.push_back({line[0] + section.origin, line[1] + section.origin});
    return edges;
}

std::optional<Feature> Snapper::snap(std::span<const Part> parts, std::span<const Section> sections,
                                     const Camera& camera, const Vector2& pixel) {
    const std::optional<Hit> hit = pickNear(parts, sections, camera, pixel);
    if (!hit) return std::nullopt;
    const geometry::Piece& piece = parts[hit->part].shape.pieces[hit->piece];
    const std::vector<Edge> edges = edgesOf(piece, sections);
    const Ray ray = camera.rayThrough(pixel);
    const auto pixelsTo = [&](const Vector3& point) {
        // What is far from the hit in depth lies on the hidden side.
        const bool isVisible =
            (point - hit->point).norm() < 6 * reachInPixels * camera.metresPerPixelAt(hit->point) &&
            std::ranges::none_of(sections, [&](const Section& cut) { return cut.heightOf(point) > samePoint; });
        const std::optional<Vector2> seen = camera.project(point);
        return isVisible && seen ? (*seen - pixel).norm() : reachInPixels;
    };
    const Edge* nearest = nullptr;
    double nearestPixels = reachInPixels;
    for (const Edge& edge : edges) {
        const double pixels = pixelsTo(nearestOnSegment(ray, edge[0], edge[1]));
        if (pixels >= nearestPixels) continue;
        nearestPixels = pixels;
        nearest = &edge;
    }
    if (nearest == nullptr)
        return Feature{.point = hit->point,
                       .normal = hit->normal,
                       .area = hit->triangle ? flatAreaAround(piece, *hit) : areaOfCap(piece, sections, *hit)};

    const Edge run = straightRun(edges, *nearest);
    for (const Edge& towards : {run, Edge{run[1], run[0]}})
        if (pixelsTo(towards[1]) < reachInPixels && !continuation(edges, towards))
            return Feature{Feature::Kind::Corner, towards[1]};
    return Feature{Feature::Kind::Edge, nearestOnSegment(ray, run[0], run[1]), run, radiusOf(edges, run)};
}

} // namespace soffit::render
