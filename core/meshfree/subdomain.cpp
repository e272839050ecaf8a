#include "core/meshfree/subdomain.h"

#include "core/base/parallel.h"

namespace soffit::meshfree {
namespace {

using Block = BlockIn<2>;
using Row = std::vector<Block>;

Matrix2& blockOf(Row& row, int particle) {
    const auto found = std::ranges::find(row, particle, &Block::particle);
    return (found != row.end() ? *found : row.emplace_back(Block{particle})).stiffness;
}

struct Rows {
    std::vector<Row> quadratic;
    /// From linear fits: symmetric, far sparser, and near enough to precondition the others.
    std::vector<Row> linear;
};

/// K_ij = -sum over the faces of cell i of B(n)' D B(g_j), with n as long as the face and g taken at its centre.
/// Within a triangle, a cell's two faces run from the middle of a side to the centroid and on to the other's middle.
Rows assemble(const Cloud& cloud, const std::vector<Sheet>& sheets, const Progress& progress) {
    std::vector<TriangleFit> fits(cloud.triangles().size());
    parallelFor(fits.size(), [&](std::size_t triangle) {
        progress.throwIfCancelled();
        fits[triangle] = TriangleFit(cloud, static_cast<int>(triangle));
    });
    Rows rows{std::vector<Row>(cloud.size()), std::vector<Row>(cloud.size())};
    parallelFor(cloud.size(), [&](std::size_t particle) {
        progress.throwIfCancelled();
        for (const int triangle : cloud.trianglesAt(static_cast<int>(particle))) {
            const TriangleFit& fit = fits[triangle];
            const std::span<const int> near = fit.particles();
            const Corners corners = cloud.cornersOf(triangle);
            const auto own = static_cast<int>(std::ranges::find(near, static_cast<int>(particle)) - near.begin());
            for (const Segment& face : {Segment{corners.side(own).at(0.5), corners.centroid()},
                                        Segment{corners.centroid(), corners.side((own + 2) % 3).at(0.5)}}) {
                const Eigen::Matrix<double, 2, 3> force =
                    strainMatrix(rightOf(face.along())).transpose() * sheets[triangle].stiffness;
                const TriangleFit::Gradients gradients = fit.gradientsAt(face.at(0.5));
                for (int j = 0; j < std::ssize(near); ++j)
                    blockOf(rows.quadratic[particle], near[j]) -= force * strainMatrix(gradients.col(j));
                for (int j = 0; j < 3; ++j)
                    blockOf(rows.linear[particle], near[j]) -= force * strainMatrix(fit.linearGradients().col(j));
            }
        }
    });
    return rows;
}

/// The applied forces, and a third of each triangle's body force.
FieldIn<2> loadsOn(const Cloud& cloud, const std::vector<Sheet>& sheets, const Conditions& conditions) {
    FieldIn<2> loads = conditions.forces;
    for (int triangle = 0; triangle < std::ssize(sheets); ++triangle)
        for (const int particle : cloud.triangles()[triangle].particles)
            loads[particle] += cloud.cornersOf(triangle).area() / 3 * sheets[triangle].bodyForce;
    return loads;
}

} // namespace

Equilibrium solveOverSubdomains(const Cloud& cloud, const std::vector<Sheet>& sheets, const Conditions& conditions,
                                const Progress& progress) {
    const Rows rows = assemble(cloud, sheets, progress);
    progress.report(0.25);
    return IterativeBalance<2>(rows.linear, conditions, progress)
        .solve(forcesOfRows<2>(rows.quadratic), loadsOn(cloud, sheets, conditions), progress.part(0.5, 1));
}

} // namespace soffit::meshfree
