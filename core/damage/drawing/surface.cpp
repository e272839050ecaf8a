#include "core/damage/drawing/surface.h"

#include "core/geometry/booleans/booleans.h"
#include "core/geometry/meshing/mesh_edits.h"

namespace soffit::damage {
namespace {

constexpr double onSurface = 2e-5;

Vector3 nearestOnSegment(const Vector3& point, const Vector3& from, const Vector3& to) {
    return from + std::clamp((point - from).dot(to - from) / (to - from).squaredNorm(), 0.0, 1.0) * (to - from);
}

} // namespace

double areaOf(const geometry::Mesh& mesh) {
    double area = 0;
    for (const auto& [a, b, c] : mesh.triangles)
        area += (mesh.vertices[b] - mesh.vertices[a]).cross(mesh.vertices[c] - mesh.vertices[a]).norm() / 2;
    return area;
}

bool areAlike(const Vector3& normal, const Vector3& other) {
    return (normal - other).norm() < 1e-4;
}

Vector3 Surface::Facet::nearestTo(const Vector3& point) const {
    bool isInside = true;
    Vector3 onEdge = corners[0];
    for (int i = 0; i < 3; ++i) {
        const Vector3& next = corners[(i + 1) % 3];
        isInside = isInside && normal.cross(next - corners[i]).dot(point - corners[i]) >= 0;
        const Vector3 candidate = nearestOnSegment(point, corners[i], next);
        if ((candidate - point).squaredNorm() < (onEdge - point).squaredNorm()) onEdge = candidate;
    }
    return isInside ? Vector3(point - normal.dot(point - corners[0]) * normal) : onEdge;
}

Surface::Surface(geometry::Shape shape) : m_shape(std::move(shape)) {
    std::vector<Box3> boxes;
    for (const geometry::Piece& piece : m_shape.pieces) {
        const Vector3 origin = piece.toWorld.translation();
        const geometry::Mesh mesh = geometry::placedMesh(piece, origin);
        for (const auto& [a, b, c] : mesh.triangles) {
            const Vector3 doubled = (mesh.vertices[b] - mesh.vertices[a]).cross(mesh.vertices[c] - mesh.vertices[a]);
            if (doubled.norm() < 1e-12) continue;
            const std::array<Vector3, 3> corners{origin + mesh.vertices[a], origin + mesh.vertices[b],
                                                 origin + mesh.vertices[c]};
            m_facets.push_back({corners, doubled.normalized(), !mesh.closed});
            const Box3 box = Box3(corners[0]).extend(corners[1]).extend(corners[2]);
            m_bounds.extend(box);
            boxes.push_back(geometry::grown(box, onSurface));
        }
    }
    m_tree = geometry::BoxTree(std::move(boxes));
}

const Surface::Facet& Surface::facetNearest(const Vector3& point) const {
    const Facet* nearest = &m_facets.at(0);
    double least = std::numeric_limits<double>::infinity();
    m_tree.search([&](const Box3& box) { return box.squaredExteriorDistance(point) < least; },
                  [&](std::size_t i) {
                      const double squared = (m_facets[i].nearestTo(point) - point).squaredNorm();
                      if (squared >= least) return;
                      least = squared;
                      nearest = &m_facets[i];
                  });
    return *nearest;
}

Spot Surface::nearest(const Vector3& point, const Vector3& outward) const {
    const Facet& facet = facetNearest(point);
    return {facet.nearestTo(point), facet.normalTowards(outward)};
}

std::optional<Spot> Surface::along(const Vector3& point, const Vector3& outward, double reach) const {
    std::optional<Spot> nearest;
    m_tree.search(geometry::Ray(point - reach * outward, outward, 2 * reach), [&](std::size_t i) {
        const Vector3 normal = m_facets[i].normalTowards(outward);
        if (normal.dot(outward) < 1e-3) return;
        const double distance = normal.dot(m_facets[i].corners[0] - point) / normal.dot(outward);
        const Vector3 crossing = point + distance * outward;
        if (std::abs(distance) > reach || (m_facets[i].nearestTo(crossing) - crossing).norm() > 1e-7) return;
        reach = std::abs(distance);
        nearest = {crossing, normal};
    });
    return nearest;
}

bool Surface::hasFaceAt(const Spot& spot) const {
    bool isThere = false;
    m_tree.search([&](const Box3& box) { return !isThere && box.contains(spot.point); },
                  [&](std::size_t i) {
                      isThere = areAlike(m_facets[i].normalTowards(spot.normal), spot.normal) &&
                                (m_facets[i].nearestTo(spot.point) - spot.point).norm() < onSurface;
                  });
    return isThere;
}

bool Surface::touches(const Vector3& point) const {
    bool isTouched = false;
    m_tree.search([&](const Box3& box) { return !isTouched && box.contains(point); },
                  [&](std::size_t i) { isTouched = (m_facets[i].nearestTo(point) - point).norm() < onSurface; });
    return isTouched;
}

bool Surface::holdsLine(const Vector3& from, const Vector3& to) const {
    return std::ranges::all_of(std::array{0.125, 0.375, 0.5, 0.625, 0.875},
                               [&](double share) { return touches(from + share * (to - from)); });
}

void Surface::traceBetween(const Spot& from, const Spot& to, int halvings, std::vector<Spot>& path) const {
    const Vector3 chord = to.point - from.point;
    if (chord.norm() < onSurface) return;
    if (holdsLine(from.point, to.point)) {
        const bool liesOnNext = std::abs(to.normal.dot(chord)) + onSurface < std::abs(from.normal.dot(chord));
        return path.push_back({from.point, liesOnNext ? to.normal : from.normal});
    }
    // The path lies in the plane that stands upright on the two faces.
    const Vector3 side = chord.normalized().cross(from.normal + to.normal);
    if (side.norm() < 0.05)
        throw Refusal({}, Text("Two points in a row lie on opposite faces, so the way between them is not known."),
                      Text("Add a point on the face that lies between them."));
    Eigen::Matrix3d planes;
    planes << from.normal.transpose(), to.normal.transpose(), side.normalized().transpose();
    if (std::abs(planes.determinant()) > 1e-3) {
        const Vector3 crease = from.point + planes.inverse() * Vector3(0, to.normal.dot(chord), 0);
        if (holdsLine(from.point, crease) && holdsLine(crease, to.point)) {
            path.insert(path.end(), {from, {crease, to.normal}});
            return;
        }
    }
    const std::optional<Spot> middle =
        halvings > 0 ? along(from.point + chord / 2, side.cross(chord).normalized(), chord.norm()) : std::nullopt;
    if (!middle) return path.push_back(from);
    traceBetween(from, *middle, halvings - 1, path);
    traceBetween(*middle, to, halvings - 1, path);
}

std::vector<Spot> Surface::trace(std::span<const Spot> spots, bool isClosed) const {
    constexpr int halvings = 7;
    std::vector<Spot> path;
    for (std::size_t i = 0; i + (isClosed ? 0 : 1) < spots.size(); ++i)
        traceBetween(spots[i], spots[(i + 1) % spots.size()], halvings, path);
    if (!isClosed && !spots.empty()) path.push_back(spots.back());

    std::vector<Spot> corners;
    for (const Spot& spot : path) {
        if (!corners.empty() && (corners.back().point - spot.point).norm() < onSurface) corners.pop_back();
        if (corners.size() >= 2) {
            const Spot& before = corners[corners.size() - 2];
            const Spot& last = corners.back();
            if (areAlike(before.normal, last.normal) &&
                areAlike((last.point - before.point).normalized(), (spot.point - last.point).normalized()))
                corners.pop_back();
        }
        corners.push_back(spot);
    }
    return corners;
}

Surface::Cut Surface::cutBy(std::vector<geometry::Mesh> cutters) const {
    Box3 reach;
    for (const geometry::Mesh& cutter : cutters)
        reach.extend(geometry::boundsOf(cutter));
    for (geometry::Mesh& cutter : cutters)
        geometry::transform(cutter, Transform(Eigen::Translation3d(-reach.center())));
    Cut result;
    for (const geometry::Piece& piece : m_shape.pieces) {
        const geometry::Mesh mesh = geometry::placedMesh(piece, reach.center());
        if (mesh.triangles.empty() || !geometry::boundsOf(mesh).intersects(reach.translated(-reach.center()))) continue;
        const geometry::Combination cut = geometry::combine(geometry::Operation::Difference, mesh, cutters);
        if (!cut.failed.empty())
            throw Refusal({}, Text("This shape cannot be cut out of the component, and was not recorded."),
                          Text("Move one of its points a little, or record it without a depth."));
        if (!mesh.closed) result.volume.reset();
        if (result.volume) *result.volume += geometry::signedVolume(mesh) - geometry::signedVolume(cut.mesh);
        result.lostArea += areaOf(mesh) - areaOf(cut.mesh);
        result.remainder.pieces.push_back(
            {std::make_shared<geometry::Mesh>(cut.mesh), Transform(Eigen::Translation3d(reach.center()))});
    }
    return result;
}

} // namespace soffit::damage
