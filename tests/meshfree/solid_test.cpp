#include "core/meshfree/solid/solid_placing.h"
#include "core/meshfree/solid/solid_recovery.h"
#include "core/meshfree/solid/solid_subdomain.h"
#include "tests/support/figures.h"

namespace soffit::test {
namespace {

using namespace meshfree;
using Field = std::function<Vector3(const Vector3&)>;

constexpr double nu = 0.3;

Surface blockOf(const Vector3& sizes, std::size_t count) {
    Skin skin;
    for (int corner = 0; corner < 8; ++corner)
        skin.vertices.push_back(Box3(Vector3::Zero(), sizes).corner(static_cast<Box3::CornerType>(corner)));
    for (const auto& [a, b, c, d] :
         {std::array{0, 2, 3, 1}, {4, 5, 7, 6}, {0, 1, 5, 4}, {2, 6, 7, 3}, {0, 4, 6, 2}, {1, 3, 7, 5}}) {
        skin.triangles.push_back({{a, b, c}});
        skin.triangles.push_back({{a, c, d}});
    }
    const double spacing = evenSpacing(skin, count);
    return {skin, spacing};
}

struct Errors {
    double particles = 0;
    /// Root mean squares, as shares of the field's own.
    double displacement = 0;
    double strain = 0;
};

/// Prescribes a field on the boundary, and compares the inside with it.
Errors errorsOf(std::size_t count, const Field& exact) {
    const Surface surface = blockOf({1, 0.8, 0.7}, count);
    const SolidCloud cloud = fillSolid(surface, {count});
    SolidConditions conditions(cloud);
    for (int i = 0; i < static_cast<int>(cloud.size()); ++i)
        for (int axis = 0; axis < 3 && !cloud.touchesOf(i).empty(); ++axis)
            EXPECT_TRUE(conditions.restraints[i].hold(Vector3::Unit(axis), exact(cloud.position(i))[axis]));
    const SolidEquilibrium found = solveOverSubdomains(cloud, fitTetrahedra(cloud), {{1, nu}}, conditions);
    EXPECT_FALSE(found.isWeighted);
    const std::vector<Matrix3> gradients = recoverGradients(cloud, found.displacements);
    Eigen::Array2d misses = Eigen::Array2d::Zero();
    Eigen::Array2d sizes = Eigen::Array2d::Zero();
    for (int i = 0; i < static_cast<int>(cloud.size()); ++i) {
        const Vector3& p = cloud.position(i);
        Matrix3 gradient;
        for (int axis = 0; axis < 3; ++axis)
            gradient.col(axis) = (exact(p + 1e-5 * Vector3::Unit(axis)) - exact(p - 1e-5 * Vector3::Unit(axis))) / 2e-5;
        misses += Eigen::Array2d((found.displacements[i] - exact(p)).squaredNorm(),
                                 strainTensorOf(gradients[i] - gradient).squaredNorm());
        sizes += Eigen::Array2d(exact(p).squaredNorm(), strainTensorOf(gradient).squaredNorm());
    }
    return {static_cast<double>(cloud.size()), std::sqrt(misses[0] / sizes[0]), std::sqrt(misses[1] / sizes[1])};
}

TEST(SolidPatchTest, LinearFieldAndPureBendingAreExact) {
    const Errors linear = errorsOf(600, [](const Vector3& p) {
        return Vector3(0.1 + 2 * p.x() - p.y(), 0.5 * p.x() + 3 * p.y() + p.z(), p.x() - 2 * p.z());
    });
    verifyBelow("Solid: patch test, error of a linear field", linear.displacement, 1e-10);
    EXPECT_LT(linear.strain, 1e-7);
    const Errors bending = errorsOf(600, [](const Vector3& p) {
        return Vector3(p.x() * p.z(), -nu * p.y() * p.z(), -(p.x() * p.x() + nu * (p.z() * p.z() - p.y() * p.y())) / 2);
    });
    verifyBelow("Solid: patch test, error of pure bending", bending.displacement, 1e-10);
    EXPECT_LT(bending.strain, 1e-7);
}

TEST(SolidConvergence, ErrorsFallAtLeastWithTheSquareOfTheSpacing) {
    // Kelvin's solution for a force along x at a point outside the body.
    const auto kelvin = [](const Vector3& point) {
        const Vector3 p = point - Vector3(-0.4, -0.3, -0.2);
        return Vector3(((3 - 4 * nu) * Vector3::UnitX() + p.x() * p / p.squaredNorm()) / p.norm());
    };
    const Errors coarse = errorsOf(600, kelvin);
    const Errors fine = errorsOf(6000, kelvin);
    const double refinement = std::log(fine.particles / coarse.particles) / 3;
    verifyAbove("Solid: Kelvin's point force, order of convergence of displacements",
                std::log(coarse.displacement / fine.displacement) / refinement, 2);
    verifyAbove("Solid: Kelvin's point force, order of convergence of strains",
                std::log(coarse.strain / fine.strain) / refinement, 2);
}

TEST(SolidParticles, FillTheBodyExactlyAndMeetTheCount) {
    for (const Vector3& sizes : {Vector3(1, 1, 1), Vector3(8, 0.2, 0.3), Vector3(3, 2, 0.004)}) {
        const Surface surface = blockOf(sizes, 2000);
        const SolidCloud cloud = fillSolid(surface, {2000});
        double volume = 0;
        for (int i = 0; i < std::ssize(cloud.tetrahedra()); ++i)
            volume += cloud.cornersOf(i).volume();
        EXPECT_NEAR(volume / sizes.prod(), 1, 1e-9);
        EXPECT_NEAR(cloud.size(), 2000, 200);
        EXPECT_THAT(cloud.misfits(), IsEmpty());
    }
}

} // namespace
} // namespace soffit::test
