#include "core/analysis/presets.h"
#include "tests/analysis/model_writer.h"
#include "tests/support/figures.h"

namespace soffit::test {
namespace {

using namespace analysis;
using std::numbers::pi;

Result solveSolid(const ifc::Document& document, int count, const std::string& keys) {
    const char* elements = keys.find("\"elements\"") == std::string::npos ? R"("elements": ["Beam"], )" : "";
    Result result = solve(document, caseFrom(fmt::format(R"({{"kind": "solid", "particles": {{"count": {}}}, {}{}}})",
                                                         count, elements, keys)));
    EXPECT_THAT(describeAll(result.warnings), AllOf(Not(HasSubstr("do not follow")), Not(HasSubstr("The shape took"))));
    return result;
}

Result underOwnWeight(const ifc::Document& document, const std::vector<Id>& elements, std::size_t count,
                      Preset preset = Preset::Automatic) {
    Case own = inConcrete(ownWeightCase(document, elements, preset, Idealisation::Solid));
    own.particleCount = count;
    return solve(document, own);
}

/// Holds the end at x = 0 without straining it.
const std::string looseEnd = R"("supports": [{"box": [[0, -9, -9], [0, 9, 9]], "fix": "x"},
    {"box": [[0, -9, -9], [0, 9, 9]], "fix": "yz", "hinged": true, "twist": [1, 0, 0]}])";

std::vector<Vector2> iSection(double depth, double width, double web, double flange, double fillet) {
    std::vector<Vector2> half{{width / 2, 0}, {width / 2, flange}};
    for (int step = 0; step <= 12 && fillet > 0; ++step)
        half.emplace_back(Vector2(web / 2 + fillet, flange + fillet) -
                          fillet * Vector2(std::sin(step * pi / 24), std::cos(step * pi / 24)));
    if (fillet == 0) half.emplace_back(web / 2, flange);
    for (std::size_t i = half.size(); i-- > 0;)
        half.emplace_back(half[i].x(), depth - half[i].y());
    for (std::size_t i = half.size(); i-- > 0;)
        half.emplace_back(-half[i].x(), half[i].y());
    return half;
}

TEST(SolidLoads, AddUpToAnEvenStressInMassiveAndThinWalledBars) {
    for (const double wall : {0.12, 0.004}) {
        ModelWriter model;
        model.element("Beam", {model.prism(iSection(0.5, 0.4, wall, wall, 0), 0, 2)});
        const double area = 0.2 - (0.4 - wall) * (0.5 - 2 * wall);
        const Result result = solveSolid(model.document(), 1500,
                                         looseEnd + fmt::format(R"(, "probes": [[2, 0, 0.25]],
            "loads": [{{"face": [2, 0, 0.25], "traction": [1e6, 0, 0]}}, {{"face": [2, 0, 0.25], "pressure": -2e6}},
                      {{"box": [[2, -1, -1], [3, 1, 1]], "force": [{}, 0, 0]}}])",
                                                                4e6 * area));
        EXPECT_EQ(result.isWeighted, wall < 0.01);
        EXPECT_NEAR(result.reaction.x() / area, -7e6, 1);
        EXPECT_NEAR(result.probes[0].displacement.x(), 2 * 7e6 / concreteModulus, 1e-10);
        EXPECT_TRUE(result.probes[0].principalStresses.isApprox(Vector3(7e6, 0, 0), 1e-5));
        double worst = 0;
        for (const PointResult& particle : result.particles)
            worst = std::max(worst, std::abs(particle.vonMises / 7e6 - 1));
        verifyBelow(fmt::format("Solid: even tension in an I section with {} mm walls, error of stress", 1000 * wall),
                    worst, 1e-5);
    }
}

