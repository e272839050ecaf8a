#include "core/meshfree/point_collocation.h"

#include "core/base/parallel.h"

#include <Eigen/Cholesky>

namespace soffit::meshfree {
namespace {

constexpr int termCount = 14;
using Terms = Eigen::Matrix<double, termCount, 1>;
/// d/dx, d/dy, d2/dx2, d2/dxdy, d2/dy2
using Derivatives = Eigen::Matrix<double, 5, 1>;

Terms quarticTerms(const Vector2& p) {
    const double x = p.x();
    const double y = p.y();
    Terms terms;
    terms.head<5>() << x, y, x * x, x * y, y * y;
    terms.segment<4>(5) << x * terms.segment<3>(2), y * terms[4];
    terms.tail<5>() << x * terms.segment<4>(5), y * terms[8];
    return terms;
}

/// What each neighbour's value, less the particle's own, adds to the derivatives of the quartic through the particle.
/// The weight is (1 - d / R)^4. The particle itself comes first.
std::vector<Derivatives> derivativeOperators(const Cloud& cloud, const std::vector<int>& near) {
    const Vector2& centre = cloud.position(near.front());
    const double radius = 1.05 * (cloud.position(near.back()) - centre).norm();
    Eigen::Matrix<double, termCount, termCount> normal = Eigen::Matrix<double, termCount, termCount>::Zero();
    std::vector<Terms> weighted;
    for (const int particle : near) {
        const Vector2 offset = (cloud.position(particle) - centre) / radius;
        const Terms terms = quarticTerms(offset);
        weighted.emplace_back(std::pow(1 - offset.norm(), 4) * terms);
        normal += weighted.back().lazyProduct(terms.transpose());
    }
    // Where terms cannot be told apart, as in a narrow strip, this gives the fit to those of the lower degree.
    normal.diagonal().segment<3>(2).array() += 1e-16;
    normal.diagonal().segment<4>(5).array() += 1e-13;
    normal.diagonal().tail<5>().array() += 1e-12;
    const auto factors = normal.ldlt();
    const Derivatives scales = Derivatives(radius, radius, 2, 1, 2) / (radius * radius);
    std::vector<Derivatives> operators;
    operators.reserve(near.size());
    for (const Terms& terms : weighted)
        operators.emplace_back(factors.solve(terms).head<5>().cwiseProduct(scales));
    return operators;
}

/// One region's part of a particle's cell.
struct Side {
    int region = 0;
    /// From strain to the force on the cell's edge: L B(n)' D.
    Eigen::Matrix<double, 2, 3> edgeForce = Eigen::Matrix<double, 2, 3>::Zero();
    /// A D and A b
    Eigen::Matrix3d stiffness = Eigen::Matrix3d::Zero();
    Vector2 bodyForce = Vector2::Zero();
};

struct Cell {
    Side& sideOf(int region) {
        const auto found = std::ranges::find(sides, region, &Side::region);
        return found != sides.end() ? *found : sides.emplace_back(Side{region});
    }

