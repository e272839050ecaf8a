#include "core/damage/drawing/patches.h"

#include "core/geometry/meshing/mesh_edits.h"
#include "core/geometry/meshing/polygon.h"
#include "core/ifc/placements.h"

#include <Eigen/Eigenvalues>

namespace soffit::damage {
namespace {

Refusal enclosesNothing() {
    return {{}, Text("The outline encloses no area."), Text("Click at least three points that are not in one line.")};
}

/// A corner of a facet that is being clipped.
struct Corner {
    Vector3 world;
    Vector3 flat;
};

/// What lies to the left of the line.
std::vector<Corner> clipped(const std::vector<Corner>& loop, const Vector2& from, const Vector2& to) {
    std::vector<Corner> kept;
    for (std::size_t i = 0; i < loop.size(); ++i) {
        const Corner& a = loop[i];
        const Corner& b = loop[(i + 1) % loop.size()];
        const double sideOfA = geometry::cross(to - from, a.flat.head<2>() - from);
        const double sideOfB = geometry::cross(to - from, b.flat.head<2>() - from);
        if (sideOfA >= 0) kept.push_back(a);
        if (sideOfA * sideOfB >= 0) continue;
        const double share = sideOfA / (sideOfA - sideOfB);
        kept.push_back({a.world + share * (b.world - a.world), a.flat + share * (b.flat - a.flat)});
    }
    return kept;
}

/// Anticlockwise, in the chart.
std::vector<std::array<Vector3, 3>> trianglesWithin(const Chart& chart, std::span<const Spot> outline) {
    std::vector<Vector3> corners;
    geometry::Polygon polygon;
    for (const Spot& spot : outline)
        polygon.items.emplace_back(corners.emplace_back(chart.flat(spot.point)).head<2>());
    if (geometry::signedArea(polygon.items) < 0) {
        std::ranges::reverse(corners);
        std::ranges::reverse(polygon.items);
    }
    const std::vector<Vector2>& points = polygon.items;
    const auto straddles = [&](std::size_t edge, std::size_t other) {
        const Vector2 along = points[(edge + 1) % points.size()] - points[edge];
        return geometry::cross(along, points[other] - points[edge]) *
                   geometry::cross(along, points[(other + 1) % points.size()] - points[edge]) <
               -1e-20;
    };
    bool crosses = false;
    for (std::size_t i = 0; i < points.size(); ++i)
        for (std::size_t j = i + 2; j < points.size(); ++j)
            crosses = crosses || (straddles(i, j) && straddles(j, i));
    polygon.endLoop();
    const std::vector<geometry::Triangle> indices =
        crosses ? std::vector<geometry::Triangle>() : geometry::triangulate(polygon);
    if (crosses || polygon.items.size() != corners.size())
        throw Refusal({}, Text("The outline crosses itself."), Text("Drag its points so that it goes round once."));
    std::vector<std::array<Vector3, 3>> triangles;
    triangles.reserve(indices.size());
    for (const auto& [a, b, c] : indices)
        triangles.push_back({corners[a], corners[b], corners[c]});
    return triangles;
}

void addCell(const std::vector<Corner>& cell, Patch& patch) {
    const auto first = static_cast<std::uint32_t>(patch.mesh.vertices.size());
    for (const Corner& corner : cell)
        patch.mesh.vertices.push_back(corner.world);
    for (std::uint32_t i = 1; i + 1 < cell.size(); ++i) {
        patch.mesh.triangles.push_back({first, first + i, first + i + 1});
        patch.area += (cell[i].world - cell[0].world).cross(cell[i + 1].world - cell[0].world).norm() / 2;
        patch.flatArea += (cell[i].flat - cell[0].flat).cross(cell[i + 1].flat - cell[0].flat).z() / 2;
    }
}

} // namespace

Chart::Chart(const Surface& surface, std::span<const Spot> clicked, Projection projection) : m_projection(projection) {
    const std::vector<Spot> outline = surface.trace(clicked, true);
    Vector3 doubledArea = Vector3::Zero();
    Vector3 outward = Vector3::Zero();
    for (std::size_t i = 0; i < outline.size(); ++i) {
        doubledArea +=
            (outline[i].point - outline[0].point).cross(outline[(i + 1) % outline.size()].point - outline[0].point);
        outward += outline[i].normal;
    }
    if (outline.size() < 3) throw enclosesNothing();
    const bool isOnOnePlane = std::ranges::all_of(outline, [&](const Spot& spot) {
        return areAlike(spot.normal, outline[0].normal) &&
               std::abs(spot.normal.dot(spot.point - outline[0].point)) < 1e-5;
    });
    if (!isOnOnePlane && doubledArea.norm() < 1e-8) throw enclosesNothing();
    // Between the clicks, the path may dip into a hollow whose walls face any way.
    const auto hidesAClick = [&](const Vector3& view) {
        return std::ranges::any_of(clicked, [&](const Spot& spot) { return spot.normal.dot(view) < -0.05; });
    };
    Vector3 normal = isOnOnePlane ? outline[0].normal : (doubledArea * doubledArea.dot(outward)).normalized();
    // The area of an outline that crosses itself points anywhere.
    if (normal.dot(outward.normalized()) < 0.3 || hidesAClick(normal)) normal = outward.normalized();
    m_frame = ifc::frameAt(outline[0].point, normal, Vector3::UnitZ().cross(normal));
    if (projection != Projection::Planar)
        fitCurvature(surface, outline);
    else if (hidesAClick(normal))
        throw Refusal({}, Text("The outline wraps so far round the component that it cannot be seen from one side."),
                      Text("Record it as two defects, and merge them."));
}

/// Fits |p − c|² = r² to the corners of the facets under the outline, since those lie on the true surface.
void Chart::fitCurvature(const Surface& surface, std::span<const Spot> outline) {
    std::set<const Surface::Facet*> facets;
    Eigen::Matrix3d spread = Eigen::Matrix3d::Zero();
    Vector3 middle = Vector3::Zero();
    for (std::size_t i = 0; i < outline.size(); ++i) {
        facets.insert(&surface.facetNearest((outline[i].point + outline[(i + 1) % outline.size()].point) / 2));
        spread += outline[i].normal * outline[i].normal.transpose();
        middle += (outline[i].point - outline[0].point) / static_cast<double>(outline.size());
    }
    const Eigen::SelfAdjointEigenSolver<Eigen::Matrix3d> directions(spread);
    const bool isCylinder = m_projection == Projection::Cylindrical;
    if (directions.eigenvalues()[isCylinder ? 1 : 0] < 1e-6 * directions.eigenvalues()[2])
        throw Refusal({}, Text("The surface between these points is not curved as this projection needs."),
                      Text("Choose the planar projection, or mark points further apart."));
    const Vector3 axis = isCylinder ? Vector3(directions.eigenvectors().col(0)) : Vector3::Zero();
    const auto across = [&](const Vector3& vector) { return Vector3(vector - vector.dot(axis) * axis); };
    Eigen::Matrix4d products = Eigen::Matrix4d::Zero();
    products.topLeftCorner<3, 3>() = axis * axis.transpose();
    Eigen::Vector4d sums = Eigen::Vector4d::Zero();
    for (const Surface::Facet* facet : facets) {
        for (const Vector3& corner : facet->corners) {
            const Vector3 point = across(corner - outline[0].point);
            const Eigen::Vector4d row = (2 * point).homogeneous();
            products += row * row.transpose();
            sums += row * point.squaredNorm();
        }
    }
    const Eigen::Vector4d solution = products.inverse() * sums;
    const Vector3 centre = solution.head<3>();
    const double sign = across(-centre).dot(outline[0].normal) > 0 ? 1 : -1;
    m_radius = sign * std::sqrt(solution[3] + centre.squaredNorm());
    const Vector3 outward = sign * across(middle - centre).normalized();
    const Vector3 up = isCylinder ? Vector3(axis * (axis.z() < 0 ? -1 : 1)) : Vector3::UnitZ();
    m_frame = ifc::frameAt(outline[0].point + centre, outward, up.cross(outward));
}

Vector3 Chart::flat(const Vector3& point) const {
    Vector3 local = m_frame.linear().transpose() * (point - m_frame.translation());
    if (m_projection == Projection::Planar) return local;
    const double sign = m_radius > 0 ? 1 : -1;
    const double level = std::hypot(local.x(), local.z());
    const double around = radius() * std::atan2(local.x(), sign * local.z());
    if (m_projection == Projection::Cylindrical) return {around, local.y(), sign * level - m_radius};
    return {around, radius() * std::atan2(local.y(), level), sign * local.norm() - m_radius};
}

Vector3 Chart::outwardAt(const Vector3& point) const {
    if (m_projection == Projection::Planar) return m_frame.linear().col(2);
    Vector3 ray = point - m_frame.translation();
    if (m_projection == Projection::Cylindrical) ray -= ray.dot(m_frame.linear().col(1)) * m_frame.linear().col(1);
    return (ray * m_radius).normalized();
}

Patch patchWithin(const Surface& surface, const Chart& chart, std::span<const Spot> outline) {
    const std::vector<std::array<Vector3, 3>> triangles = trianglesWithin(chart, outline);
    Patch patch;
    Box3 box;
    for (const auto& [a, b, c] : triangles) {
        patch.outlineArea += (b - a).cross(c - a).z() / 2;
        box.extend(a).extend(b).extend(c);
    }
    if (patch.outlineArea < 1e-8) throw enclosesNothing();
    const double reach = box.sizes().head<2>().minCoeff();
    box.min().z() -= reach;
    box.max().z() += reach;

    for (const Surface::Facet& facet : surface.facets()) {
        const Vector3 outward = chart.outwardAt((facet.corners[0] + facet.corners[1] + facet.corners[2]) / 3);
        std::vector<Corner> whole;
        Box3 extent;
        for (const Vector3& corner : facet.corners)
            extent.extend(whole.emplace_back(Corner{corner, chart.flat(corner)}).flat);
        const bool spansSeam = extent.sizes().x() > std::numbers::pi * chart.radius();
        if (facet.normalTowards(outward).dot(outward) < 0.02 || spansSeam || !extent.intersects(box)) continue;
        if (facet.normal.dot(outward) < 0) std::swap(whole[1], whole[2]);
        for (const auto& [a, b, c] : triangles) {
            const std::vector<Corner> cell = clipped(
                clipped(clipped(whole, a.head<2>(), b.head<2>()), b.head<2>(), c.head<2>()), c.head<2>(), a.head<2>());
            const Vector3 slope = (b - a).cross(c - a);
            if (cell.size() < 3 || slope.z() < 1e-14) continue;
            Vector3 centre = Vector3::Zero();
            for (const Corner& corner : cell)
                centre += corner.world / static_cast<double>(cell.size());
            const double height = slope.dot(chart.flat(centre) - a) / slope.z();
            const Vector3 direction = chart.outwardAt(centre);
            const std::optional<Spot> nearest = surface.along(centre - height * direction, direction, std::abs(height));
            if (std::abs(height) < reach && (!nearest || (nearest->point - centre).norm() < 1e-4)) addCell(cell, patch);
        }
    }
    geometry::weld(patch.mesh, 1e-6);
    geometry::removeUnusedVertices(patch.mesh);
    if (patch.mesh.triangles.empty()) throw enclosesNothing();
    return patch;
}

std::vector<std::array<std::uint32_t, 2>> rimOf(const geometry::Mesh& mesh) {
    std::vector<std::array<std::uint32_t, 2>> edges;
    std::vector<std::array<std::uint32_t, 2>> reversed;
    for (const geometry::Triangle& triangle : mesh.triangles) {
        for (int i = 0; i < 3; ++i) {
            edges.push_back({triangle[i], triangle[(i + 1) % 3]});
            reversed.push_back({triangle[(i + 1) % 3], triangle[i]});
        }
    }
    std::ranges::sort(edges);
    std::ranges::sort(reversed);
    std::vector<std::array<std::uint32_t, 2>> rim;
    std::ranges::set_difference(edges, reversed, std::back_inserter(rim));
    return rim;
}

} // namespace soffit::damage
