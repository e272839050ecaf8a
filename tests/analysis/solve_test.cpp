#include "core/analysis/presets.h"
#include "core/analysis/result_table.h"
#include "tests/analysis/model_writer.h"
#include "tests/support/figures.h"

namespace soffit::test {
namespace {

using namespace analysis;

/// The support at x = 0 holds the bar without straining it, and `rest` completes the case.
Result solveBar(const std::string& rest) {
    return solve(plainBeam(), caseFrom(R"({"elements": ["Beam"], "kind": "plane-stress", "particles": {"count": 900},
        "probes": [[6, 0.15, 0.3]], "supports": [{"point": [0, 0.15, 0.3], "fix": "z"}, )" +
                                       rest + "}"));
}

constexpr double barArea = 0.3 * 0.6;
constexpr double barStiffness = concreteModulus * barArea / 6;

TEST(Loads, TractionPressureAndForceAddUp) {
    const Result result =
        solveBar(R"({"face": [0, 0, 0.3], "fix": "x"}], "loads": [{"face": [6, 0, 0.3], "traction": [1e6, 0, 0]},
        {"face": [6, 0, 0.3], "pressure": -2e6}, {"box": [[6, 0, 0], [6, 0.3, 0.6]], "force": [720e3, 0, 0]}])");
    EXPECT_NEAR(result.applied.x(), 7e6 * barArea, 1e-3);
    EXPECT_NEAR(result.probes[0].displacement.x(), 7e6 * barArea / barStiffness, 1e-11);
    for (const PointResult& particle : result.particles)
        EXPECT_NEAR(particle.vonMises, 7e6, 1);
    EXPECT_TRUE(result.probes[0].principalStresses.isApprox(Vector3(7e6, 0, 0), 1e-6));
    EXPECT_TRUE(result.probes[0].strain.head<3>().isApprox(Vector3(1, -0.2, -0.2) * 7e6 / concreteModulus, 1e-6));
    EXPECT_LT(result.probes[0].stressError, 1);
    EXPECT_THAT(describeAll(result.warnings), IsEmpty());
}

TEST(Supports, DisplacementGivesItsStressAndSpringsGiveWay) {
    const Result pulled =
        solveBar(R"({"face": [0, 0, 0.3], "fix": "x"}, {"face": [6, 0, 0.3], "displacement": [0.001, null, null]}])");
    EXPECT_NEAR(pulled.probes[0].stress[0], concreteModulus * 0.001 / 6, 1);
    const Result sprung = solveBar(
        R"({"face": [0, 0, 0.3], "spring": [1e9, 0, 0]}], "loads": [{"face": [6, 0, 0.3], "force": [1e6, 0, 0]}])");
    EXPECT_NEAR(sprung.probes[0].displacement.x(), 1e6 / 1e9 + 1e6 / barStiffness, 1e-10);
    EXPECT_NEAR(sprung.reaction.x(), -1e6, 0.1);
}

TEST(Results, MarkSupportsAndLoadsAndMakeATable) {
    const Result result =
        solveBar(R"({"face": [0, 0, 0.3], "fix": "x"}], "loads": [{"face": [6, 0, 0.3], "pressure": 1e6}])");
    const Mark& load = result.marks.back();
    EXPECT_EQ(load.kind, Mark::Kind::Load);
    EXPECT_NEAR(load.position.x(), 6, 1e-9);
    EXPECT_TRUE(load.direction.isApprox(-Vector3::UnitX()));
    EXPECT_TRUE(result.marks.front().direction.isApprox(Vector3::UnitZ()));
    EXPECT_NEAR(result.largestThickness, 0.3, 1e-9);
    const std::string table = particleTable(result);
    EXPECT_EQ(std::ranges::count(table, '\n'), result.particles.size() + 1);
    EXPECT_THAT(table, HasSubstr(",-1000000,"));
}

TEST(Presets, SimplySupportedBeamFollowsBeamTheoryAtAnyBearing) {
    ModelWriter model(ModelWriter::Unit::Millimetre, Transform(Eigen::AngleAxisd(2.1, Vector3::UnitZ())));
    const Id beam = model.element("Beam", {model.prism({{0, 0}, {0.3, 0}, {0.3, 0.6}, {0, 0.6}}, 0, 12)});
    const Result result = solve(model.document(), inConcrete(ownWeightCase(model.document(), {beam})));
    verifyRatio("Plane: simply supported beam, deflection against beam theory",
                -result.probes[0].displacement.z() / midSpanDeflection(12, 0.18, 0.0054, 0.15), 0.003);
    EXPECT_NEAR(result.maxVonMises / (concreteDensity * gravity * 0.18 * 18 / 0.018), 1, 0.003);
    EXPECT_THAT(describeAll(result.warnings), IsEmpty());
}

TEST(Presets, SkewEndsStayFreeToTurn) {
    ModelWriter model;
    const Id beam = model.element("Beam", {model.plate({{-0.1, 0}, {12.1, 0}, {11.9, 0.6}, {0.1, 0.6}}, 0, 0.3)});
    const Result result = solve(model.document(), inConcrete(ownWeightCase(model.document(), {beam})));
    EXPECT_NEAR(-result.probes[0].displacement.z() / midSpanDeflection(12, 0.18, 0.0054, 0.15), 1, 0.005);
}

TEST(Presets, RoundColumnStandsOnItsBase) {
    ModelWriter model;
    const Id column = model.element("Column", {model.cylinder({0, 0, 0}, {0, 0, 8}, 0.4)});
    const Result result = solve(model.document(), inConcrete(ownWeightCase(model.document(), {column})));
    EXPECT_NEAR(result.reaction.z() / (concreteDensity * gravity * std::numbers::pi * 0.16 * 8), 1, 1e-3);
    EXPECT_NEAR(-result.probes[0].displacement.z() / (concreteDensity * gravity * 32 / concreteModulus), 1, 0.01);
}

TEST(Presets, CorpusBeamFollowsBeamTheory) {
    const std::filesystem::path file = sharedFile("corpus/damage/beam-for-defect-insertion.ifc");
    SOFFIT_SKIP_WITHOUT(file);
    const ifc::Document document = ifc::Document::open(file);
    const Result result =
        solve(document, inConcrete(ownWeightCase(document, {document.instancesOf("IfcBeam").at(0).id()})));
    EXPECT_NEAR(-result.probes[0].displacement.z() / midSpanDeflection(12.1254, 0.18, 0.0054, 0.15), 1, 0.003);
}

TEST(Thickness, FlangesAndWebOfAGirderAreRegionsOfTheirOwn) {
    ModelWriter model;
    const Id girder = model.element("Girder", {model.prism({{-0.2, 0},
                                                            {0.2, 0},
                                                            {0.2, 0.03},
                                                            {0.008, 0.03},
                                                            {0.008, 0.97},
                                                            {0.2, 0.97},
                                                            {0.2, 1},
                                                            {-0.2, 1},
                                                            {-0.2, 0.97},
                                                            {-0.008, 0.97},
                                                            {-0.008, 0.03},
                                                            {-0.2, 0.03}},
                                                           0, 20)});
    const double area = 0.4 - 0.384 * 0.94;
    const double inertia = (0.4 - 0.384 * std::pow(0.94, 3)) / 12;
    const Result result = solve(model.document(), inConcrete(ownWeightCase(model.document(), {girder})));
    EXPECT_NEAR(result.reaction.z() / (concreteDensity * gravity * area * 20), 1, 1e-6);
    verifyRatio("Plane: I girder, deflection against beam theory",
                -result.probes[0].displacement.z() / midSpanDeflection(20, area, inertia, 0.016 * 0.97), 0.005);
    EXPECT_NEAR(result.probes[0].vonMises / (concreteDensity * gravity * area * 50 * 0.5 / inertia), 1, 0.005);
    EXPECT_NEAR(result.probes[0].thickness, 0.4, 1e-9);
}

TEST(Thickness, MaterialThatThePlaneMissesIsCountedOrSaid) {
    ModelWriter model;
    const Id beam = model.element("Beam", {model.box({0, 0, 0}, {6, 0.3, 0.6})});
    model.cut(beam, model.box({2, -1, 0.2}, {3, 0.2, 0.4}));
    Case pocket = inConcrete(ownWeightCase(model.document(), {beam}));
    pocket.particleCount = 1500;
    pocket.probes = {{2.5, 0.25, 0.3}};
    const Result counted = solve(model.document(), pocket);
    EXPECT_NEAR(counted.probes[0].thickness, 0.1, 1e-9);
    EXPECT_NEAR(counted.reaction.z(), concreteDensity * gravity * (1.08 - 0.04), 0.1);
    pocket.kind = Kind::PlaneStrain;
    pocket.probes.clear();
    EXPECT_THAT(describeAll(solve(model.document(), pocket).warnings), HasSubstr("1.92% of the material"));
}

TEST(Thickness, SpaceThatPiecesOrElementsShareCountsOnce) {
    ModelWriter model;
    const Id beam = model.element("Beam", {model.box({0, 0, 0}, {4, 0.3, 0.6}), model.box({3, 0, 0}, {6, 0.3, 0.6})});
    const Id bar = model.element("Bar", {model.box({1, 0.1, 0.1}, {5, 0.2, 0.2})});
    Case reinforced = inConcrete(ownWeightCase(model.document(), {beam, bar}));
    reinforced.materials[reinforced.elements[1]].density = 7500;
    const Result result = solve(model.document(), reinforced);
    EXPECT_NEAR(result.reaction.z(), gravity * (2500 * 1.04 + 7500 * 0.04), 0.1);
    EXPECT_THAT(describeAll(result.warnings), HasSubstr("Beam overlaps another element"));
}

TEST(Details, SmallDrillHoleTriplesTheStress) {
    ModelWriter model;
    const Id beam = model.element("Beam", {model.box({0, 0, 0}, {6, 0.3, 0.6})});
    model.cut(beam, model.cylinder({3, -1, 0.3}, {0, 2, 0}, 0.004));
    const Result result = solve(model.document(), caseFrom(R"({"elements": ["Beam"], "kind": "plane-stress",
        "supports": [{"face": [0, 0, 0.3], "fix": "xz"}], "loads": [{"face": [6, 0, 0.3], "pressure": -1e6}], "probes": [[3, 0, 0.304]]})"));
    verifyRatio("Plane: hole of 8 mm in a 6 m bar, stress against Kirsch", result.probes[0].stress[0] / 3e6, 0.02 / 3);
}

TEST(Details, HairlineCrackOpensAsFractureMechanicsSays) {
    ModelWriter model;
    const Id beam = model.element("Beam", {model.box({0, 0, 0}, {6, 0.3, 0.6})});
    model.cut(beam, model.box({2.99999, -1, -1}, {3.00001, 1, 0.18}));
    const Result result = solve(model.document(), caseFrom(R"({"elements": ["Beam"], "kind": "plane-stress",
        "supports": [{"face": [0, 0, 0.3], "fix": "xz"}], "loads": [{"face": [6, 0, 0.3], "pressure": -1e6}],
        "probes": [[2.9999, 0, 0], [3.0001, 0, 0]]})"));
    // Tada's opening of an edge crack in a strip: 4 s a / E (1.46 + 3.42 (1 - cos b)) / cos^2 b, with b = pi a / 2 w.
    const double cosine = std::cos(std::numbers::pi * 0.3 / 2);
    const double opening = 4 * 1e6 * 0.18 / concreteModulus * (1.46 + 3.42 * (1 - cosine)) / (cosine * cosine);
    verifyRatio("Plane: edge crack 0.02 mm wide, opening against Tada",
                (result.probes[1].displacement - result.probes[0].displacement).x() / opening, 0.02);
}

} // namespace
} // namespace soffit::test
