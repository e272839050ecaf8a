// Pointing at a workpiece, and editing its particles by hand.
#include "core/analysis/editing/particle_edits.h"
#include "tests/analysis/particle_helpers.h"

namespace soffit::test {
namespace {

using namespace analysis;

/// The area of the triangles, or else the length of the lines.
double sizeOf(const Extent& extent) {
    double size = 0;
    for (const auto& [a, b, c] : extent.triangles)
        size += (b - a).cross(c - a).norm() / 2;
    for (const auto& [from, to] : extent.lines)
        size += extent.triangles.empty() ? (to - from).norm() : 0;
    return size;
}

class Editing : public EitherKind {
protected:
    Editing() { setup = keeping(setup, workpiece->particlesFor(setup, warnings, {})); }

    [[nodiscard]] const Particles& particles() const { return *setup.particles; }
    [[nodiscard]] ParticleEditor editor() const { return {*workpiece, setup, {}}; }
    [[nodiscard]] std::vector<std::size_t> nearest(const Vector3& point, Role role) const {
        const auto distance = [&](const Particle& own) { return own.role == role ? (own.position - point).norm() : 9; };
        return {static_cast<std::size_t>(std::ranges::min_element(particles(), {}, distance) - particles().begin())};
    }
    /// Checks that a solve takes exactly these, and keeps them.
    Result solveWith(Particles edited) {
        setup = keeping(setup, std::move(edited));
        Result result = solve(document, setup);
        EXPECT_TRUE(areAlike(particlesIn(result), particles())) << describeAll(result.warnings);
        return result;
    }

