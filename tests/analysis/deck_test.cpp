// The deck for CalculiX and Abaqus, with each kind of body, support and load. The reference cases have their own test.
#include "core/analysis/deck/deck.h"
#include "core/analysis/presets.h"
#include "tests/analysis/model_writer.h"
#include "tests/analysis/second_opinion.h"

namespace soffit::test {
namespace {

using namespace analysis;

Case beamCase(const char* kind, int count, const std::string& keys) {
    return caseFrom(fmt::format(R"({{"elements": ["Beam"], "kind": "{}", "particles": {{"count": {}}},
        "probes": [[1.5, 0.15, 0.6], [3, 0.15, 0], [4.5, 0.15, 0.1]], {}}})",
                                kind, count, keys));
}

const std::string cantilever =
    R"("supports": [{"face": [0, 0.15, 0.3], "fix": "xyz"}], "loads": [{"gravity": [0, 0, -9.81]}])";

TEST(Deck, KeepsNamesInComments) {
    ModelWriter model;
    const std::string tail = std::string(300, 'x') + "*INCLUDE,INPUT=long";
    model.element(R"(Beam\X\0A*INCLUDE,INPUT=other\X\0D*STEP )" + tail, {model.box({0, 0, 0}, {6, 0.3, 0.6})});
    Case named = beamCase("plane-stress", 200, cantilever);
    named.elements = {"Beam\n*INCLUDE,INPUT=other\r*STEP " + tail};
    named.materials.clear();
    std::istringstream deck(deckOf(model.document(), inConcrete(named)));
    int mentions = 0;
    for (std::string line; std::getline(deck, line);) {
        EXPECT_LT(line.size(), 132);
        EXPECT_THAT(line, Not(HasSubstr("\r")));
        if (line.find("INCLUDE") == std::string::npos) continue;
        EXPECT_TRUE(line.starts_with("** ")) << line;
        ++mentions;
    }
    EXPECT_GT(mentions, 0);
}

TEST(Deck, StandsOnTheKeptParticles) {
    Case kept = beamCase("plane-stress", 300, cantilever);
    Particles particles;
    for (const PointResult& particle : solve(plainBeam(), kept).particles)
        particles.push_back({particle.position, particle.normal, particle.element, particle.role});
    const std::string generated = deckOf(plainBeam(), kept);
    kept.seed = 7;
    EXPECT_NE(deckOf(plainBeam(), kept), generated);
    kept.particles = std::make_shared<Particles>(particles);
    EXPECT_EQ(deckOf(plainBeam(), kept), generated);
}

TEST(Deck, RefusesWhatASolveRefuses) {
    for (const char* kind : {"plane-stress", "solid"}) {
        const Case loose = beamCase(
            kind, 300, R"("supports": [{"face": [0, 0.15, 0.3], "fix": "xy"}], "loads": [{"gravity": [0, 0, -9.81]}])");
        EXPECT_THAT(refusalOf([&] { std::ignore = deckOf(plainBeam(), loose); }), HasSubstr("free to slide along z"));
    }
}

TEST(Deck, HasEverySupportAndLoad) {
    SOFFIT_SKIP_WITHOUT_CALCULIX();
    const std::string loads = R"("loads": [{"gravity": [0, 0, -9.81]}, {"face": [3, 0.15, 0.6], "pressure": 2e4},
        {"box": [[2, 0, 0.6], [2.5, 0.3, 0.6]], "traction": [1e5, 0, -1e5]}, {"face": [6, 0.15, 0.3], "force": [5e4, 0, 0]},
        {"point": [5.2, 0.15, 0.6], "force": [0, 0, -1e4]}], )";
    const std::map<std::string, std::string> supports{
        {"a bed of springs and a hinged spring", R"([{"face": [0, 0.15, 0.3], "spring": [4e9, 1e9, 2e8]},
            {"box": [[5.6, 0, 0], [6, 0.3, 0]], "spring": [0, 1e8, 1e8], "hinged": true}])"},
        {"a clamp and a hinge that settles", R"([{"face": [0, 0.15, 0.3], "displacement": [1e-4, 0, 0]},
            {"face": [6, 0.15, 0.3], "displacement": [null, null, -1e-3], "hinged": true}])"},
        {"supports that overlap", R"([{"face": [0, 0.15, 0.3], "fix": "xyz", "hinged": true},
            {"box": [[0, 0, 0], [0, 0.3, 0.3]], "fix": "xy", "hinged": true}, {"face": [0, 0.15, 0.3], "spring": [0, 0, 1e9]},
            {"face": [6, 0.15, 0.3], "fix": "yz"}, {"face": [6, 0.15, 0.3], "fix": "z", "hinged": true}])"}};
    for (const auto& [name, list] : supports) {
        const std::string keys = fmt::format(R"({}"supports": {})", loads, list);
        verifyByCalculix("Plane stress: every load, " + name, plainBeam(), beamCase("plane-stress", 1000, keys),
                         {0.005, 0.015});
        verifyByCalculix("Solid: every load, " + name, plainBeam(), beamCase("solid", 1500, keys), {0.01, 0.04});
    }
}

