#include "core/meshfree/solid/skin.h"

#include <map>

namespace soffit::meshfree {
namespace {

bool faces(const TriangleCorners& corners, const Vector3& axis) {
    return std::abs(corners.areaVector().normalized().dot(axis)) > 0.9999;
}

/// Moves each side of the box onto a face that it nearly meets, so that it cuts off no sliver.
void snapToFaces(TurnedBox& turned, const Skin& skin, double tolerance) {
    const Box3 reach(turned.box.min().array() - tolerance, turned.box.max().array() + tolerance);
    for (int axis = 0; axis < 3; ++axis) {
        for (double* side : {&turned.box.min()[axis], &turned.box.max()[axis]}) {
            double step = tolerance;
            for (int triangle = 0; triangle < std::ssize(skin.triangles); ++triangle) {
                TriangleCorners corners = skin.cornersOf(triangle);
                for (Vector3& corner : corners)
                    corner = turned.axes * corner;
                const Box3 box = corners.box();
                if (box.sizes()[axis] < samePlace && box.intersects(reach) && faces(corners, Vector3::Unit(axis)) &&
                    std::abs(box.center()[axis] - *side) < std::abs(step))
                    step = box.center()[axis] - *side;
            }
            if (step != tolerance) *side += step;
        }
    }
}

void divideAtPlane(Skin& skin, const Vector3& normal, double offset) {
    const auto heightOf = [&](int vertex) {
        const double height = normal.dot(skin.vertices[vertex]) - offset;
        return std::abs(height) < 2 * samePlace ? 0 : height;
    };
    std::map<std::pair<int, int>, int> cuts;
    for (std::size_t i = 0; i < skin.triangles.size(); ++i) {
        for (int side = 0; side < 3; ++side) {
            const int next = (side + 1) % 3;
            const auto [a, b] = std::minmax({skin.triangles[i].corners[side], skin.triangles[i].corners[next]});
            if (heightOf(a) * heightOf(b) >= 0) continue;
            const auto [cut, isNew] = cuts.try_emplace({a, b}, skin.vertices.size());
            if (isNew)
                skin.vertices.push_back(
                    Chord{skin.vertices[a], skin.vertices[b]}.at(heightOf(a) / (heightOf(a) - heightOf(b))));
            Skin::Triangle rest = skin.triangles[i];
            rest.corners[side] = skin.triangles[i].corners[next] = cut->second;
            skin.triangles.push_back(rest);
        }
    }
}

/// A face that runs along a side of the box may lie a little beyond it.
bool holds(const TurnedBox& turned, const TriangleCorners& corners, double tolerance) {
    const Vector3 centre = turned.axes * corners.centroid();
    for (int axis = 0; axis < 3; ++axis) {
        const double beyond = std::max(turned.box.min()[axis] - centre[axis], centre[axis] - turned.box.max()[axis]);
        if (beyond >= 0 && (beyond > tolerance || !faces(corners, turned.axes.row(axis)))) return false;
    }
    return true;
}

/// For a box that holds no area, as a knife edge does.
void findLinesOrPoints(Skin& skin, const TurnedBox& turned, double tolerance, BoxContents& contents) {
    const auto missOf = [&](int vertex) { return turned.box.exteriorDistance(turned.axes * skin.vertices[vertex]); };
    double nearest = HUGE_VAL;
    for (int vertex = 0; vertex < std::ssize(skin.vertices); ++vertex)
        nearest = std::min(nearest, missOf(vertex));
    if (nearest > tolerance) return;
    const auto isIn = [&](int vertex) { return missOf(vertex) < 1.5 * nearest + 3 * samePlace; };
    std::set<std::pair<int, int>> edges;
    for (const Skin::Triangle& triangle : skin.triangles)
        for (int side = 0; side < 3; ++side)
            if (isIn(triangle.corners[side]) && isIn(triangle.corners[(side + 1) % 3]))
                edges.insert(std::minmax(triangle.corners[side], triangle.corners[(side + 1) % 3]));
    double length = 0;
    for (const auto& [from, to] : edges)
        length += (skin.vertices[to] - skin.vertices[from]).norm();
    if (length > 2 * tolerance) {
        skin.lines.insert(edges.begin(), edges.end());
        for (const auto& [from, to] : edges)
            contents.lines.push_back({skin.vertices[from], skin.vertices[to]});
        return;
    }
    for (int vertex = 0; vertex < std::ssize(skin.vertices); ++vertex) {
        const auto isSame = [&](const Vector3& point) {
            return (point - skin.vertices[vertex]).norm() < 2 * tolerance;
        };
        if (isIn(vertex) && std::ranges::none_of(contents.points, isSame))
            contents.points.push_back(skin.vertices[vertex]);
    }
}

} // namespace

Box3 Skin::box() const {
    Box3 whole;
    for (const Vector3& vertex : vertices)
        whole.extend(vertex);
    return whole;
}

double Skin::area() const {
    double sum = 0;
    for (int triangle = 0; triangle < std::ssize(triangles); ++triangle)
        sum += cornersOf(triangle).areaVector().norm();
    return sum;
}

std::vector<double> Skin::volumes() const {
    std::vector<double> sums;
    for (int triangle = 0; triangle < std::ssize(triangles); ++triangle) {
        const auto body = static_cast<std::size_t>(triangles[triangle].body);
        sums.resize(std::max(sums.size(), body + 1));
        sums[body] += cornersOf(triangle).areaVector().dot(cornersOf(triangle)[0]) / 3;
    }
    return sums;
}

std::vector<BoxContents> divideAtBoxes(Skin& skin, std::vector<TurnedBox> boxes, double tolerance) {
    for (TurnedBox& turned : boxes) {
        snapToFaces(turned, skin, tolerance);
        for (int axis = 0; axis < 3; ++axis)
            for (const double side : {turned.box.min()[axis], turned.box.max()[axis]})
                divideAtPlane(skin, turned.axes.row(axis), side);
    }
    std::vector<BoxContents> contents(boxes.size());
    for (int triangle = 0; !boxes.empty() && triangle < std::ssize(skin.triangles); ++triangle) {
        std::set<int> zone;
        for (int box = 0; box < std::ssize(boxes); ++box) {
            if (!holds(boxes[box], skin.cornersOf(triangle), tolerance)) continue;
            zone.insert(box);
            contents[box].hasArea = true;
        }
        skin.triangles[triangle].zone = static_cast<int>(std::ranges::find(skin.zones, zone) - skin.zones.begin());
        if (skin.triangles[triangle].zone == std::ssize(skin.zones)) skin.zones.push_back(zone);
    }
    for (std::size_t box = 0; box < boxes.size(); ++box)
        if (!contents[box].hasArea) findLinesOrPoints(skin, boxes[box], tolerance, contents[box]);
    return contents;
}

} // namespace soffit::meshfree
