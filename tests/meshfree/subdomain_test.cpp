#include "core/meshfree/gmres.h"
#include "core/meshfree/point_collocation.h"
#include "core/meshfree/recovery.h"
#include "core/meshfree/subdomain.h"
#include "tests/meshfree/shapes.h"
#include "tests/support/figures.h"

namespace soffit::test {
namespace {

using namespace meshfree;
using Field = std::function<Vector2(const Vector2&)>;

constexpr double nu = 0.3;
const Sheet unitSheet{planeStress(1, nu).stiffness, Vector2::Zero(), 1};

struct Errors {
    double particles = 0;
    /// Root mean squares, as shares of the field's own.
    double displacement = 0;
    double strain = 0;
    double estimate = 0;
};

/// Prescribes a field on the boundary, and compares the inside with it.
Errors errorsOf(const Outline& outline, std::size_t count, const Field& exact, bool atPoints) {
    const Cloud cloud = cloudOf(outline, count);
    Conditions conditions(cloud.size());
    for (const Link& link : cloud.particles().links)
        for (int axis = 0; axis < 2; ++axis)
            EXPECT_TRUE(
                conditions.restraints[link.from].hold(Vector2::Unit(axis), exact(cloud.position(link.from))[axis]));
    const std::vector<Sheet> sheets(cloud.triangles().size(), unitSheet);
    const Displacements found =
        (atPoints ? solveAtPoints(cloud, outline, sheets, conditions) : solveOverSubdomains(cloud, sheets, conditions))
            .displacements;
    const Gradients gradients = recoverGradients(cloud, found);
    Eigen::Array2d misses = Eigen::Array2d::Zero();
    Eigen::Array2d sizes = Eigen::Array2d::Zero();
    for (int i = 0; i < std::ssize(found); ++i) {
        const Vector2& p = cloud.position(i);
        const auto slope = [&](const Vector2& step) { return Vector2((exact(p + step) - exact(p - step)) / 2e-5); };
        const Vector3 strain = strainOf((Matrix2() << slope({1e-5, 0}), slope({0, 1e-5})).finished());
        misses += Eigen::Array2d((found[i] - exact(p)).squaredNorm(),
                                 (strainOf(gradients[i][0].gradient) - strain).squaredNorm());
        sizes += Eigen::Array2d(exact(p).squaredNorm(), strain.squaredNorm());
    }
    return {static_cast<double>(cloud.size()), std::sqrt(misses[0] / sizes[0]), std::sqrt(misses[1] / sizes[1]),
            estimateError(cloud, sheets, found, gradients).relative};
}

/// Kelvin's solution for a force along x at a point outside the body.
Vector2 kelvin(const Vector2& point) {
    const Vector2 p = point - Vector2(-0.3, -0.2);
    return Vector2(-(3 - nu) * std::log(p.norm()), 0) + (1 + nu) * p.x() * p / p.squaredNorm();
}

class EitherMethod : public ::testing::TestWithParam<bool> {
protected:
    static std::string named(const char* check) {
        return fmt::format("Plane, `{}`: {}", GetParam() ? "point" : "subdomain", check);
    }
};

INSTANTIATE_TEST_SUITE_P(AtPoints, EitherMethod, ::testing::Bool());

TEST_P(EitherMethod, LinearFieldIsExact) {
    const Outline outline = outlineOf({{{0, 0}, {2, 0.3}, {1.2, 0.8}, {1.7, 1.6}, {0.1, 1.2}}, hole({0.6, 0.6}, 0.2)});
    const Errors errors = errorsOf(
        outline, 900, [](const Vector2& p) { return Vector2(0.1 + 2 * p.x() - p.y(), 0.5 * p.x() + 3 * p.y()); },
        GetParam());
    verifyBelow(named("patch test, error of a linear field"), errors.displacement, 1e-10);
    EXPECT_LT(errors.strain, 1e-7);
    EXPECT_LT(errors.estimate, 1e-7);
}

TEST_P(EitherMethod, PureBendingIsExact) {
    const Errors errors = errorsOf(
        outlineOf({rectangle(2, 1)}), 500,
        [](const Vector2& p) { return Vector2(p.x() * p.y(), -(p.x() * p.x() + nu * p.y() * p.y()) / 2); }, GetParam());
    verifyBelow(named("patch test, error of pure bending"), errors.displacement, 1e-10);
    EXPECT_LT(errors.strain, 1e-7);
}

TEST(PatchTest, TractionsGiveAnEvenStressAndReactionsThatBalanceThem) {
    const Cloud cloud = cloudOf(outlineOf({rectangle(2, 1)}), 400);
    Conditions conditions(cloud.size());
    ASSERT_TRUE(conditions.restraints[cloud.particles().nearestTo({0, 0})].hold(Vector2::UnitY(), 0));
    for (const Link& link : cloud.particles().links) {
        const Segment edge = cloud.particles().segmentOf(link);
        for (const int particle : {link.from, link.to}) {
            if (edge.at(0.5).x() == 2) conditions.forces[particle].x() += edge.along().norm() / 2;
            if (edge.at(0.5).x() != 0) continue;
            ASSERT_TRUE(conditions.restraints[particle].hold(Vector2::UnitX(), 0));
        }
    }
    const Equilibrium found = solveOverSubdomains(cloud, {cloud.triangles().size(), unitSheet}, conditions);
    EXPECT_LT((found.reaction - Vector2(-1, 0)).norm(), 1e-9);
    for (int i = 0; i < std::ssize(found.displacements); ++i)
        EXPECT_LT((found.displacements[i] - cloud.position(i).cwiseProduct(Vector2(1, -nu))).norm(), 1e-9);
}

TEST_P(EitherMethod, ErrorsFallAtLeastWithTheSquareOfTheSpacing) {
    const Outline outline = outlineOf({rectangle(1, 1)});
    const Errors coarse = errorsOf(outline, 300, kelvin, GetParam());
    const Errors fine = errorsOf(outline, 4800, kelvin, GetParam());
    const double refinement = std::log(fine.particles / coarse.particles) / 2;
    const double displacementRate = std::log(coarse.displacement / fine.displacement) / refinement;
    const double strainRate = std::log(coarse.strain / fine.strain) / refinement;
    verifyAbove(named("Kelvin's point force, order of convergence of displacements"), displacementRate, 2);
    verifyAbove(named("Kelvin's point force, order of convergence of strains"), strainRate, 2);
    EXPECT_LT(fine.strain, 1e-4);
    for (const Errors& errors : {coarse, fine}) {
        EXPECT_GT(errors.estimate, errors.strain);
        EXPECT_TRUE(GetParam() || errors.estimate < 20 * errors.strain);
    }
}

TEST(FreeMotion, NamesWhatTheSupportsLeaveFree) {
    const Cloud cloud = cloudOf(outlineOf({rectangle(2, 1)}), 100);
    Conditions conditions(cloud.size());
    const auto hold = [&](const Vector2& point, const Vector2& direction) {
        EXPECT_TRUE(conditions.restraints[cloud.particles().nearestTo(point)].hold(direction, 0));
        return findFreeMotion(cloud, conditions);
    };
    EXPECT_EQ(findFreeMotion(cloud, conditions)->slides.size(), 2);
    EXPECT_EQ(std::abs(hold({0, 0}, {1, 0})->slides.at(0).y()), 1);
    EXPECT_EQ(hold({2, 1}, {0, 1})->pivot, Vector2(2, 0));
    EXPECT_FALSE(hold({0, 1}, {0, 1}));
}

TEST(Gmres, RefusesWhatHasNotConverged) {
    // A cyclic shift, on which GMRES makes no progress until its very last step.
    const LinearMap shift = [](const Eigen::VectorXd& x) {
        return (Eigen::VectorXd(x.size()) << x.tail(1), x.head(x.size() - 1)).finished();
    };
    const LinearMap identity = [](const Eigen::VectorXd& x) { return x; };
    EXPECT_NEAR(solveByGmres(shift, identity, Eigen::VectorXd::Unit(20, 0))[19], 1, 1e-12);
    EXPECT_THAT(refusalOf([&] { (void)solveByGmres(shift, identity, Eigen::VectorXd::Unit(700, 0)); }),
                HasSubstr("did not converge"));
}

} // namespace
} // namespace soffit::test