    std::vector<Side> sides;
    bool isOnCurve = false;
};

/// Summed over a particle's triangles, their sides opposite it give the normals of its links, and the change of
/// thickness around it. The links' normals are then made those of the curves.
std::vector<Cell> cellsOf(const Cloud& cloud, const Outline& outline, const std::vector<Sheet>& sheets) {
    std::vector<Cell> cells(cloud.size());
    for (int triangle = 0; triangle < std::ssize(sheets); ++triangle) {
        const Corners corners = cloud.cornersOf(triangle);
        for (int i = 0; i < 3; ++i) {
            Side& side = cells[cloud.triangles()[triangle].particles[i]].sideOf(cloud.triangles()[triangle].region);
            side.edgeForce -=
                strainMatrix(rightOf(corners.side((i + 1) % 3).along()) / 2).transpose() * sheets[triangle].stiffness;
            side.stiffness += corners.area() / 3 * sheets[triangle].stiffness;
            side.bodyForce += corners.area() / 3 * sheets[triangle].bodyForce;
        }
    }
    for (const Link& link : cloud.particles().links) {
        for (const int particle : {link.from, link.to}) {
            cells[particle].isOnCurve = true;
            const Vector2 change =
                normalOfHalfLink(outline, link, particle) - rightOf(cloud.particles().segmentOf(link).along()) / 2;
            const auto add = [&](int triangle, double sign) {
                cells[particle].sideOf(cloud.triangles()[triangle].region).edgeForce +=
                    strainMatrix(sign * change).transpose() * sheets[triangle].stiffness;
            };
            add(cloud.triangleLeftOf(link), 1);
            if (!outline.curves[link.span.curve].isBoundary()) add(cloud.triangleLeftOf({link.to, link.from}), -1);
        }
    }
    return cells;
}

/// Inside, -A (div s + b) = 0. On a curve, L (s n - t) - A (div s + b) / 2 = 0, summed over the regions that meet.
/// The paper has no such second term. Without it, some irregular particles give wild results.
double shareOfBalance(const Cell& cell) {
    return cell.isOnCurve ? 0.5 : 1;
}

std::vector<BlockIn<2>> rowOf(const Cloud& cloud, int particle, const Cell& cell) {
    constexpr std::size_t neighbourCount = 35;
    std::vector<BlockIn<2>> row{{particle}};
    for (const Side& side : cell.sides) {
        const std::vector<int> near = cloud.neighbours({&particle, 1}, side.region, neighbourCount + 1);
        const std::vector<Derivatives> operators = derivativeOperators(cloud, near);
        const Eigen::Matrix<double, 2, 3> alongX = strainMatrix(Vector2::UnitX()).transpose() * side.stiffness;
        const Eigen::Matrix<double, 2, 3> alongY = strainMatrix(Vector2::UnitY()).transpose() * side.stiffness;
        for (std::size_t j = 1; j < near.size(); ++j) {
            const Derivatives& d = operators[j];
            const Matrix2 divergence = alongX * strainMatrix({d[2], d[3]}) + alongY * strainMatrix({d[3], d[4]});
            const Matrix2 block = side.edgeForce * strainMatrix(d.head<2>()) - shareOfBalance(cell) * divergence;
            row.push_back({near[j], block});
            row.front().stiffness -= block;
        }
    }
    return row;
}

} // namespace

Vector2 normalOfHalfLink(const Outline& outline, const Link& link, int particle) {
    // Just within the link, since a polygon that stands for a curve may have a kink at the particle.
    const double station = std::lerp(link.span.from, link.span.to, particle == link.from ? 1e-6 : 1 - 1e-6);
    return (link.span.to - link.span.from) / 2 * rightOf(outline.curves[link.span.curve].path.directionAt(station));
}

Equilibrium solveAtPoints(const Cloud& cloud, const Outline& outline, const std::vector<Sheet>& sheets,
                          const Conditions& conditions, const Progress& progress) {
    const std::vector<Cell> cells = cellsOf(cloud, outline, sheets);
    RowsIn<2> rows(cloud.size());
    parallelFor(cloud.size(), [&](std::size_t particle) {
        progress.throwIfCancelled();
        rows[particle] = rowOf(cloud, static_cast<int>(particle), cells[particle]);
    });
    progress.report(0.25);
    FieldIn<2> loads = conditions.forces;
    Vector2 leftOutOfRows = Vector2::Zero();
    for (std::size_t i = 0; i < cells.size(); ++i) {
        for (const Side& side : cells[i].sides) {
            loads[i] += shareOfBalance(cells[i]) * side.bodyForce;
            leftOutOfRows += (1 - shareOfBalance(cells[i])) * side.bodyForce;
        }
    }
    Equilibrium found = balanceByElimination(rows, loads, conditions, progress.part(0.25, 1));
    found.applied += leftOutOfRows;
    return found;
}

} // namespace soffit::meshfree