TEST(SolidSupports, DisplacementGivesItsStressAndSpringsGiveWay) {
    const std::string sides = R"("probes": [[6, 0.15, 0.3]], "supports": [{"face": [3, 0, 0.3], "fix": "y"},
        {"face": [3, 0.15, 0], "fix": "z"}, )";
    const Result pulled = solveSolid(plainBeam(), 800, sides + R"({"face": [0, 0.15, 0.3], "fix": "x"},
        {"face": [6, 0.15, 0.3], "displacement": [0.001, null, null]}])");
    EXPECT_NEAR(pulled.probes[0].stress[0], concreteModulus * 0.001 / 6, 1);
    const Result sprung = solveSolid(plainBeam(), 800, sides + R"({"face": [0, 0.15, 0.3], "spring": [1e9, 0, 0]}],
        "loads": [{"face": [6, 0.15, 0.3], "force": [1e6, 0, 0]}])");
    EXPECT_NEAR(sprung.probes[0].displacement.x(), 1e6 / 1e9 + 6e6 / (concreteModulus * 0.18), 1e-10);
    EXPECT_NEAR(sprung.reaction.x(), -1e6, 0.1);
    EXPECT_TRUE(sprung.marks.back().direction.isApprox(Vector3::UnitX()));
}

TEST(SolidPlaces, BoxesCutTheSurfaceAndKnifeEdgesLetTheBeamTurn) {
    const Result result = solveSolid(plainBeam(), 4000, R"("probes": [[3, 0.15, 0]],
        "supports": [{"box": [[0.2, 0, 0], [0.2, 0.3, 0]], "fix": "xyz"}, {"box": [[5.8, -1, 0], [5.8, 1, 0]], "fix": "z"}],
        "loads": [{"box": [[1, 0.05, 0.6], [2, 0.25, 0.7]], "pressure": 1e5}, {"point": [4.5, 0.15, 0.6], "force": [0, 0, -2e4]}])");
    EXPECT_NEAR(result.applied.z(), -4e4, 1e-3);
    verifyRatio("Solid: beam on knife edges, stress against beam theory",
                result.probes[0].stress[0] / (2e4 * 1.3 / 0.018), 0.01);
    EXPECT_THAT(describeAll(result.warnings), AllOf(HasSubstr("a support or load along a line"),
                                                    HasSubstr("(4.5, 0.15, 0.6) is singular: at a point")));
}

TEST(SolidShapes, RolledGirderFollowsBeamTheory) {
    // An IPE 300 has 53.8 cm2 and 8356 cm4.
    ModelWriter model(ModelWriter::Unit::Millimetre, Transform(Eigen::AngleAxisd(2.1, Vector3::UnitZ())));
    const Id beam = model.element("Beam", {model.prism(iSection(0.3, 0.15, 0.0071, 0.0107, 0.015), 0, 6)});
    const Result result = underOwnWeight(model.document(), {beam}, 8000);
    verifyRatio("Solid: IPE 300 with root fillets, deflection against beam theory",
                -result.probes[0].displacement.z() / midSpanDeflection(6, 53.8e-4, 8356e-8, 0.0071 * 0.29), 0.01);
    EXPECT_NEAR(result.probes[0].vonMises / (concreteDensity * gravity * 53.8e-4 * 4.5 * 0.15 / 8356e-8), 1, 0.02);
    EXPECT_THAT(describeAll(result.warnings), HasSubstr("thin wall"));
}

TEST(SolidShapes, ThinSlabBendsAsAPlate) {
    ModelWriter model;
    model.element("Beam", {model.box({0, 0, 0}, {8, 4, 0.05})});
    const Result result = solveSolid(model.document(), 4000, R"("probes": [[8, 2, 0.025], [2, 2, 0.05]],
        "supports": [{"face": [0, 2, 0.025], "fix": "xyz"}, {"face": [4, 0, 0.025], "fix": "y"}, {"face": [4, 4, 0.025], "fix": "y"}],
        "loads": [{"face": [4, 2, 0.05], "pressure": 10}])");
    const double rigidity = concreteModulus * std::pow(0.05, 3) / (12 * 0.96);
    verifyRatio("Solid: slab 160 times as long as thick, deflection against plate theory",
                -result.probes[0].displacement.z() / (10 * std::pow(8, 4) / (8 * rigidity)), 0.01);
    verifyRatio("Solid: the same slab, stress", result.probes[1].stress[0] / (10 * 18 * 6 / 0.0025), 0.02);
}

