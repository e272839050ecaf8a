#include "core/analysis/review/sampler.h"

#include "core/analysis/review/blend.h"
#include "core/meshfree/solid/search_tree.h"

#include <Eigen/LU>

namespace soffit::analysis {
namespace {

using Shares = std::vector<Share>;
/// In a plane, the last row and column are those of the identity.
using Square = Eigen::Matrix4d;
using Column = Eigen::Vector4d;

/// How far a point may lie outside a cell, as a share of its height. A curved boundary bulges beyond its cells.
constexpr double overhang = 0.03;

Shares withoutNegative(Shares shares) {
    double sum = 0;
    for (Share& share : shares)
        sum += share.weight = std::max(share.weight, 0.0);
    for (Share& share : shares)
        share.weight /= sum;
    return shares;
}

/// The Delaunay simplex around the origin: the weights w >= 0 with sum w = 1 and sum w d = 0 for which sum w |d|^2
/// is least, by the simplex method. `offsets` are the d, at most 1 long. The shares' nodes are places among them,
/// and there are none outside the offsets' hull.
Shares delaunayShares(std::vector<Vector3> offsets, int dimension) {
    const std::size_t count = offsets.size();
    // It starts from corners that are no points, and so costly that they leave whenever they can.
    std::vector<std::size_t> corners;
    for (int axis = 0; axis <= dimension; ++axis) {
        corners.push_back(offsets.size());
        offsets.push_back(axis < dimension ? Vector3(Vector3::Unit(axis)) : Vector3(-Vector3::Ones()));
    }
    const auto costOf = [&](std::size_t i) { return i < count ? offsets[i].head(dimension).squaredNorm() : 1e5; };
    const auto columnOf = [&](const Vector3& offset) {
        return dimension == 3 ? Column(offset.homogeneous()) : Column(offset.x(), offset.y(), 1, 0);
    };
    Column weights;
    for (int step = 0; step < 200; ++step) {
        Square basis = Square::Identity();
        Column costs = Column::Zero();
        for (int i = 0; i <= dimension; ++i) {
            basis.col(i) = columnOf(offsets[corners[i]]);
            costs[i] = costOf(corners[i]);
        }
        const Square inverse = basis.inverse();
        weights = inverse.col(dimension);
        const Column prices = inverse.transpose() * costs;
        std::pair<double, std::size_t> best{-1e-8, count};
        for (std::size_t i = 0; i < count; ++i)
            best = std::min(best, std::pair(costOf(i) - prices.dot(columnOf(offsets[i])), i));
        if (best.second == count || step == 199) break;
        const Column change = inverse * columnOf(offsets[best.second]);
        std::pair<double, int> leaving{INFINITY, 0};
        for (int i = 0; i <= dimension; ++i)
            if (change[i] > 1e-9) leaving = std::min(leaving, std::pair(weights[i] / change[i], i));
        corners[leaving.second] = best.second;
    }
    Shares shares;
    for (int i = 0; i <= dimension; ++i) {
        if (!std::isfinite(weights[i]) || (corners[i] >= count && weights[i] > 1e-3)) return {};
        if (corners[i] < count && weights[i] > 1e-6)
            shares.push_back({static_cast<std::uint32_t>(corners[i]), weights[i]});
    }
    return withoutNegative(shares);
}

} // namespace

struct Sampler::Index {
    std::shared_ptr<const Result> result;
    /// Without cells, the axes along which the points are spread. Otherwise the world's, or the plane's.
    Spread frame;
    bool isPlane = false;
    std::vector<Vector3> nodes;
    std::span<const std::uint32_t> cells;
    std::size_t corners = 0;
    /// Of the cells, or else of the nodes.
    meshfree::SearchTree tree;

    [[nodiscard]] Vector3 local(const Vector3& point) const {
        Vector3 offset = frame.axes.transpose() * (point - frame.centre);
        if (isPlane) offset.z() = 0;
        return offset;
    }

    [[nodiscard]] Eigen::Vector4d weightsIn(std::size_t cell, const Vector3& point) const {
        const auto corner = [&](std::size_t i) { return nodes[cells[cell * corners + i]]; };
        Eigen::Matrix3d edges;
        edges.leftCols<2>() << corner(1) - corner(0), corner(2) - corner(0);
        const Vector3 normal = edges.col(0).cross(edges.col(1));
        edges.col(2) = corners == 4 ? Vector3(corner(3) - corner(0)) : Vector3(normal / std::sqrt(normal.norm()));
        const Vector3 along = edges.inverse() * (point - corner(0));
        if (corners == 4) return {1 - along.sum(), along[0], along[1], along[2]};
        // The last one only tells how far the point is off the triangle.
        return {1 - along[0] - along[1], along[0], along[1], isPlane ? 1 : -std::abs(along[2])};
    }

