// Solving again on kept particles, before and after the shape changes.
#include "tests/analysis/particle_helpers.h"

namespace soffit::test {
namespace {

using namespace analysis;

void expectSameAgain(const ifc::Document& document, const Case& setup, const Result& first) {
    const Result again = solve(document, keeping(setup, particlesIn(first)));
    ASSERT_EQ(again.particles.size(), first.particles.size());
    EXPECT_TRUE(particlesIn(again) == particlesIn(first));
    EXPECT_EQ(again.maxVonMises, first.maxVonMises);
    EXPECT_EQ(again.errorEstimate, first.errorEstimate);
    EXPECT_THAT(describeAll(again.warnings), Not(HasSubstr("has changed")));
}

TEST(KeptParticles, GiveTheSameNumbersOnTheReferenceCases) {
    for (const auto& [name, model] : {std::pair("cracked-beam", "cracked-beam"),
                                      {"inclusion", "inclusion"},
                                      {"corroded-web", "corroded-web"},
                                      {"diaphragm", "diaphragm"},
                                      {"nafems-le1", "nafems-le1"},
                                      {"spalled-beam", "spalled-beam"}}) {
        SCOPED_TRACE(name);
        const auto document = ifc::Document::open(testFile(fmt::format("analysis/data/{}.ifc", model)));
        Case setup = readCase(testFile(fmt::format("analysis/data/{}.case.json", name)));
        setup.particleCount = 1500;
        expectSameAgain(document, setup, solve(document, setup));
    }
}

TEST(KeptParticles, GiveTheSameNumbersInACrackedSolidOfTwoMaterialsFarAway) {
    const Transform placement =
        Eigen::Translation3d(5.4e6, 4e5, 300) * Eigen::AngleAxisd(0.6, Vector3(1, 2, 3).normalized());
    ModelWriter model(ModelWriter::Unit::Millimetre, placement);
    const Id beam = model.element("Beam", {model.box({0, 0, 0}, {2, 0.3, 0.6})});
    model.cut(beam, model.box({1, -1, -1}, {1.0003, 1, 0.2}));
    model.element("Bar", {model.cylinder({0, 0.15, 0.45}, {2, 0, 0}, 0.05)});
    Case setup = inConcrete({.elements = {"Beam", "Bar"},
                             .kind = Kind::Solid,
                             .particleCount = 2500,
                             .supports = {{FacePlace{placement * Vector3(0, 0.1, 0.1)}, {0.0, 0.0, 0.0}}},
                             .gravity = {0, 0, -10}});
    setup.materials["Bar"].youngsModulus = 200e9;
    const Result first = solve(model.document(), setup);
    expectSameAgain(model.document(), setup, first);

    EXPECT_THAT(first.sides, Not(IsEmpty()));
    for (std::size_t i = 0; i < first.tetrahedra.size(); ++i)
        ASSERT_EQ(first.node(first.tetrahedra[i]).element, first.node(first.tetrahedra[i - i % 4]).element);
}

TEST(Nodes, OfATriangleAreThoseOfItsOwnThickness) {
    Case setup = readCase(testFile("analysis/data/corroded-web.case.json"));
    setup.particleCount = 800;
    const Result result = solve(ifc::Document::open(testFile("analysis/data/corroded-web.ifc")), setup);
    EXPECT_THAT(result.sides, Not(IsEmpty()));
    EXPECT_GT(result.surface.size(), 3 * result.particles.size());
    for (std::size_t i = 0; i < result.surface.size(); ++i)
        ASSERT_EQ(result.node(result.surface[i]).thickness, result.node(result.surface[i - i % 3]).thickness);
    for (const PointResult& side : result.sides) {
        const auto own = std::ranges::find(result.particles, side.position, &PointResult::position);
        ASSERT_NE(own, result.particles.end());
        EXPECT_EQ(own->displacement, side.displacement);
        EXPECT_NE(own->role, Role::Inner);
    }
}

class ChangedShape : public EitherKind {
protected:
    /// Checks the result on the old shape's particles against one on fresh ones.
    static void change(const ifc::Document& before, const ifc::Document& after, const Box3& changed) {
        Case setup = cantilever(GetParam(), 2500);
        setup.probes.emplace_back(changed.center().x(), 0.15, 0.6);
        const Result earlier = solve(before, setup);
        const Particles old = particlesIn(earlier);
        const Result result = solve(after, keeping(setup, old));
        EXPECT_THAT(describeAll(result.warnings), AllOf(HasSubstr("has changed"), Not(HasSubstr("do not follow"))));
        for (const Particle& added : notAmong(particlesIn(result), old))
            ASSERT_LT(changed.exteriorDistance(added.position), 0.6);
        for (const Particle& lost : notAmong(old, particlesIn(result)))
            ASSERT_LT(changed.exteriorDistance(lost.position), 0.05);
        const Result fresh = solve(after, setup);
        EXPECT_NEAR(result.probes[0].displacement.z() / fresh.probes[0].displacement.z(), 1, 0.004);
        EXPECT_NEAR(result.probes[2].stress[0] / fresh.probes[2].stress[0], 1, 0.02);
        EXPECT_LT(result.errorEstimate, std::max(1.25 * fresh.errorEstimate, earlier.errorEstimate));
        expectSameAgain(after, setup, result);
    }