TEST(SolidShapes, ThickTubeFollowsLame) {
    ModelWriter model;
    const Id tube = model.element("Beam", {model.cylinder({0, 0, 0}, {0.5, 0, 0}, 1)});
    model.cut(tube, model.cylinder({-1, 0, 0}, {3, 0, 0}, 0.5));
    const Result result = solveSolid(model.document(), 6000, looseEnd + R"(, "probes": [[0.25, 0.5, 0], [0.25, 0, 1]],
        "loads": [{"face": [0.25, 0.3, 0.4], "pressure": 3e6}])");
    verifyRatio("Solid: thick tube, hoop stress against Lame", result.probes[0].stress[2] / 5e6, 0.02);
    verifyRatio("Solid: the same tube, widening", result.probes[1].displacement.z() / (2e6 / concreteModulus), 0.01);
    for (const PointResult& particle : result.particles) {
        const Vector3 radial(0, particle.position.y(), particle.position.z());
        if (std::abs(particle.position.x() - 0.25) > 0.2 || radial.norm() < 0.999) continue;
        EXPECT_LT((particle.normal - radial).norm(), 0.005);
    }
}

TEST(SolidShapes, CavityDoublesTheStress) {
    ModelWriter model;
    const Id beam = model.element("Beam", {model.box({0, -0.5, -0.5}, {2, 0.5, 0.5})});
    model.cut(beam, model.sphere({1, 0, 0}, 0.05));
    const Result result = solveSolid(model.document(), 8000, looseEnd + R"(, "probes": [[1, 0.03, 0.04]],
        "loads": [{"face": [2, 0, 0], "pressure": -1e6}])");
    // (27 - 15 nu) / (14 - 10 nu)
    verifyRatio("Solid: spherical cavity, stress against Southwell", result.probes[0].stress[0] / 2e6, 0.03);
}

TEST(SolidShapes, HairlineCrackOpensAsFractureMechanicsSays) {
    ModelWriter model;
    const Id beam = model.element("Beam", {model.box({0, 0, 0}, {3, 0.3, 0.6})});
    model.cut(beam, model.box({1.49999, -1, -1}, {1.50001, 1, 0.18}));
    const Result result = solveSolid(model.document(), 8000, R"("probes": [[1.4999, 0.15, 0], [1.5001, 0.15, 0]],
        "supports": [{"face": [0, 0.1, 0.3], "fix": "xz"}, {"face": [1, 0, 0.3], "fix": "y"}, {"face": [1, 0.3, 0.3], "fix": "y"}],
        "loads": [{"face": [3, 0.1, 0.3], "pressure": -1e6}])");
    const double cosine = std::cos(pi * 0.3 / 2);
    const double opening = 4 * 1e6 * 0.18 * 0.96 / concreteModulus * (1.46 + 3.42 * (1 - cosine)) / (cosine * cosine);
    verifyRatio("Solid: edge crack 0.02 mm wide, opening against Tada",
                (result.probes[1].displacement - result.probes[0].displacement).x() / opening, 0.03);
    EXPECT_THAT(describeAll(result.warnings), HasSubstr("0.18) is singular: at a sharp inner corner or crack tip"));
}

TEST(SolidShapes, CurvedCrackStaysOpen) {
    // It frees a core over all but the first fifth of its length, so that the core carries nothing.
    ModelWriter model;
    const Id beam = model.element("Beam", {model.box({0, -0.3, -0.3}, {1, 0.3, 0.3})});
    model.cut(beam, model.difference(model.cylinder({0.2, 0, 0}, {1, 0, 0}, 0.1503),
                                     model.cylinder({0, 0, 0}, {2, 0, 0}, 0.15)));
    const Result result = solveSolid(model.document(), 5000, looseEnd + R"(, "probes": [[0.8, 0, 0.1], [0.8, 0, 0.25]],
        "loads": [{"face": [1, 0.25, 0.25], "pressure": -1e6}])");
    EXPECT_LT(result.probes[0].vonMises, 1e4);
    EXPECT_NEAR(result.probes[1].vonMises, 1e6, 3e4);
}