    [[nodiscard]] Shares inCells(const Vector3& point) const {
        double deepest = -overhang;
        Shares shares;
        tree.near(point, 0, [&](int cell) {
            const Eigen::Vector4d weights = weightsIn(cell, point);
            if (!weights.allFinite() || weights.minCoeff() <= deepest) return;
            deepest = weights.minCoeff();
            shares.clear();
            for (std::size_t i = 0; i < corners; ++i)
                shares.push_back({cells[cell * corners + i], weights[static_cast<int>(i)]});
        });
        return withoutNegative(shares);
    }

    /// With their distances, the nearest first.
    [[nodiscard]] std::vector<std::pair<double, int>> nearest(const Vector3& point, std::size_t count) const {
        std::vector<std::pair<double, int>> found;
        double reach = INFINITY;
        tree.near(point, reach, [&](int node) {
            const std::pair entry((nodes[node] - point).norm(), node);
            found.insert(std::ranges::upper_bound(found, entry), entry);
            if (found.size() > count) found.pop_back();
            if (found.size() == count) reach = found.back().first;
        });
        return found;
    }

    /// Points that are much further apart than they are from their neighbours have a hole between them.
    [[nodiscard]] bool spansGap(const Shares& shares) const {
        constexpr std::array<std::size_t, 4> neighbours{1, 3, 9, 27};
        double usual = 0;
        double longest = 0;
        for (const Share& one : shares) {
            usual = std::max(usual, nearest(nodes[one.node], neighbours[frame.dimension]).back().first);
            for (const Share& other : shares)
                longest = std::max(longest, (nodes[one.node] - nodes[other.node]).norm());
        }
        return frame.dimension > 1 && longest > 1.5 * usual;
    }

    [[nodiscard]] Shares amongPoints(const Vector3& point) const {
        if (nodes.empty() || point.tail(3 - frame.dimension).norm() > frame.tolerance) return {};
        for (const std::size_t count : {32, 256}) {
            const std::vector<std::pair<double, int>> near = nearest(point, count);
            if (near.front().first <= 1e-9 * near.back().first)
                return {{static_cast<std::uint32_t>(near.front().second), 1}};
            std::vector<Vector3> offsets;
            offsets.reserve(near.size());
            for (const auto& [distance, node] : near)
                offsets.emplace_back((nodes[node] - point) / near.back().first);
            Shares shares = delaunayShares(std::move(offsets), frame.dimension);
            for (Share& share : shares)
                share.node = near[share.node].second;
            if (!shares.empty()) return spansGap(shares) ? Shares() : shares;
        }
        return {};
    }
};

Sampler::Sampler(std::shared_ptr<const Result> result, const Progress& progress) {
    auto index = std::make_unique<Index>();
    index->isPlane = result->kind != Kind::Solid;
    index->corners = result->tetrahedra.empty() ? 3 : 4;
    index->cells = result->tetrahedra.empty() ? result->surface : result->tetrahedra;
    if (index->cells.empty() && !index->isPlane) index->frame = spreadOf(result->particles);
    if (!result->particles.empty()) index->frame.centre = result->particles.front().position;
    if (index->isPlane) {
        const Vector3 normal = result->plane.normal.normalized();
        index->frame.axes << normal.unitOrthogonal(), normal.cross(normal.unitOrthogonal()), normal;
        index->frame.dimension = 2;
    }
    for (std::size_t i = 0; i < result->nodeCount(); ++i)
        index->nodes.push_back(index->local(result->node(i).position));

    std::vector<meshfree::SearchTree::Item> items;
    for (std::size_t first = 0; first < index->cells.size(); first += index->corners) {
        Box3 box;
        for (const std::uint32_t node : index->cells.subspan(first, index->corners))
            box.extend(index->nodes.at(node));
        const Vector3 margin = Vector3::Constant(overhang * box.diagonal().norm());
        items.push_back({Box3(box.min() - margin, box.max() + margin)});
    }
    if (index->cells.empty())
        for (const Vector3& node : index->nodes)
            items.push_back({Box3(node)});
    progress.report(0.3);
    if (!items.empty()) index->tree = meshfree::SearchTree(std::move(items));
    progress.report(1);
    index->result = std::move(result);
    m_index = std::move(index);
}

Sampler::~Sampler() = default;

std::optional<PointResult> Sampler::at(const Vector3& point) const {
    if (!point.allFinite()) return std::nullopt;
    const Vector3 local = m_index->local(point);
    const Shares shares = m_index->cells.empty() ? m_index->amongPoints(local) : m_index->inCells(local);
    if (shares.empty()) return std::nullopt;
    PointResult sample = blend(*m_index->result, shares);
    sample.position = point;
    return sample;
}

} // namespace soffit::analysis
