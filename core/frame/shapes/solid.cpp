#include "core/frame/shapes/solid.h"

#include <algorithm>
#include <set>

namespace soffit::frame {
namespace {

/// Seen from the plane's front, it has the facet's back on its left.
std::optional<Segment> cutThrough(const Facet& facet, const Plane& plane) {
    std::optional<Vector2> from;
    std::optional<Vector2> to;
    for (std::size_t i = 0; i < 3; ++i) {
        const Vector3& a = facet.corners[i];
        const Vector3& b = facet.corners[(i + 1) % 3];
        const double first = plane.heightOf(a);
        const double second = plane.heightOf(b);
        if ((first > 0) != (second > 0))
            (first > 0 ? from : to) = Segment{plane.flat(a), plane.flat(b)}.at(first / (first - second));
    }
    return from && to ? std::optional(Segment{*from, *to}) : std::nullopt;
}

/// Makes a hole of each loop that lies in an odd number of others.
Region orientedByNesting(Region loops) {
    for (Loop& loop : loops)
        if (momentsOf({loop}).area < 0) std::ranges::reverse(loop);
    Region oriented = loops;
    for (std::size_t i = 0; i < loops.size(); ++i) {
        const auto surrounds = [&](const Loop& other) {
            const Region around{other};
            return &other != &loops[i] &&
                   std::ranges::all_of(loops[i], [&](const Vector2& corner) { return contains(around, corner); });
        };
        if (std::ranges::count_if(loops, surrounds) % 2 == 1) std::ranges::reverse(oriented[i]);
    }
    return oriented;
}

} // namespace

Solid::Solid(const std::vector<geometry::Piece>& pieces) {
    for (const geometry::Piece& piece : pieces) {
        if (!piece.mesh->closed) continue;
        const std::size_t begin = m_facets.size();
        addFacets(piece);
        m_shells.push_back({begin, m_facets.size(), true});
    }
    const std::size_t begin = m_facets.size();
    for (const geometry::Piece& piece : pieces)
        if (!piece.mesh->closed) addFacets(piece);
    if (begin < m_facets.size()) m_shells.push_back({begin, m_facets.size(), false});
}

void Solid::addFacets(const geometry::Piece& piece) {
    const geometry::Mesh mesh = geometry::placedMesh(piece);
    for (const auto& [a, b, c] : mesh.triangles) {
        const std::array corners{mesh.vertices[a], mesh.vertices[b], mesh.vertices[c]};
        const Vector3 doubled = (corners[1] - corners[0]).cross(corners[2] - corners[0]);
        m_facets.push_back({corners, doubled.normalized(), doubled.norm() / 2});
        for (const Vector3& corner : corners)
            m_bounds.extend(corner);
    }
}

std::optional<double> Solid::volume() const {
    if (!std::ranges::all_of(m_shells, &Shell::facesOutwards)) return std::nullopt;
    double volume = 0;
    for (const Facet& facet : m_facets)
        volume += facet.area * facet.normal.dot(facet.corners[0] - m_bounds.center()) / 3;
    return volume;
}

Interval Solid::extent(const Vector3& origin, const Vector3& direction) const {
    Interval extent;
    for (const Facet& facet : m_facets)
        for (const Vector3& corner : facet.corners)
            extent.include(direction.dot(corner - origin));
    return extent;
}

Region Solid::slice(const Plane& plane) const {
    Region region;
    for (const Shell& shell : m_shells) {
        std::vector<Segment> cuts;
        for (std::size_t i = shell.begin; i < shell.end; ++i)
            if (const std::optional<Segment> cut = cutThrough(m_facets[i], plane); cut && cut->length() > 1e-9)
                cuts.push_back(*cut);
        std::ranges::move(shell.facesOutwards ? chained(cuts) : orientedByNesting(chained(cuts)),
                          std::back_inserter(region));
    }
    const auto isOutline = [](const Loop& loop) { return momentsOf({loop}).area > 0; };
    return std::ranges::count_if(region, isOutline) > 1 ? united(region) : region;
}

Region Solid::shadow(const Plane& plane) const {
    // The edges between facets that face the same way cancel, which leaves their borders.
    std::multiset<std::array<double, 4>> border;
    for (const Shell& shell : m_shells) {
        for (std::size_t i = shell.begin; i < shell.end; ++i) {
            const double facing = m_facets[i].normal.dot(plane.normal);
            if ((shell.facesOutwards ? facing : std::abs(facing)) < 1e-3) continue;
            for (std::size_t side = 0; side < 3; ++side) {
                Vector2 a = plane.flat(m_facets[i].corners[side]);
                Vector2 b = plane.flat(m_facets[i].corners[(side + 1) % 3]);
                if (facing < 0) std::swap(a, b);
                if (border.extract({b.x(), b.y(), a.x(), a.y()}).empty()) border.insert({a.x(), a.y(), b.x(), b.y()});
            }
        }
    }
    std::vector<Segment> segments;
    segments.reserve(border.size());
    for (const auto& [ax, ay, bx, by] : border)
        segments.push_back({{ax, ay}, {bx, by}});
    return united(chained(segments));
}

Solid::Passage Solid::passage(const Vector3& origin, const Vector3& direction) const {
    // A hair to one side, so that the line misses the edges and diagonals that a centre lies on.
    const Plane plane = Plane::through(origin + Vector3(1.3e-6, 2.9e-6, 0.7e-6), direction);
    Passage passage;
    for (const Shell& shell : m_shells) {
        std::vector<double> hits;
        for (std::size_t i = shell.begin; i < shell.end; ++i) {
            const Facet& facet = m_facets[i];
            const Vector2 a = plane.flat(facet.corners[0]);
            const Vector2 b = plane.flat(facet.corners[1]);
            const Vector2 c = plane.flat(facet.corners[2]);
            const Vector3 sides(cross(a, b), cross(b, c), cross(c, a));
            if (sides.minCoeff() > 0 || sides.maxCoeff() < 0)
                hits.push_back(facet.normal.dot(facet.corners[0] - plane.origin) / facet.normal.dot(direction) +
                               direction.dot(plane.origin - origin));
        }
        std::ranges::sort(hits);
        for (std::size_t i = 0; i < hits.size(); ++i) {
            passage.span.include(hits[i]);
            if (i % 2 == 1) passage.material += hits[i] - hits[i - 1];
        }
    }
    passage.material = passage.span.empty() ? 0 : std::min(passage.material, passage.span.size());
    return passage;
}

} // namespace soffit::frame