TEST(SolidBodies, SlabAndBeamThatTouchActAsOne) {
    ModelWriter model;
    const Id beam = model.element("Beam", {model.box({0, -0.15, 0}, {12, 0.15, 0.6})});
    const Id slab = model.element(
        "Slab", {model.box({0, -0.4, 0.60002}, {7, 0.4, 0.8}), model.box({5, -0.4, 0.60002}, {12, 0.4, 0.8})});
    const Result result = underOwnWeight(model.document(), {beam, slab}, 5000);
    const double centre = (0.18 * 0.3 + 0.16 * 0.7) / 0.34;
    const double inertia =
        0.0054 + 0.18 * std::pow(centre - 0.3, 2) + 0.16 * 0.04 / 12 + 0.16 * std::pow(0.7 - centre, 2);
    EXPECT_NEAR(result.reaction.z() / (concreteDensity * gravity * 0.34 * 12), 1, 1e-3);
    verifyRatio("Solid: slab bonded to a beam, deflection against beam theory",
                -result.probes[0].displacement.z() / midSpanDeflection(12, 0.34, inertia, 0.2), 0.005);
}

TEST(SolidBodies, CoreOfAnotherMaterialSharesTheLoadByItsStiffness) {
    // Once the core fills a hole whose chords differ from its own, and once it only overlaps the beam.
    for (const bool hasHole : {true, false}) {
        ModelWriter model;
        const Id beam = model.element("Beam", {model.box({0, -0.3, -0.3}, {1, 0.3, 0.3})});
        if (hasHole) model.cut(beam, model.cylinder({-1, 0, 0}, {3, 0, 0}, 0.15));
        model.element("Core", {model.cylinder({1, 0, 0}, {-1, 1e-6, 2e-6}, 0.15)});
        const Result result = solveSolid(model.document(), 3000, R"("elements": ["Beam", "Core"],
            "materials": {"Beam": {"E": 3e10, "nu": 0.2}, "Core": {"E": 2e11, "nu": 0.2}}, "probes": [[0.5, 0, 0.15], [0.5, 0, 0.16]],
            "supports": [{"face": [0, 0.2, 0.2], "fix": "x"}, {"face": [1, 0.2, 0.2], "displacement": [1e-4, null, null]},
                         {"face": [0.5, -0.3, 0], "fix": "y"}, {"face": [0.5, 0, -0.3], "fix": "z"}])");
        EXPECT_NEAR(result.probes[0].stress[0], 2e7, 2e4);
        EXPECT_NEAR(result.probes[1].stress[0], 3e6, 3e3);
        EXPECT_NEAR(result.maxVonMises, 2e7, 2e5);
        EXPECT_EQ(describeAll(result.warnings).find("overlaps another") == std::string::npos, hasHole);
    }
}

TEST(SolidBodies, BeamsThatCrossAreBondedWhereTheyTouch) {
    ModelWriter model;
    model.element("Beam", {model.box({0, 0, 0}, {2, 0.3, 0.3})});
    model.element("Cross", {model.box({0.85, -0.5, 0.3}, {1.15, 0.8, 0.5})});
    const Result result =
        solveSolid(model.document(), 2500, R"("elements": ["Beam", "Cross"], "probes": [[1, 0.15, 0.3]],
        "supports": [{"face": [0.3, 0.15, 0], "fix": "xyz"}], "loads": [{"box": [[0, 0, 0.3], [2, 0.3, 0.3]], "pressure": 1000}])");
    EXPECT_NEAR(result.applied.z(), -1000 * 0.3 * 1.7, 1e-6);
}

TEST(SolidPresets, SuggestAPlaneOnlyForWhatIsLikeAPlate) {
    ModelWriter model;
    const Id plain = model.element("Plain", {model.box({0, 0, 0}, {6, 0.3, 0.6})});
    const Id spalled = model.element("Spalled", {model.box({0, 0, 0}, {6, 0.3, 0.6})});
    model.cut(spalled, model.sphere({3, 0, 0}, 0.1));
    const Id slab = model.element("Slab", {model.box({0, 0, 0}, {6, 3, 0.3})});
    const Id column = model.element("Column", {model.cylinder({0, 0, 0}, {0, 0, 8}, 0.4)});
    const auto kindOf = [&](Id element) {
        return ownWeightCase(model.document(), {element}, Preset::Automatic, Idealisation::Suggested).kind;
    };
    EXPECT_EQ(kindOf(plain), Kind::PlaneStress);
    for (const Id element : {spalled, slab, column})
        EXPECT_EQ(kindOf(element), Kind::Solid);
    const Result result = underOwnWeight(model.document(), {column}, 3000);
    verifyRatio("Solid: round column, shortening under its weight",
                -result.probes[0].displacement.z() / (concreteDensity * gravity * 32 / concreteModulus), 0.01);
}

