#include "core/analysis/deck/element_model.h"

namespace soffit::analysis::deck {
namespace {

/// Whether the edges that leave each corner still span half of what straight ones do. That is the Jacobian there.
bool isSound(const Element& element, int cornerCount, const std::vector<Vector3>& nodes) {
    for (int corner = 0; corner < cornerCount; ++corner) {
        Eigen::Matrix3d straight = Eigen::Matrix3d::Identity();
        Eigen::Matrix3d curved = straight;
        int column = 0;
        for (int edge = 0; cornerCount + edge < std::ssize(element); ++edge) {
            const auto [from, to] = edgesOfElement[edge];
            if (from != corner && to != corner) continue;
            const Vector3& own = nodes[element[corner]];
            straight.col(column) = nodes[element[from + to - corner]] - own;
            curved.col(column) = 4 * (nodes[element[cornerCount + edge]] - own) - straight.col(column);
            ++column;
        }
        if (!(curved.determinant() / straight.determinant() > 0.5)) return false;
    }
    return true;
}

} // namespace

Vector3 ElementModel::vectorOf(const Vector3& world) const {
    Vector3 vector = axes.transpose() * world;
    if (!isSolid()) vector.z() = 0;
    return vector;
}

int ElementModel::middleOf(int from, int to) {
    const std::uint64_t key = std::uint64_t(std::min(from, to)) << 32U | std::uint64_t(std::max(from, to));
    const auto [found, isNew] = middles.try_emplace(key, static_cast<int>(nodes.size()));
    if (isNew) nodes.push_back(Vector3((nodes[from] + nodes[to]) / 2));
    return found->second;
}

Element ElementModel::quadratic(std::span<const int> corners) {
    Element element(corners.begin(), corners.end());
    for (const auto& [from, to] : std::span(edgesOfElement).first(corners.size() * (corners.size() - 1) / 2))
        element.push_back(middleOf(corners[from], corners[to]));
    return element;
}

void ElementModel::curve(const std::map<int, Vector3>& truePositions) {
    const std::vector<Vector3> straight = nodes;
    for (const auto& [node, position] : truePositions)
        nodes[node] = position;
    const auto isMoved = [&](int node) { return nodes[node] != straight[node]; };
    // Straightening one element can distort the next.
    for (bool isSettled = false; !isSettled;) {
        isSettled = true;
        for (const auto& [group, members] : elements) {
            for (const Element& element : members) {
                if (std::ranges::none_of(element, isMoved) || isSound(element, isSolid() ? 4 : 3, nodes)) continue;
                for (const int node : element)
                    nodes[node] = straight[node];
                isSettled = false;
            }
        }
    }
}

Vector3 originFor(const Vector3& point) {
    constexpr double farOff = 1000;
    return point.norm() < farOff ? Vector3::Zero() : Vector3(point.array().round());
}

} // namespace soffit::analysis::deck
