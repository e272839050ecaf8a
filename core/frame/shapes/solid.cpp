#include "core/frame/shapes/solid.h"

#include <algorithm>
#include <set>
#include <span>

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
            return &other != &loops[i] && std::ranges::all_of(loops[i], [&](const Vector2& corner) {
                return frame::contains(around, corner);
            });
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

bool Solid::contains(const Vector3& point) const {
    if (!m_bounds.contains(point)) return false;
    // A line that is along no usual edge leaves each shell that it starts in an odd number of times.
    const Plane plane = Plane::through(point, Vector3(0.31, 0.53, 0.79).normalized());
    const auto isHit = [&](const Facet& facet) {
        const Vector2 a = plane.flat(facet.corners[0]);
        const Vector2 b = plane.flat(facet.corners[1]);
        const Vector2 c = plane.flat(facet.corners[2]);
        const Vector3 sides(cross(a, b), cross(b, c), cross(c, a));
        return (sides.minCoeff() > 0 || sides.maxCoeff() < 0) &&
               facet.normal.dot(facet.corners[0] - point) * facet.normal.dot(plane.normal) > 0;
    };
    return std::ranges::any_of(m_shells, [&](const Shell& shell) {
        return std::ranges::count_if(std::span(m_facets).subspan(shell.begin, shell.end - shell.begin), isHit) % 2 == 1;
    });
}

Vector3 Solid::mainNormal() const {
    const auto sumAround = [&](const Vector3& normal, double leastCosine) {
        Vector3 sum = Vector3::Zero();
        for (const Facet& facet : m_facets)
            if (const double cosine = facet.normal.dot(normal); std::abs(cosine) > leastCosine)
                sum += std::copysign(facet.area, cosine) * facet.normal;
        return sum;
    };
    constexpr std::size_t mostCandidates = 64;
    std::vector<Facet> largest(std::min(mostCandidates, m_facets.size()));
    std::ranges::partial_sort_copy(m_facets, largest, std::greater(), &Facet::area, &Facet::area);
    Vector3 best = Vector3::Zero();
    for (const Facet& facet : largest)
        if (const Vector3 sum = sumAround(facet.normal, 0.95); sum.norm() > best.norm()) best = sum;
    return best.z() < 0 ? Vector3(-best.normalized()) : best.normalized();
}

TurnedBox Solid::fittedBox() const {
    const Plane plane = Plane::through(m_bounds.center(), mainNormal());
    Loop corners;
    for (const Facet& facet : m_facets)
        for (const Vector3& corner : facet.corners)
            corners.push_back(plane.flat(corner));
    const Vector3 along = plane.placed(lengthwiseOf(std::move(corners))) - plane.origin;
    std::array<std::pair<Interval, Vector3>, 3> sides;
    Vector3 centre = plane.origin;
    for (std::size_t i = 0; const Vector3& axis : {along, Vector3(plane.normal.cross(along)), plane.normal}) {
        sides.at(i) = {extent(plane.origin, axis), axis};
        centre += sides.at(i++).first.middle() * axis;
    }
    std::ranges::stable_sort(sides, std::greater(), [](const auto& side) { return side.first.size(); });
    Eigen::Matrix3d axes;
    axes << sides[0].second, sides[1].second, sides[0].second.cross(sides[1].second);
    return {centre, axes, Vector3(sides[0].first.size(), sides[1].first.size(), sides[2].first.size()) / 2};
}

} // namespace soffit::frame
