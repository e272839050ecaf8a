#include "core/frame/joining/plate_mesh.h"

#include <algorithm>

namespace soffit::frame {
namespace {

IndexPair ordered(std::size_t a, std::size_t b) {
    return {std::min(a, b), std::max(a, b)};
}

/// The seams, split at all the joints on them.
std::set<IndexPair> stitchesOf(const Sheet& sheet, const JointPool& joints) {
    std::set<IndexPair> stitches;
    for (const Seam& seam : sheet.seams) {
        const std::vector<std::size_t> path = joints.along(seam.from, seam.to);
        for (std::size_t i = 1; i < path.size(); ++i)
            stitches.insert(ordered(path[i - 1], path[i]));
    }
    return stitches;
}

/// Grid lines through the commonest of these coordinates, between half a plate and about one apart.
std::vector<double> gridLines(const std::vector<double>& coordinates, double plateSize) {
    std::map<long, std::pair<int, double>> alike;
    for (const double coordinate : coordinates) {
        auto& [count, value] = alike[std::lround(coordinate * 1e3)];
        ++count;
        value = coordinate;
    }
    std::vector<std::pair<int, double>> commonest;
    commonest.reserve(alike.size());
    for (const auto& [key, entry] : alike)
        commonest.push_back(entry);
    std::ranges::sort(commonest, std::greater());
    std::set<double> chosen;
    for (const auto& [count, value] : commonest)
        if (chosen.lower_bound(value - 0.55 * plateSize) == chosen.lower_bound(value + 0.55 * plateSize))
            chosen.insert(value);
    std::vector<double> lines;
    for (const double value : chosen) {
        const double before = lines.empty() ? value : lines.back();
        const int parts = std::max(1, static_cast<int>(std::ceil((value - before) / plateSize - 0.2)));
        for (int part = 1; part <= parts; ++part)
            lines.push_back(std::lerp(before, value, 1.0 * part / parts));
    }
    return lines;
}

bool isOn(const Sheet& sheet, const Vector2& point) {
    return contains(sheet.outline, point) &&
           std::ranges::none_of(sheet.covered, [&](const Region& region) { return contains(region, point); });
}

/// A grid along the sheet's longest edge, clear of its seams and posts.
std::vector<Vector2> innerPoints(const Sheet& sheet, const std::vector<Vector2>& points,
                                 const std::vector<IndexPair>& edges) {
    const auto lifted = [](const Vector2& point) { return Vector3(point.x(), point.y(), 0); };
    BoxIndex index;
    for (const auto& [from, to] : edges)
        index.add(Box3(lifted(points[from])).extend(lifted(points[to])));
    const Vector2 along = std::ranges::max(edgesOf(sheet.outline), {}, &Segment::length).direction();
    const auto linesAcross = [&](const Vector2& direction) {
        std::vector<double> coordinates;
        std::ranges::transform(points, std::back_inserter(coordinates),
                               [&](const Vector2& point) { return direction.dot(point); });
        return gridLines(coordinates, sheet.plateSize);
    };
    const std::vector<double> rows = linesAcross(along.unitOrthogonal());
    const double clearance = 0.4 * sheet.plateSize;
    std::vector<Vector2> inner;
    for (const double column : linesAcross(along)) {
        for (const double row : rows) {
            const Vector2 point = column * along + row * along.unitOrthogonal();
            const auto crowds = [&](std::size_t edge) {
                return Segment{points[edges[edge][0]], points[edges[edge][1]]}.distanceTo(point) < clearance;
            };
            if (isOn(sheet, point) && std::ranges::none_of(index.near(Box3(lifted(point)), clearance), crowds))
                inner.push_back(point);
        }
    }
    return inner;
}

/// The sine of the corner that is furthest from square; negative if the ring is not convex.
double squareness(const std::vector<std::size_t>& ring, const std::vector<Vector3>& at, const Vector3& normal) {
    double least = 1;
    for (std::size_t i = 0; i < ring.size(); ++i) {
        const Vector3& corner = at[ring[(i + 1) % ring.size()]];
        const Vector3 turn =
            (corner - at[ring[i]]).normalized().cross((at[ring[(i + 2) % ring.size()]] - corner).normalized());
        least = std::min(least, turn.dot(normal));
    }
    return least;
}

bool isFlat(const std::vector<std::size_t>& ring, const std::vector<Vector3>& at) {
    const Vector3 normal = (at[ring[2]] - at[ring[0]]).cross(at[ring[3]] - at[ring[1]]).normalized();
    return std::abs(normal.dot(at[ring[1]] - at[ring[0]])) < 5e-4;
}

Plate plateOf(const Panel& panel, std::vector<std::size_t> ring, const std::vector<Vector3>& at) {
    Vector2 centre = Vector2::Zero();
    for (const std::size_t joint : ring)
        centre += panel.plane.flat(at[joint]) / ring.size();
    double thickness = 0;
    for (const std::size_t joint : ring)
        thickness += panel.thicknessAt((centre + panel.plane.flat(at[joint])) / 2) / static_cast<double>(ring.size());
    // Starting along one direction gives neighbours like local axes, in which STAAD reports their moments.
    const auto headingOf = [&](const std::size_t& joint) {
        const std::size_t next = ring[(&joint - ring.data() + 1) % ring.size()];
        return (at[next] - at[joint]).normalized().dot(panel.plane.v + 0.1 * panel.plane.u);
    };
    std::ranges::rotate(ring, std::ranges::max_element(ring, {}, headingOf));
    return {panel.element, std::move(ring),
            panel.uneven ? std::max(1e-3, std::round(thickness * 1e3) / 1e3) : panel.thickness};
}

std::vector<IndexTriple> meshSheet(const Sheet& sheet, JointPool& joints) {
    if (sheet.seams.empty()) return {};
    const Plane& plane = sheet.panel->plane;
    std::vector<std::size_t> jointOf;
    std::vector<Vector2> points;
    std::map<std::size_t, std::size_t> pointOf;
    const auto pointAt = [&](std::size_t joint) {
        if (pointOf.emplace(joint, points.size()).second) {
            jointOf.push_back(joint);
            points.push_back(plane.flat(joints[joint]));
        }
        return pointOf[joint];
    };
    std::vector<IndexPair> edges;
    for (const auto& [from, to] : stitchesOf(sheet, joints))
        edges.push_back({pointAt(from), pointAt(to)});
    for (const std::size_t post : sheet.posts)
        edges.push_back({pointAt(post), pointAt(post)});
    std::ranges::copy(innerPoints(sheet, points, edges), std::back_inserter(points));

    const Triangulation mesh = triangulate(points, edges);
    for (std::size_t i = jointOf.size(); i < mesh.points.size(); ++i)
        jointOf.push_back(joints.at(plane.placed(mesh.points[i])));
    std::vector<IndexTriple> triangles;
    for (const auto& [a, b, c] : trianglesWhere(mesh, [&](const Vector2& point) { return isOn(sheet, point); }))
        triangles.push_back({jointOf[a], jointOf[b], jointOf[c]});
    return triangles;
}

std::vector<Plate> platesOf(const Sheet& sheet, const std::vector<IndexTriple>& triangles, const JointPool& joints,
                            const std::vector<Vector3>& positions) {
    constexpr double sliver = 3e-3;
    constexpr double leastForQuadrilateral = 0.6;
    const Vector3& normal = sheet.panel->plane.normal;
    const std::set<IndexPair> stitches = stitchesOf(sheet, joints);
    struct Pairing {
        double squareness;
        IndexPair triangles;
        std::vector<std::size_t> ring;
    };
    std::vector<Pairing> pairings;
    std::vector<bool> isDone(triangles.size());
    std::map<IndexPair, std::pair<std::size_t, std::size_t>> triangleAndApex;
    for (std::size_t i = 0; i < triangles.size(); ++i) {
        const IndexTriple& t = triangles[i];
        isDone[i] = squareness({t.begin(), t.end()}, positions, normal) < sliver;
        for (std::size_t side = 0; side < 3 && !isDone[i]; ++side) {
            const auto [from, to, apex] = IndexTriple{t[side], t[(side + 1) % 3], t[(side + 2) % 3]};
            triangleAndApex[{from, to}] = {i, apex};
            const auto neighbour = triangleAndApex.find({to, from});
            if (neighbour == triangleAndApex.end() || stitches.contains(ordered(from, to))) continue;
            const std::vector ring{from, neighbour->second.second, to, apex};
            if (const double quality = squareness(ring, positions, normal);
                quality > leastForQuadrilateral && isFlat(ring, positions))
                pairings.push_back({quality, {neighbour->second.first, i}, ring});
        }
    }
    std::ranges::stable_sort(pairings, std::greater(), &Pairing::squareness);
    std::vector<Plate> plates;
    for (const Pairing& pairing : pairings) {
        const auto [first, second] = pairing.triangles;
        if (isDone[first] || isDone[second]) continue;
        isDone[first] = isDone[second] = true;
        plates.push_back(plateOf(*sheet.panel, pairing.ring, positions));
    }
    for (std::size_t i = 0; i < triangles.size(); ++i)
        if (!isDone[i]) plates.push_back(plateOf(*sheet.panel, {triangles[i].begin(), triangles[i].end()}, positions));
    return plates;
}

} // namespace

std::vector<std::vector<IndexTriple>> meshSheets(const std::vector<Sheet>& sheets, JointPool& joints,
                                                 const Progress& progress) {
    std::vector<std::vector<IndexTriple>> meshes;
    for (const Sheet& sheet : sheets) {
        progress.report(static_cast<double>(meshes.size()) / static_cast<double>(sheets.size()));
        meshes.push_back(meshSheet(sheet, joints));
    }
    return meshes;
}

void addPlates(Frame& frame, const std::vector<Sheet>& sheets, const std::vector<std::vector<IndexTriple>>& meshes,
               const JointPool& joints) {
    std::set<std::set<std::size_t>> taken;
    for (std::size_t i = 0; i < sheets.size(); ++i)
        for (Plate& plate : platesOf(sheets[i], meshes[i], joints, frame.joints))
            if (taken.emplace(plate.joints.begin(), plate.joints.end()).second)
                frame.plates.push_back(std::move(plate));
}

} // namespace soffit::frame