    const Box3 notch{Vector3(2, -1, -1), Vector3(2.6, 1, 0.25)};
    const Box3 crack{Vector3(2, -1, -1), Vector3(2.0004, 1, 0.3)};
};

TEST_P(ChangedShape, ANewSpallGetsGradedParticles) {
    change(plainBeam(), beamWithout(notch), notch);
}

TEST_P(ChangedShape, MaterialThatComesBackIsFilled) {
    change(beamWithout(notch), plainBeam(), notch);
}

TEST_P(ChangedShape, ACrackOpensGrowsAndCloses) {
    const ifc::Document shallow = beamWithout({crack.min(), Vector3(2.0004, 1, 0.08)});
    change(plainBeam(), shallow, crack);
    change(shallow, beamWithout(crack), crack);
    change(beamWithout(crack), plainBeam(), crack);
}

TEST_P(ChangedShape, ANewLoadGetsParticlesAtItsEnds) {
    Case setup = cantilever(GetParam(), 1000);
    const Particles old = particlesIn(solve(plainBeam(), setup));
    setup.loads = {{.place = BoxPlace{{Vector3(3, -1, 0.6), Vector3(3.07, 1, 0.6)}}, .pressure = 1e6}};
    const Result result = solve(plainBeam(), keeping(setup, old));
    EXPECT_NEAR(result.applied.z(), -1e6 * 0.07 * 0.3, 0.1);
    for (const Particle& added : notAmong(particlesIn(result), old))
        ASSERT_NEAR(added.position.x(), 3, 0.7);
}

TEST_P(ChangedShape, ParticlesOfAnotherKindOfCaseAreReplaced) {
    const Case setup = cantilever(GetParam(), 600);
    const Result other = solve(plainBeam(), cantilever(isSolid() ? Kind::PlaneStress : Kind::Solid, 600));
    const Result result = solve(plainBeam(), keeping(setup, particlesIn(other)));
    EXPECT_THAT(describeAll(result.warnings), HasSubstr("placed for another body"));
    EXPECT_EQ(result.maxVonMises, solve(plainBeam(), setup).maxVonMises);
}

TEST_P(ChangedShape, ALoadKeepsItsFaceWhenADefectTakesItsPoint) {
    const ifc::Document document = beamWithout({Vector3(2.9, -1, 0.55), Vector3(3.3, 1, 1)});
    Case setup = cantilever(GetParam(), 600);
    const auto loadedAt = [&](const Vector3& point) {
        setup.loads = {{.place = FacePlace{point}, .pressure = 1000}};
        return solve(document, setup);
    };
    const Result inCavity = loadedAt({2.92, 0.15, 0.6});
    EXPECT_TRUE(inCavity.applied.isApprox(Vector3(0, 0, -1000 * 5.6 * 0.3), 1e-6));
    EXPECT_THAT(describeAll(inCavity.warnings), HasSubstr("all that is left of that face"));
    EXPECT_THAT(describeAll(loadedAt({1, 0.15, 0.6}).warnings), HasSubstr("A defect divides the face of Load 1"));
    EXPECT_NEAR(loadedAt({3.1, 0.15, 0.55}).applied.z(), -1000 * 0.4 * 0.3, 1e-3);
    setup.probes.clear();
    setup.loads = {{.place = FacePlace{{6, 0.15, 0.3}}, .pressure = 1000}};
    EXPECT_THAT(refusalOf([&] {
                    return solve(beamWithout({Vector3(5.98, -1, -1), Vector3(7, 1, 1)}), setup);
                }),
                HasSubstr("the damage has taken its whole face"));
}

INSTANTIATE_TEST_SUITE_P(Kinds, ChangedShape, ::testing::Values(Kind::PlaneStress, Kind::Solid));

} // namespace
} // namespace soffit::test