TEST(Deck, HasKnifeEdges) {
    SOFFIT_SKIP_WITHOUT_CALCULIX();
    verifyByCalculix("Solid: knife edges and a line load", plainBeam(), beamCase("solid", 1500, R"("supports": [
        {"box": [[0.2, 0, 0], [0.2, 0.3, 0]], "fix": "xyz"}, {"box": [[5.8, 0, 0], [5.8, 0.3, 0]], "fix": "z"}],
        "loads": [{"box": [[2.3, 0, 0.6], [2.3, 0.3, 0.6]], "force": [0, 0, -1e4]}])"),
                     {0.01, 0.04});
}

TEST(Deck, HasThinnerRegionsAndBodiesBehindEachOther) {
    SOFFIT_SKIP_WITHOUT_CALCULIX();
    ModelWriter model;
    const Id beam = model.element("Beam", {model.box({0, 0, 0}, {6, 0.3, 0.6})});
    model.cut(beam, model.box({1, -1, 0.4}, {2, 0.1, 1}));
    model.cut(beam, model.sphere({3, -0.3, 0}, 0.4));
    model.element("Plate", {model.box({0, 0.3, 0}, {2.2, 0.32, 0.2})});
    for (const std::string kind : {"plane-stress", "plane-strain"}) {
        Case stacked = beamCase(kind.c_str(), 2500, cantilever);
        stacked.plane = {{0, 0.15, 0}, Vector3::UnitY()};
        if (kind == "plane-stress") {
            stacked.elements.emplace_back("Plate");
            stacked.materials["Plate"] = stacked.materials["Beam"];
            stacked.materials["Plate"].youngsModulus = 210e9;
        }
        verifyByCalculix(kind == "plane-stress" ? "Plane stress: a step, a round pit and a steel plate"
                                                : "Plane strain: a step and a round pit",
                         model.document(), stacked, {0.005, 0.015});
    }
}

TEST(Deck, FollowsAModelThatIsTurnedAndFarAway) {
    SOFFIT_SKIP_WITHOUT_CALCULIX();
    const Transform placement = Eigen::Translation3d(6e5, 5.4e6, 300) * Eigen::AngleAxisd(2.1, Vector3::UnitZ());
    ModelWriter model(ModelWriter::Unit::Millimetre, placement);
    const Id beam = model.element("Beam", {model.prism({{0, 0}, {0.3, 0}, {0.3, 0.6}, {0, 0.6}}, 0, 6)});
    Case own = inConcrete(ownWeightCase(model.document(), {beam}));
    own.particleCount = 1000;
    verifyByCalculix("Plane stress: turned, 5,400 km away", model.document(), own, {0.005, 0.015});
    own = inConcrete(ownWeightCase(model.document(), {beam}, Preset::Automatic, Idealisation::Solid));
    own.particleCount = 1200;
    verifyByCalculix("Solid: turned, 5,400 km away", model.document(), own, {0.01, 0.04});
}

TEST(Deck, HoldsAxesThatAreObliqueToItsOwn) {
    SOFFIT_SKIP_WITHOUT_CALCULIX();
    const Transform tilt(Eigen::AngleAxisd(0.4, Vector3::UnitZ()) * Eigen::AngleAxisd(0.5, Vector3::UnitX()));
    ModelWriter model(ModelWriter::Unit::Metre, tilt);
    model.element("Beam", {model.box({0, 0, 0}, {6, 0.3, 0.6})});
    Case oblique = beamCase("plane-stress", 1000, cantilever);
    oblique.gravity = tilt * oblique.gravity;
    oblique.supports = {{FacePlace{tilt * Vector3(0, 0.15, 0.3)}, {0.0, 0.0, 0.0}},
                        {FacePlace{tilt * Vector3(6, 0.15, 0.3)}, {1e-5, std::nullopt, std::nullopt}, {0, 1e8, 0}}};
    for (Vector3& probe : oblique.probes)
        probe = tilt * probe;
    verifyByCalculix("Plane stress: oblique roller and springs", model.document(), oblique, {0.005, 0.015});
}

TEST(Deck, HasThinWallsCurvesAndSeveralMaterials) {
    SOFFIT_SKIP_WITHOUT_CALCULIX();
    ModelWriter model;
    const Id tube = model.element("Beam", {model.cylinder({0, 0, 0}, {2, 0, 0}, 0.3)});
    model.cut(tube, model.cylinder({-1, 0, 0}, {4, 0, 0}, 0.28));
    model.element("Plug", {model.box({2, -0.4, -0.4}, {2.2, 0.4, 0.4})});
    verifyByCalculix("Solid: steel tube under pressure with a concrete block", model.document(),
                     caseFrom(R"({"elements": ["Beam", "Plug"], "kind": "solid", "particles": {"count": 2000},
        "materials": {"Beam": {"E": 2.1e11, "nu": 0.3, "density": 7850}, "Plug": {"E": 3e10, "nu": 0.2, "density": 2500}},
        "supports": [{"face": [0, 0.29, 0], "fix": "xyz"}], "probes": [[1, 0, 0.29], [0.8, 0.29, 0], [2.2, 0, 0]],
        "loads": [{"gravity": [0, 0, -9.81]}, {"face": [1, 0, 0.28], "pressure": 1e5}]})"),
                     {0.01, 0.04});
}

} // namespace
} // namespace soffit::test