std::string refusalWith(const std::string& keys, const ifc::Document& document = plainBeam()) {
    const std::string held =
        keys.starts_with("\"supports") ? "" : R"("supports": [{"face": [0, 0.15, 0.3], "fix": "xyz"}], )";
    const std::string loaded = keys.starts_with("\"loads") ? "" : R"("loads": [{"gravity": [0, 0, -9.81]}], )";
    return refusalOf([&] { solveSolid(document, 500, held + loaded + keys); });
}

TEST(SolidRefusals, SayWhichWayTheBodyIsFree) {
    EXPECT_THAT(refusalWith(R"("supports": [{"face": [0, 0.15, 0.3], "fix": "xz"}])"),
                AllOf(HasSubstr("slide along y"), Not(HasSubstr("turn"))));
    EXPECT_THAT(refusalWith(R"("supports": [{"box": [[1, 0, 0], [1, 0.3, 0]], "fix": "xyz"}])"),
                HasSubstr("turn about the axis along y through (1, 0.15, 0)"));
    EXPECT_THAT(refusalWith(R"("supports": [{"face": [0, 0.15, 0.3], "fix": "xyz", "hinged": true},
                                            {"face": [6, 0.15, 0.3], "fix": "yz", "hinged": true}])"),
                HasSubstr("turn about the axis along x through (3, 0.15, 0.3)"));
    ModelWriter model;
    model.element("Beam", {model.box({0, 0, 0}, {6, 0.3, 0.6})});
    model.element("Slab", {model.box({1, 0, 0.601}, {5, 0.3, 0.8})});
    EXPECT_THAT(refusalWith(R"("elements": ["Beam", "Slab"])", model.document()),
                AllOf(HasSubstr("part of Slab"), HasSubstr("not bonded")));
}

TEST(SolidRefusals, NameAPlaceThatCannotAct) {
    EXPECT_THAT(refusalWith(R"("loads": [{"box": [[1, 0.1, 0.1], [2, 0.2, 0.2]], "pressure": 1}])"),
                HasSubstr("Load 1 touches nothing"));
    EXPECT_THAT(refusalWith(R"("loads": [{"face": [6000, 150, 300], "pressure": 1}])"),
                HasSubstr("Load 1 touches nothing"));
    EXPECT_THAT(refusalWith(R"("loads": [{"face": [6, 0.15, 0.6], "pressure": 1}])"), HasSubstr("two faces"));
    EXPECT_THAT(refusalWith(R"("loads": [{"box": [[6, 0, 0.6], [6, 0.3, 0.6]], "pressure": 1}])"),
                HasSubstr("no area"));
    EXPECT_THAT(refusalWith(R"("probes": [[3, 0.15, 0.7]])"),
                HasSubstr("Probe 1 at (3, 0.15, 0.7) is outside the body, by 0.1 m"));
    EXPECT_THAT(
        refusalWith(
            R"("supports": [{"face": [0, 0.15, 0.3], "fix": "xyz"}, {"face": [3, 0.15, 0], "displacement": [null, null, 0.01]}])"),
        HasSubstr("contradicts another support"));
}

TEST(SolidWarnings, TellOfAResultThatIsNotWhatItSeems) {
    const Result result = solveSolid(plainBeam(), 1500, R"("materials": {"Beam": {"E": 3e7, "nu": 0.2}},
        "supports": [{"box": [[0, 0, 0], [0.3, 0.3, 0]], "fix": "xyz"}, {"box": [[5.7, 0, 0], [6, 0.3, 0]], "fix": "z"}],
        "loads": [{"face": [3, 0.15, 0.6], "pressure": 1e5}])");
    EXPECT_THAT(describeAll(result.warnings), AllOf(HasSubstr("large deformation"), HasSubstr("Support 2 clamps"),
                                                    HasSubstr("the end of a rigid support")));
}

} // namespace
} // namespace soffit::test
