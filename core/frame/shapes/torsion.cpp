// With the warping function w:  K w = f,  K = ∫ ∇N·∇N,  f = ∫ (y ∂N/∂x − x ∂N/∂y),  J = ∫ (x² + y²) − w·f.
// The triangles have six nodes, because a thin plate warps as xy, which they hold exactly.
#include "core/frame/shapes/torsion.h"

#include <Eigen/SparseCholesky>

#include <map>

namespace soffit::frame {
namespace {

Triangulation meshOf(const Region& section, double area) {
    constexpr double mostOnEdges = 800;
    const std::vector<Segment> sides = edgesOf(section);
    double perimeter = 0;
    for (const Segment& side : sides)
        perimeter += side.length();
    const double spacing = std::max(std::min(2 * area / perimeter, std::sqrt(area) / 10), perimeter / mostOnEdges);
    std::vector<Vector2> points;
    std::vector<IndexPair> edges;
    for (const Segment& side : sides) {
        const int steps = static_cast<int>(std::ceil(side.length() / spacing));
        for (int step = 0; step < steps; ++step) {
            edges.push_back({points.size(), points.size() + 1});
            points.push_back(side.at(1.0 * step / steps));
        }
        points.push_back(side.to);
    }
    constexpr int lattice = 16;
    const Box2 bounds = boundsOf(section);
    for (int row = 1; row < lattice; ++row) {
        for (int column = 1; column < lattice; ++column) {
            const Vector2 point = bounds.min() + bounds.sizes().cwiseProduct(Vector2(column, row)) / lattice;
            const auto isClear = [&](const Segment& side) { return side.distanceTo(point) > spacing / 2; };
            if (contains(section, point) && std::ranges::all_of(sides, isClear)) points.push_back(point);
        }
    }
    return triangulate(points, edges);
}

struct Terms {
    Eigen::Matrix<double, 6, 6> stiffness = Eigen::Matrix<double, 6, 6>::Zero();
    Eigen::Matrix<double, 6, 1> load = Eigen::Matrix<double, 6, 1>::Zero();
    double polarMoment = 0;
};

/// Nodes 0 to 2 are the corners, and 3 + i halves the side from corner i. Integrated at those halves, which is exact.
Terms termsOf(const std::array<Vector2, 3>& corners, double area) {
    std::array<Vector2, 3> slopes;
    for (int i = 0; i < 3; ++i) {
        const Vector2 opposite = corners[(i + 2) % 3] - corners[(i + 1) % 3];
        slopes[i] = Vector2(-opposite.y(), opposite.x()) / (2 * area);
    }
    Terms terms;
    for (int half = 0; half < 3; ++half) {
        Vector3 weights = Vector3::Constant(0.5);
        weights[(half + 2) % 3] = 0;
        Eigen::Matrix<double, 2, 6> gradients;
        for (int i = 0; i < 3; ++i) {
            const int next = (i + 1) % 3;
            gradients.col(i) = (4 * weights[i] - 1) * slopes[i];
            gradients.col(3 + i) = 4 * (weights[i] * slopes[next] + weights[next] * slopes[i]);
        }
        const Vector2 point = (corners[half] + corners[(half + 1) % 3]) / 2;
        terms.stiffness += area / 3 * gradients.transpose() * gradients;
        terms.load += area / 3 * gradients.transpose() * Vector2(point.y(), -point.x());
        terms.polarMoment += area / 3 * point.squaredNorm();
    }
    return terms;
}

} // namespace

double torsionConstant(const Region& section) {
    const Moments moments = momentsOf(section);
    const Triangulation mesh = meshOf(section, moments.area);
    std::map<std::pair<std::size_t, std::size_t>, int> nodes;
    const auto nodeBetween = [&](std::size_t a, std::size_t b) {
        return nodes.emplace(std::minmax(a, b), static_cast<int>(nodes.size())).first->second;
    };
    std::vector<Eigen::Triplet<double>> entries;
    std::vector<double> load;
    double polarMoment = 0;
    for (const auto& [a, b, c] : trianglesWhere(mesh, [&](const Vector2& point) { return contains(section, point); })) {
        const std::array<Vector2, 3> corners{mesh.points[a] - moments.centroid, mesh.points[b] - moments.centroid,
                                             mesh.points[c] - moments.centroid};
        const double area = cross(corners[1] - corners[0], corners[2] - corners[0]) / 2;
        if (area < 1e-10 * moments.area) continue;
        const std::array rows{nodeBetween(a, a), nodeBetween(b, b), nodeBetween(c, c),
                              nodeBetween(a, b), nodeBetween(b, c), nodeBetween(c, a)};
        const Terms terms = termsOf(corners, area);
        polarMoment += terms.polarMoment;
        load.resize(nodes.size());
        for (int i = 0; i < 6; ++i) {
            load[rows[i]] += terms.load[i];
            // The warping of each separate part is known only up to a constant, which a faint spring settles.
            for (int k = 0; k < 6; ++k)
                entries.emplace_back(rows[i], rows[k], terms.stiffness(i, k) * (i == k ? 1 + 1e-13 : 1));
        }
    }
    if (load.empty()) return 0;
    const Eigen::Map<const Eigen::VectorXd> f(load.data(), std::ssize(load));
    Eigen::SparseMatrix<double> stiffness(f.size(), f.size());
    stiffness.setFromTriplets(entries.begin(), entries.end());
    const Eigen::SimplicialLDLT<Eigen::SparseMatrix<double>> factors(stiffness);
    return factors.info() == Eigen::Success ? polarMoment - f.dot(factors.solve(f)) : 0;
}

} // namespace soffit::frame
