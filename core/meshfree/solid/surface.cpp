#include "core/meshfree/solid/surface.h"

namespace soffit::meshfree {

Surface::Surface(Skin skin, double spacing)
    : m_skin(std::move(skin)), m_box(m_skin.box()), m_volumes(m_skin.volumes()), m_patchOf(m_skin.triangles.size()) {
    const Facets facets(m_skin);
    m_patches = findPatches(m_skin, facets, spacing);
    for (int patch = 0; patch < std::ssize(m_patches); ++patch)
        for (const int triangle : m_patches[patch].triangles)
            m_patchOf[triangle] = patch;
    m_creases = findCreases(m_skin, facets, m_patchOf, spacing);
    std::vector<SearchTree::Item> items;
    for (int triangle = 0; triangle < std::ssize(m_patchOf); ++triangle) {
        items.push_back({m_skin.cornersOf(triangle).box()});
        m_normals.push_back(facets.all[facets.ofTriangle[triangle]].normal);
    }
    m_tree = SearchTree(std::move(items));
    smoothNormals(facets, spacing);
}

/// At each corner, the mean of the face's normals around it, by angle. A wide facet is truly flat, and keeps its own.
void Surface::smoothNormals(const Facets& facets, double spacing) {
    std::vector<std::vector<std::pair<int, double>>> anglesAt(m_skin.vertices.size());
    for (int triangle = 0; triangle < std::ssize(m_patchOf); ++triangle) {
        const TriangleCorners corners = m_skin.cornersOf(triangle);
        for (int i = 0; i < 3; ++i)
            anglesAt[m_skin.triangles[triangle].corners[i]].emplace_back(
                triangle, angleBetween(corners.side(i).along(), -corners.side((i + 2) % 3).along()));
    }
    for (int triangle = 0; triangle < std::ssize(m_patchOf); ++triangle) {
        Matrix3& normals = m_cornerNormals.emplace_back(m_normals[triangle].replicate<1, 3>());
        const Patch& patch = m_patches[m_patchOf[triangle]];
        if (!patch.isCurved || facets.all[facets.ofTriangle[triangle]].width() > 2 * spacing) continue;
        for (int i = 0; i < 3; ++i) {
            Vector3 sum = 1e-9 * m_normals[triangle];
            for (const auto& [other, angle] : anglesAt[m_skin.triangles[triangle].corners[i]])
                if (m_patches[m_patchOf[other]].face == patch.face && m_normals[other].dot(m_normals[triangle]) > 0.8)
                    sum += angle * m_normals[other];
            normals.col(i) = sum.normalized();
        }
    }
}

Vector3 Surface::normalAt(const Vector3& point, int triangle) const {
    const Vector3 shares = m_skin.cornersOf(triangle).sharesAt(point);
    return shares.allFinite() ? (m_cornerNormals[triangle] * shares.cwiseMax(0)).normalized() : m_normals[triangle];
}

std::optional<Foot> Surface::nearest(const Vector3& point, double reach, const Filter& counts) const {
    std::optional<Foot> best;
    m_tree.near(point, reach, [&](int triangle) {
        if (counts && !counts(triangle)) return;
        const Vector3 foot = m_skin.cornersOf(triangle).nearestTo(point);
        const double distance = (foot - point).norm();
        if (distance >= reach) return;
        reach = distance;
        best = {foot, triangle, distance};
    });
    return best;
}

std::optional<Foot> Surface::nearestOn(int patch, const Vector3& point, double reach) const {
    return nearest(point, reach, [&](int triangle) { return m_patchOf[triangle] == patch; });
}

std::optional<Foot> Surface::firstCrossing(const Chord& chord, const Filter& counts) const {
    std::optional<Foot> first;
    m_tree.along(chord, [&](int triangle) {
        if (!counts(triangle)) return;
        const std::optional<double> share = m_skin.cornersOf(triangle).crossing(chord);
        if (share && (!first || *share * chord.along().norm() < first->distance))
            first = {chord.at(*share), triangle, *share * chord.along().norm()};
    });
    return first;
}

int Surface::bodyAt(const Vector3& point) const {
    if (!m_box.contains(point)) return outside;
    // No model has edges that this direction would graze.
    const Chord ray{point, point + m_box.diagonal().norm() * Vector3(0.5377139, 0.6180341, 0.7310587)};
    std::vector<int> windings(m_volumes.size());
    m_tree.along(ray, [&](int triangle) {
        const TriangleCorners corners = m_skin.cornersOf(triangle);
        if (corners.crossing(ray)) windings[bodyOf(triangle)] += corners.areaVector().dot(ray.along()) > 0 ? 1 : -1;
    });
    int found = outside;
    for (int body = 0; body < std::ssize(windings); ++body)
        if (windings[body] > 0 && (found == outside || m_volumes[body] < m_volumes[found])) found = body;
    if (found != outside || m_volumes.size() == 1) return found;

    const std::optional<Foot> foot = nearest(point, bondGap(true));
    if (!foot) return outside;
    const auto facesIt = [&](const Touch& touch) {
        return bodyOf(touch.triangle) != bodyOf(foot->triangle) &&
               m_normals[touch.triangle].dot(m_normals[foot->triangle]) < -0.9;
    };
    return std::ranges::any_of(touchesAt(foot->position, bodyOf(foot->triangle)), facesIt) ? bodyOf(foot->triangle)
                                                                                           : outside;
}

std::vector<Touch> Surface::touchesAt(const Vector3& point, int body) const {
    const double reach = m_volumes.size() == 1 ? samePlace : bondGap(true);
    std::vector<std::pair<double, int>> near;
    m_tree.near(point, reach, [&](int triangle) {
        const double distance = (m_skin.cornersOf(triangle).nearestTo(point) - point).norm();
        const bool isOwn = bodyOf(triangle) == body;
        if (distance < (isOwn ? samePlace : reach)) near.emplace_back(isOwn ? 0 : distance + samePlace, triangle);
    });
    std::ranges::sort(near);
    const bool isCurved =
        std::ranges::any_of(near, [&](const auto& found) { return m_patches[m_patchOf[found.second]].isCurved; });
    std::vector<Touch> touches;
    for (const auto& [distance, triangle] : near)
        if (distance < bondGap(isCurved) && std::ranges::count(touches, m_patchOf[triangle], &Touch::patch) == 0)
            touches.push_back({m_patchOf[triangle], triangle});
    return touches;
}

} // namespace soffit::meshfree