    ifc::Document document = beamWithout({Vector3(2, -1, -1), Vector3(2.0004, 1, 0.2)});
    Case setup = cantilever(GetParam(), 1500);
    std::shared_ptr<const Workpiece> workpiece = Workpiece::prepare(document, setup);
    Problems warnings;
};

TEST_P(Editing, TheWorkpieceHasTheParticlesOfTheSolve) {
    EXPECT_TRUE(areAlike(particles(), particlesIn(solve(document, cantilever(GetParam(), 1500)))));
    EXPECT_NEAR(sizeOf(workpiece->whole()), isSolid() ? 11.28 : 3.6, 1e-3);
}

TEST_P(Editing, AClickMeansACornerAnEdgeOrAFace) {
    const Vector3 hit = workpiece->hit({4, -5, 0.59}, Vector3::UnitY()).value();
    EXPECT_TRUE(hit.isApprox(Vector3(4, isSolid() ? 0 : 0.15, 0.59)));
    const Extent face = workpiece->extentOf(workpiece->placeAt({4, 0.15, 0.6}, 0.02));
    EXPECT_NEAR(sizeOf(face), isSolid() ? 1.8 : 6, 1e-6);
    EXPECT_TRUE(face.marks.at(0).outward.isApprox(Vector3::UnitZ()));
    EXPECT_THAT(workpiece->extentOf(workpiece->placeAt({5.99, 0.005, 0.6}, 0.02)).points, ::testing::SizeIs(1));
    EXPECT_NEAR(sizeOf(workpiece->extentOf(workpiece->placeAt(hit, 0.02))), 6, 1e-6);
    EXPECT_THAT(refusalOf([&] {
                    return workpiece->extentOf(BoxPlace{{Vector3(7, 0, 0), Vector3(8, 1, 1)}});
                }),
                HasSubstr("touches nothing"));
    EXPECT_EQ(workpiece->particleAt({4, 0.15, 0.59}, 0.02).value().role, Role::Boundary);
    EXPECT_EQ(workpiece->particleAt({4, 0.15, 0.5}, 0.02).value().role, Role::Inner);
    EXPECT_FALSE(workpiece->particleAt({4, 0.15, 0.7}, 0.02));
}

TEST_P(Editing, ABoxTurnsWithABodyThatLiesAskew) {
    const Transform turn = Eigen::Translation3d(4e5, 5e6, 20) * Eigen::AngleAxisd(0.5, Vector3::UnitZ());
    ModelWriter model(ModelWriter::Unit::Metre, turn);
    model.element("Beam", {model.box({0, 0, 0}, {6, 0.3, 0.6})});
    Case askew = cantilever(GetParam(), 500);
    if (askew.plane) askew.plane = {turn * askew.plane->origin, turn.linear() * askew.plane->normal};
    askew.probes.clear();
    askew.supports[0].place = FacePlace{turn * Vector3(0, 0.15, 0.3)};
    const auto piece = Workpiece::prepare(model.document(), askew);
    const std::array corners{turn * Vector3(3, 0, 0.6), turn * Vector3(3.5, 0.3, 0.6)};
    askew.loads = {{.place = piece->placeAround(corners), .pressure = 1000}};
    EXPECT_NEAR(sizeOf(piece->extentOf(askew.loads[0].place)), isSolid() ? 0.15 : 0.5, 1e-5);
    EXPECT_NEAR(solve(model.document(), askew).applied.z(), -150, 0.01);
}

TEST_P(Editing, AddedMovedAndDeletedParticlesAreSolved) {
    const std::size_t count = particles().size();
    const std::vector<std::size_t> inner = nearest({4, 0.15, 0.3}, Role::Inner);
    const Vector3 place = particles()[inner[0]].position;
    EXPECT_THAT(refusalOf([&] { return editor().added(place, 0); }), HasSubstr("already"));
    solveWith(editor().without(inner));
    EXPECT_EQ(particles().size(), count - 1);
    solveWith(editor().added(place, 0.01));
    EXPECT_EQ(particles().size(), count);

    const std::vector<std::size_t> top = nearest({4, 0.15, 0.6}, Role::Boundary);
    const Vector3 goal = particles()[top[0]].position + Vector3(0.02, 0, 0);
    EXPECT_LT((slid(*workpiece, particles()[top[0]], {0.02, 0, 0.5}) - goal).norm(), 1e-6);
    solveWith(editor().moved(top, {0.02, 0, 0.5}));
    EXPECT_LT((particles()[top[0]].position - goal).norm(), 1e-6);
}

TEST_P(Editing, WhatWouldBreakTheBodyIsRefused) {
    const std::vector<std::size_t> corner = nearest({6, 0, 0}, Role::Boundary);
    const std::vector<std::size_t> inner = nearest({4, 0.15, 0.3}, Role::Inner);
    const Vector3 toOther =
        particles()[nearest({5, 0.15, 0.3}, Role::Inner)[0]].position - particles()[inner[0]].position;
    EXPECT_THAT(refusalOf([&] { return editor().without(corner); }), HasSubstr("on a corner of the body"));
    EXPECT_THAT(refusalOf([&] { return editor().moved(corner, {-0.01, 0, 0}); }), HasSubstr("must stay"));
    EXPECT_THAT(refusalOf([&] { return editor().moved(inner, {0, 0, 1}); }), HasSubstr("outside the body"));
    EXPECT_THAT(refusalOf([&] { return editor().moved(inner, toOther); }), HasSubstr("already"));
    EXPECT_THAT(refusalOf([&] { return editor().added({3, 0.15, 2}, 0.01); }), HasSubstr("outside the body"));
    EXPECT_THAT(refusalOf([&] { return editor().thinned({{{3, 0.15, 2}}, 0.1}); }), HasSubstr("no particle under"));
    std::vector<std::size_t> most;
    const auto isCorner = [&](const Vector3& point) {
        return std::holds_alternative<PointPlace>(workpiece->placeAt(point, 1e-6));
    };
    for (std::size_t i = 50; i < particles().size(); ++i)
        if (!isCorner(particles()[i].position)) most.push_back(i);
    EXPECT_THAT(refusalOf([&] { return editor().without(most); }), HasSubstr("too few"));
}

TEST_P(Editing, TheBrushDoublesOrHalvesAndKeepsTheAnswer) {
    const Stroke stroke{{{1.8, 0.15, 0.3}, {2.3, 0.15, 0.3}}, 0.6};
    const auto countUnder = [&] {
        return static_cast<double>(std::ranges::count_if(particles(), [&](const Particle& particle) {
            return std::ranges::any_of(
                stroke.centres, [&](const Vector3& centre) { return (particle.position - centre).norm() < 0.6; });
        }));
    };
    const Case original = setup;
    const double before = countUnder();
    const double deflection = solve(document, setup).probes[0].displacement.z();
    EXPECT_NEAR(solveWith(editor().refined(stroke)).probes[0].displacement.z() / deflection, 1, 0.01);
    EXPECT_NEAR(countUnder() / before, 2, 0.3);
    setup = original;
    EXPECT_NEAR(solveWith(editor().thinned(stroke)).probes[0].displacement.z() / deflection, 1, 0.02);
    EXPECT_NEAR(countUnder() / before, 0.6, 0.15);
}

TEST_P(Editing, ThinnedParticlesStayThinWhenTheShapeChangesElsewhere) {
    for (int stroke = 0; stroke < 2; ++stroke)
        setup = keeping(setup, editor().thinned({{{4.5, 0.15, 0.3}}, 0.8}));
    const Result result = solve(beamWithout({Vector3(2, -1, -1), Vector3(2.2, 1, 0.25)}), setup);
    for (const Particle& added : notAmong(particlesIn(result), particles()))
        ASSERT_LT(added.position.x(), 3.2);
}

TEST_P(Editing, RefiningWhereTheErrorIsLargeReducesIt) {
    const Result before = solve(document, setup);
    const Result once = solveWith(editor().refinedWhereErrorIsLarge(before));
    const Result twice = solveWith(editor().refinedWhereErrorIsLarge(once));
    EXPECT_LT(once.errorEstimate, before.errorEstimate);
    EXPECT_LT(twice.errorEstimate, 0.85 * before.errorEstimate);
    EXPECT_LT(once.particles.size(), 2 * before.particles.size());
}

INSTANTIATE_TEST_SUITE_P(Kinds, Editing, ::testing::Values(Kind::PlaneStress, Kind::Solid));

TEST(EditingACurve, SparesTheParticlesThatKeepItRound) {
    const auto document = ifc::Document::open(testFile("analysis/data/thick-tube.ifc"));
    Case setup = readCase(testFile("analysis/data/thick-tube.case.json"));
    setup.particleCount = 400;
    const auto workpiece = Workpiece::prepare(document, setup);
    Problems warnings;
    setup = keeping(setup, workpiece->particlesFor(setup, warnings, {}));
    std::vector<std::size_t> bore;
    for (std::size_t i = 0; i < setup.particles->size(); ++i)
        if (const Vector3 p = (*setup.particles)[i].position;
            std::hypot(p.x(), p.z()) < 0.501 && p.x() > 0.05 && p.z() > 0.05)
            bore.push_back(i);
    EXPECT_THAT(refusalOf([&] {
                    return ParticleEditor{*workpiece, setup, {}}.without(bore);
                }),
                HasSubstr("no longer follow"));
}

} // namespace
} // namespace soffit::test
