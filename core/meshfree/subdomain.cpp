#include "core/meshfree/subdomain.h"

#include "core/base/parallel.h"
#include "core/base/problem.h"
#include "core/meshfree/cholesky.h"
#include "core/meshfree/gmres.h"

namespace soffit::meshfree {
namespace {

using Eigen::VectorXd;
using Forces = std::vector<Vector2>;

struct Block {
    int particle = 0;
    Matrix2 stiffness = Matrix2::Zero();
};

/// What each particle's displacement adds to the force that one cell needs from outside.
using Row = std::vector<Block>;

Matrix2& blockOf(Row& row, int particle) {
    const auto found = std::ranges::find(row, particle, &Block::particle);
    return (found != row.end() ? *found : row.emplace_back(Block{particle})).stiffness;
}

/// B(g): strain = B(g) u for a displacement u with the gradient g, and traction = B(n)' stress on a normal n.
Eigen::Matrix<double, 3, 2> strainMatrix(const Vector2& g) {
    return (Eigen::Matrix<double, 3, 2>() << g.x(), 0, 0, g.y(), g.y(), g.x()).finished();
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

/// K u. Since K does not resist a shift, differences give the same with less rounding.
Forces elasticForces(const std::vector<Row>& rows, const Displacements& u) {
    Forces forces(u.size());
    parallelFor(u.size(), [&](std::size_t i) {
        Vector2 sum = Vector2::Zero();
        for (const Block& block : rows[i])
            sum += block.stiffness * (u[block.particle] - u[i]);
        forces[i] = sum;
    });
    return forces;
}

void spread(const Spring& spring, double force, Forces& forces) {
    for (const auto& [particle, weight] : spring.shares)
        forces[particle] += weight * force * spring.direction;
}

/// The applied forces, and a third of each triangle's body force.
Forces loadsOn(const Cloud& cloud, const std::vector<Sheet>& sheets, const Conditions& conditions) {
    Forces loads = conditions.forces;
    for (int triangle = 0; triangle < std::ssize(sheets); ++triangle)
        for (const int particle : cloud.triangles()[triangle].particles)
            loads[particle] += cloud.cornersOf(triangle).area() / 3 * sheets[triangle].bodyForce;
    return loads;
}

VectorXd freePartOf(const Forces& forces, const Conditions& conditions) {
    VectorXd vector(2 * std::ssize(forces));
    for (int i = 0; i < std::ssize(forces); ++i)
        vector.segment<2>(2 * i) = conditions.restraints[i].freedom() * forces[i];
    return vector;
}

Displacements freeDisplacements(const VectorXd& vector, const Conditions& conditions) {
    Displacements u(conditions.restraints.size());
    for (int i = 0; i < std::ssize(u); ++i)
        u[i] = conditions.restraints[i].freedom() * vector.segment<2>(2 * i);
    return u;
}

/// P (K + springs) P + s (I - P), where P projects onto the free directions and s is of the size of K.
std::vector<MatrixEntry> lowerEntries(const std::vector<Row>& rows, const Conditions& conditions) {
    std::vector<MatrixEntry> entries;
    const auto add = [&](int i, int j, const Matrix2& block) {
        for (int row = 2 * i; row < 2 * i + 2; ++row)
            for (int column = 2 * j; column < 2 * j + 2 && column <= row; ++column)
                entries.push_back({row, column, block(row % 2, column % 2)});
    };
    const auto freedom = [&](int particle) { return conditions.restraints[particle].freedom(); };
    for (int i = 0; i < std::ssize(rows); ++i) {
        for (const auto& [j, stiffness] : rows[i]) {
            Matrix2 block = freedom(i) * stiffness * freedom(j);
            if (i == j) block += stiffness.trace() * (Matrix2::Identity() - freedom(i));
            add(i, j, block);
        }
    }
    for (const Spring& spring : conditions.springs) {
        const Matrix2 stiffness = spring.stiffness * spring.direction * spring.direction.transpose();
        for (const Share& a : spring.shares)
            for (const Share& b : spring.shares)
                add(a.particle, b.particle,
                    a.weight * b.weight * freedom(a.particle) * stiffness * freedom(b.particle));
    }
    return entries;
}

Displacements displacementsUnder(Forces loads, const Rows& rows, const Conditions& conditions,
                                 const Progress& progress) {
    const auto resistance = [&](const Displacements& u) {
        Forces forces = elasticForces(rows.quadratic, u);
        for (const Spring& spring : conditions.springs)
            spread(spring, spring.stiffness * spring.travel(u), forces);
        return freePartOf(forces, conditions);
    };
    Displacements u;
    u.reserve(loads.size());
    for (const Restraint& restraint : conditions.restraints)
        u.push_back(restraint.prescribed());
    for (const Spring& spring : conditions.springs)
        spread(spring, spring.stiffness * spring.rest, loads);

    const Cholesky factor(2 * u.size(), lowerEntries(rows.linear, conditions), progress);
    const VectorXd solution =
        solveByGmres([&](const VectorXd& x) { return resistance(freeDisplacements(x, conditions)); },
                     [&](const VectorXd& x) { return factor.solve(x); }, freePartOf(loads, conditions) - resistance(u),
                     progress.part(0.3, 1));
    const Displacements free = freeDisplacements(solution, conditions);
    for (std::size_t i = 0; i < u.size(); ++i)
        u[i] += free[i];
    return u;
}

/// Holds for any converged solve, so a miss means that rounding has eaten the result.
void requireBalance(const Equilibrium& found, const Forces& loads) {
    double scale = 0;
    for (std::size_t i = 0; i < loads.size(); ++i)
        scale += loads[i].norm();
    const double miss = (found.applied + found.reaction).norm();
    if (scale > 0 && !(miss <= 1e-4 * scale)) {
        for (const Vector2& reaction : found.reactions)
            scale += reaction.norm();
        if (!(miss <= 1e-4 * scale))
            throw Refusal({}, Text("The solve did not converge: the reactions miss the loads by %1 N.").arg(miss),
                          Text("Check for a spring or a material that is far too soft beside the others."));
    }
}

} // namespace

Equilibrium solveOverSubdomains(const Cloud& cloud, const std::vector<Sheet>& sheets, const Conditions& conditions,
                                const Progress& progress) {
    const Rows rows = assemble(cloud, sheets, progress);
    progress.report(0.25);
    const Forces loads = loadsOn(cloud, sheets, conditions);
    Equilibrium found{.displacements = displacementsUnder(loads, rows, conditions, progress.part(0.25, 1))};

    // Along a free direction only springs react. Along a held one, the reaction is all that the cell lacks.
    found.reactions.assign(cloud.size(), Vector2::Zero());
    for (const Spring& spring : conditions.springs)
        spread(spring, spring.stiffness * (spring.rest - spring.travel(found.displacements)), found.reactions);
    const Forces needed = elasticForces(rows.quadratic, found.displacements);
    for (std::size_t i = 0; i < cloud.size(); ++i) {
        const Matrix2& free = conditions.restraints[i].freedom();
        found.reactions[i] = free * found.reactions[i] + (Matrix2::Identity() - free) * (needed[i] - loads[i]);
        found.applied += loads[i];
        found.reaction += found.reactions[i];
    }
    requireBalance(found, loads);
    return found;
}

} // namespace soffit::meshfree
