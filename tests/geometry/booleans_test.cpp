#include "core/geometry/booleans/booleans.h"

#include "core/geometry/meshing/mesh_edits.h"
#include "core/geometry/meshing/sweeps.h"
#include "tests/geometry/built_item.h"

#include <random>

namespace soffit::test {
namespace {

using geometry::Mesh;
using geometry::Operation;

Mesh moved(Mesh mesh, const Transform& by) {
    geometry::transform(mesh, by);
    return mesh;
}

Mesh block(const Vector3& low, const Vector3& high) {
    const std::vector<Vector3> corners{{0, 0, 0}, {1, 0, 0}, {1, 1, 0}, {0, 1, 0}, {0, 0, 0}};
    return moved(geometry::meshOf(geometry::Extrusion{{{geometry::polyline(corners)}}, {0, 0, 1}}, {}),
                 Eigen::Translation3d(low) * Eigen::Scaling(Vector3(high - low)));
}

Mesh cylinder(double radius, double height, geometry::Fineness fineness = {}) {
    return geometry::meshOf(geometry::Extrusion{{{{geometry::fullEllipse(radius, radius)}}}, {0, 0, height}}, fineness);
}

Mesh combined(Operation operation, const Mesh& first, const std::vector<Mesh>& others) {
    geometry::Combination result = geometry::combine(operation, first, others);
    EXPECT_THAT(result.failed, IsEmpty());
    EXPECT_TRUE(result.mesh.closed || result.mesh.triangles.empty());
    return std::move(result.mesh);
}

double volumeAfter(Operation operation, const Mesh& first, const std::vector<Mesh>& others) {
    return geometry::signedVolume(combined(operation, first, others));
}

class Dice {
public:
    explicit Dice(unsigned seed) : m_engine(seed) {}
    int below(int limit) { return static_cast<int>(m_engine() % limit); }
    Vector3 vector() { return Vector3{below(20001) - 1e4, below(20001) - 1e4, below(20001) - 1e4} / 1e4; }
    Transform pose() {
        const Eigen::AngleAxisd turn{below(628) / 100.0, vector().normalized()};
        return Transform(Eigen::Translation3d(vector()) * turn);
    }

private:
    std::mt19937 m_engine;
};

TEST(Booleans, LeaveVerticesOnlyAtTrueCorners) {
    const Mesh halves = combined(Operation::Union, block({0, 0, 0}, {1, 1, 1}), {block({1, 0, 0}, {2, 1, 1})});
    EXPECT_EQ(halves.vertices.size(), 8);
    EXPECT_NEAR(geometry::signedVolume(halves), 2, 1e-12);
    EXPECT_EQ(combined(Operation::Difference, block({-2, -2, 0}, {2, 2, 1}), {cylinder(0.2, 1)}).vertices.size(),
              8 + 48);
}

TEST(Booleans, ANearlyFlushCutterLeavesNoSkin) {
    const Mesh mesh =
        combined(Operation::Difference, block({0, 0, 0}, {3, 1, 1}), {block({2, 1e-6, 1e-6}, {3 - 1e-6, 1 - 1e-6, 1})});
    EXPECT_NEAR(geometry::boundsOf(mesh).max().x(), 2, 1e-12);
}

TEST(Booleans, AHairlineCrackIsStillCut) {
    EXPECT_NEAR(volumeAfter(Operation::Difference, block({0, 0, 0}, {3, 1, 1}), {block({1, 0, 0}, {1.00001, 1, 0.5})}),
                3 - 5e-6, 1e-12);
}

TEST(Booleans, CavitiesMissesAndTotalLosses) {
    const Mesh host = block({0, 0, 0}, {3, 3, 3});
    EXPECT_NEAR(volumeAfter(Operation::Difference, host, {block({1, 1, 1}, {2, 2, 2})}), 26, 1e-12);
    EXPECT_NEAR(volumeAfter(Operation::Difference, host, {block({3, 0, 0}, {4, 3, 3})}), 27, 1e-12);
    EXPECT_THAT(combined(Operation::Difference, host, {host}).triangles, IsEmpty());
}

TEST(Booleans, FineHolesKeepTheirVerticesOnTheCircle) {
    const Mesh hole = cylinder(0.012, 0.02, finest);
    const Mesh plate = combined(Operation::Difference, block({-1, -1, 0}, {1, 1, 0.02}), {hole});
    EXPECT_NEAR(geometry::signedVolume(plate), 0.08 - geometry::signedVolume(hole), 1e-13);
    EXPECT_EQ(plate.vertices.size(), 8 + 2 * 1440);
    EXPECT_EQ(std::ranges::count_if(plate.vertices,
                                    [](const Vector3& at) { return std::abs(at.head<2>().norm() - 0.012) < 1e-9; }),
              2 * 1440);
}

TEST(Booleans, ALeakyCutterStillCutsWhereItIsWhole) {
    Mesh cutter = moved(cylinder(0.2, 5), Transform(Eigen::Translation3d(0, 0, -2)));
    const double removed = geometry::signedVolume(cutter) / 5;
    cutter.triangles.pop_back();
    cutter.closed = false;
    EXPECT_NEAR(volumeAfter(Operation::Difference, block({-1, -1, 0}, {1, 1, 1}), {cutter}), 4 - removed, 1e-12);
}

TEST(Booleans, EachOfTwoOverlappingSolidsInAMeshIsCut) {
    Mesh host = block({0, 0, 0}, {2, 1, 1});
    geometry::append(host, block({1, 0.25, 0.25}, {3, 0.75, 0.75}));
    EXPECT_NEAR(volumeAfter(Operation::Difference, host, {block({1.25, -1, -1}, {1.75, 2, 2})}), 1.5 + 0.375, 1e-12);
}

TEST(Booleans, AFailedCutLeavesTheHostWholeWithAnError) {
    const geometry::Shape shape =
        built("#1=IFCBOOLEANRESULT(.DIFFERENCE.,#907,#2);#2=IFCTRIANGULATEDFACESET(#3,$,$,((1,2,3)),$);"
              "#3=IFCCARTESIANPOINTLIST3D(((0,0,1),(5,0,1),(0,5,1)),$);");
    EXPECT_NEAR(geometry::measure(shape).volume.value_or(0), 8, 1e-12);
    EXPECT_THAT(describeAll(shape.problems), HasSubstr("(#2): error: This solid could not be cut"));
}

/// Blocks on a grid touch and overlap in every way. They are turned, and rounded as a file would round them.
TEST(Booleans, BlocksOnAGridGiveTheCountOfCells) {
    for (unsigned seed = 0; seed < 400; ++seed) {
        Dice dice(seed);
        const Transform pose = dice.pose();
        const double noise = std::array{0.0, 1e-9, 1e-7, 1e-6, 1e-5}[seed % 5];
        std::set<std::array<int, 3>> removed;
        std::vector<Mesh> cutters;
        for (int count = 1 + dice.below(6); count > 0; --count) {
            const Eigen::Vector3i low{dice.below(4), dice.below(4), dice.below(4)};
            const Eigen::Vector3i high = low + Eigen::Vector3i{1 + dice.below(3), 1 + dice.below(3), 1 + dice.below(3)};
            for (int cell = 0; cell < 64; ++cell)
                if (const Eigen::Array3i at(cell % 4, cell / 4 % 4, cell / 16);
                    (at >= low.array() && at < high.array()).all())
                    removed.insert({at.x(), at.y(), at.z()});
            const Eigen::AngleAxisd tilt(noise / 4, dice.vector().normalized());
            cutters.push_back(moved(block(low.cast<double>(), high.cast<double>()),
                                    pose * tilt * Eigen::Translation3d(noise * dice.vector())));
        }
        EXPECT_NEAR(volumeAfter(Operation::Difference, moved(block({0, 0, 0}, {4, 4, 4}), pose), cutters),
                    64 - static_cast<double>(removed.size()), 1e-9 + 200 * noise)
            << "seed " << seed;
    }
}

TEST(Booleans, TheThreeOperationsAddUp) {
    for (unsigned seed = 0; seed < 200; ++seed) {
        SCOPED_TRACE(seed);
        Dice dice(seed);
        const Mesh a = moved(cylinder(1, 2), dice.pose());
        const Mesh b = moved(seed % 2 == 0 ? cylinder(0.7, 3) : block({-1, -1, -1}, {1, 1, 1}), dice.pose());
        const double common = volumeAfter(Operation::Intersection, a, {b});
        EXPECT_NEAR(volumeAfter(Operation::Difference, a, {b}) + common, geometry::signedVolume(a), 1e-5);
        EXPECT_NEAR(volumeAfter(Operation::Union, a, {b}) + common,
                    geometry::signedVolume(a) + geometry::signedVolume(b), 1e-5);
    }
}

TEST(Booleans, EqualPipesCrossInASteinmetzSolid) {
    const Mesh upright = moved(cylinder(1, 4, fine), Transform(Eigen::Translation3d(0, 0, -2)));
    const Mesh lying = moved(upright, Transform(Eigen::AngleAxisd(pi / 2, Vector3::UnitX())));
    EXPECT_NEAR(volumeAfter(Operation::Intersection, upright, {lying}), 16.0 / 3, 0.002);
}

TEST(Booleans, ADenseScanCutsASpall) {
    const Mesh ball = geometry::placedMesh(built("#1=IFCSPHERE(#902,0.1);", fine).pieces.at(0));
    ASSERT_GT(ball.triangles.size(), 30'000);
    const Mesh tilted = moved(ball, Transform(Eigen::AngleAxisd(0.3, Vector3(1, 2, 3).normalized())));
    EXPECT_NEAR(volumeAfter(Operation::Difference, block({-1, -1, 0}, {1, 1, 1}), {tilted}),
                4 - geometry::signedVolume(ball) / 2, 1e-8);
}

} // namespace
} // namespace soffit::test
