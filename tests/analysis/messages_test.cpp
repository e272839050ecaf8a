#include "core/analysis/materials.h"
#include "tests/analysis/model_writer.h"

#include <nlohmann/json.hpp>

namespace soffit::test {
namespace {

/// A sound cantilever on plainBeam(), with these keys replaced.
analysis::Case cantileverWith(const std::string& keys) {
    nlohmann::json json =
        nlohmann::json::parse(R"({"elements": ["Beam"], "kind": "plane-stress", "particles": {"count": 800},
        "supports": [{"face": [0, 0.15, 0.3], "fix": "xz"}], "loads": [{"gravity": [0, 0, -9.81]}]})");
    json.update(nlohmann::json::parse("{" + keys + "}"));
    return caseFrom(json.dump());
}

std::string refusalWith(const std::string& keys, const ifc::Document& document = plainBeam()) {
    return refusalOf([&] { (void)analysis::solve(document, cantileverWith(keys)); });
}

std::string warningsWith(const std::string& keys, const ifc::Document& document = plainBeam()) {
    return describeAll(analysis::solve(document, cantileverWith(keys)).warnings);
}

TEST(Refusals, NameTheKeyOrValueOfAFaultyFile) {
    EXPECT_EQ(refusalWith(""), "not refused");
    EXPECT_THAT(refusalWith(R"("suports": [])"),
                AllOf(HasSubstr("\"suports\" in the case is unknown"), HasSubstr("test.case.json")));
    EXPECT_THAT(refusalWith(R"("loads": [{"face": [6, 0, 0.3], "trcation": [0, 0, 1]}])"),
                HasSubstr("\"trcation\" in loads[1]"));
    EXPECT_THAT(refusalWith(R"("probes": [[1, 2]])"), HasSubstr("[1,2] is not a possible value for probes[1]"));
    EXPECT_THAT(refusalWith(R"("kind": "shell")"), HasSubstr("plane-stress, plane-strain, solid"));
    EXPECT_THAT(refusalWith(R"("kind": null)"), HasSubstr("\"kind\" is missing"));
    EXPECT_THAT(refusalWith(R"("particles": {"count": 10.5})"), HasSubstr("whole number"));
    EXPECT_THAT(refusalWith(R"("supports": [{"fix": "xz"}])"), HasSubstr("face, box, point"));
    EXPECT_THAT(refusalWith(R"("supports": [{"face": [0, 0, 0.3]}])"), HasSubstr("Nothing is held by supports[1]"));
    EXPECT_THAT(refusalWith(R"("supports": [{"face": [0, 0, 0.3], "fix": "all"}])"), HasSubstr("supports[1].fix"));
    EXPECT_THAT(refusalWith(R"("plane": {"origin": [0, 0, 0], "normal": [0, 0, 0]})"), HasSubstr("plane.normal"));
}

TEST(Refusals, SayWhatIsBeyondTheLimits) {
    EXPECT_THAT(refusalWith(R"("kind": "solid", "method": "point")"), HasSubstr("only plane cases"));
    EXPECT_THAT(refusalWith(R"("kind": "solid", "particles": {"count": 150001})"), HasSubstr("100 to 150000"));
    EXPECT_THAT(refusalWith(R"("supports": [{"face": [0, 0, 0.3], "twist": [1, 0, 0]}])"), HasSubstr("only a solid"));
    EXPECT_THAT(refusalWith(R"("particles": {"count": 500001})"), HasSubstr("100 to 500000"));
}

TEST(Refusals, SayWhichWayTheBodyIsFree) {
    EXPECT_THAT(refusalWith(R"("supports": [])"), HasSubstr("no supports"));
    EXPECT_THAT(refusalWith(R"("supports": [{"face": [0, 0, 0.3], "fix": "y"}])"),
                HasSubstr("no support within the plane"));
    EXPECT_THAT(refusalWith(R"("supports": [{"face": [3, 0, 0], "fix": "z"}])"),
                AllOf(HasSubstr("slide along x"), Not(HasSubstr("turn"))));
    EXPECT_THAT(refusalWith(R"("supports": [{"point": [1, 0.15, 0], "fix": "xz"}])"),
                HasSubstr("turn about (1, 0.15, 0)"));
    EXPECT_THAT(refusalWith(R"("supports": [{"face": [0, 0, 0.3], "fix": "xz", "hinged": true}])"),
                HasSubstr("turn about (0, 0.15, 0.3)"));
}

TEST(Refusals, NameAPartThatIsNotBonded) {
    ModelWriter model;
    model.element("Beam", {model.box({0, 0, 0}, {6, 0.3, 0.6})});
    model.element("Slab", {model.box({1, 0, 0.601}, {5, 0.3, 0.8})});
    EXPECT_THAT(refusalWith(R"("elements": ["Beam", "Slab"])", model.document()),
                AllOf(HasSubstr("part of Slab"), HasSubstr("not bonded")));
}

TEST(Refusals, NameAPlaceThatMissesTheBody) {
    EXPECT_THAT(refusalWith(R"("supports": [{"box": [[7, 0, 0], [8, 1, 1]], "fix": "xz"}])"),
                HasSubstr("Support 1 touches nothing"));
    EXPECT_THAT(refusalWith(R"("loads": [{"box": [[1, 2, 0], [2, 3, 1]], "pressure": 1}])"),
                HasSubstr("Load 1 touches nothing"));
    EXPECT_THAT(refusalWith(R"("loads": [{"face": [6000, 150, 300], "pressure": 1}])"),
                HasSubstr("Load 1 touches nothing"));
    EXPECT_THAT(refusalWith(R"("loads": [{"face": [6, 0.15, 0.6], "pressure": 1}])"), HasSubstr("two faces"));
    EXPECT_THAT(refusalWith(R"("loads": [{"point": [6, 0.15, 0.6], "pressure": 1}])"), HasSubstr("no area"));
    EXPECT_THAT(refusalWith(R"("probes": [[1, 0.15, 0.3], [3, 0.15, 0.7]])"),
                HasSubstr("Probe 2 at (3, 0.15, 0.7) is outside the body, by 0.1 m"));
    EXPECT_THAT(refusalWith(R"("probes": [[3, 0.5, 0.3]])"), HasSubstr("outside the body, by 0.2 m"));
    EXPECT_THAT(refusalWith(R"("plane": {"origin": [0, 2, 0], "normal": [0, 1, 0]})"), HasSubstr("plane misses Beam"));
}

TEST(Refusals, NameLoadsAndSupportsThatCannotAct) {
    EXPECT_THAT(refusalWith(R"("loads": [])"), HasSubstr("no loads"));
    EXPECT_THAT(refusalWith(R"("loads": [{"gravity": [0, -9.81, 0]}])"), HasSubstr("Gravity acts across the plane"));
    EXPECT_THAT(
        refusalWith(
            R"("supports": [{"face": [0, 0, 0.3], "fix": "xz"}, {"face": [3, 0, 0], "displacement": [null, null, 0.01]}])"),
        HasSubstr("Support 2 prescribes a displacement at (0, 0.15, 0)"));
}

TEST(Refusals, NameAFaultyElementOrMaterial) {
    EXPECT_THAT(refusalWith(R"("elements": ["Girder"])"), HasSubstr("Girder"));
    EXPECT_THAT(refusalWith(R"("elements": ["Beam", "Beam"])"), HasSubstr("named twice"));
    EXPECT_THAT(refusalWith(R"("materials": {"Beam": {"E": 3e10}})"),
                AllOf(HasSubstr("nu of Beam is missing"), HasSubstr("density of Beam is missing")));
    EXPECT_THAT(refusalWith(R"("materials": {"Beam": {"E": -1, "nu": 0.5, "density": 2500}})"),
                AllOf(HasSubstr("E = -1"), HasSubstr("nu = 0.5")));
    ModelWriter model;
    model.element("Beam", {model.openSurface()});
    EXPECT_THAT(refusalWith("", model.document()), HasSubstr("Beam is not closed"));
}

TEST(Materials, ListWhatIsLacking) {
    const auto lacking = lackingMaterials(plainBeam(), cantileverWith(R"("materials": {"Beam": {"nu": 0.2}})"));
    ASSERT_EQ(lacking.size(), 1);
    EXPECT_EQ(lacking[0].key, "Beam");
    ASSERT_EQ(lacking[0].lacking.size(), 2);
    EXPECT_STREQ(lacking[0].lacking[1].key, "density");
    EXPECT_THAT(
        lackingMaterials(plainBeam(), cantileverWith(R"("loads": [], "materials": {"Beam": {"E": 1, "nu": 0}})")),
        IsEmpty());
}

TEST(Warnings, PlaceSingularPeaks) {
    EXPECT_THAT(warningsWith(R"("loads": [{"point": [0.5, 0.15, 0.6], "force": [0, 0, -1e4]}])"),
                HasSubstr("at (0.5, 0.15, 0.6) is singular: at a point support or point load"));
    ModelWriter model;
    const Id beam = model.element("Beam", {model.box({0, 0, 0}, {6, 0.3, 0.6})});
    model.cut(beam, model.plate({{1.999, 0.7}, {2, 0.4}, {2.001, 0.7}}, -1, 1));
    EXPECT_THAT(warningsWith("", model.document()),
                HasSubstr("at (2, 0.15, 0.4) is singular: at a sharp inner corner or crack tip"));
}

TEST(Warnings, TellOfAResultThatIsNotWhatItSeems) {
    EXPECT_THAT(warningsWith(R"("materials": {"Beam": {"E": 30000, "nu": 0.2, "density": 2.5}})"),
                AllOf(HasSubstr("E = 30000 Pa"), HasSubstr("density of 2.5"), HasSubstr("large deformation")));
    EXPECT_THAT(
        warningsWith(
            R"("supports": [{"box": [[0, 0, 0], [0.3, 0.3, 0]], "fix": "xz"}, {"box": [[5.7, 0, 0], [6, 0.3, 0]], "fix": "z"}])"),
        HasSubstr("Support 2 clamps the body"));
    EXPECT_THAT(warningsWith(R"("loads": [{"box": [[1, 0, 0.6], [2, 0.1, 0.6]], "pressure": 1}])"),
                HasSubstr("Load 1 acts on 0.3 m2"));
    EXPECT_THAT(warningsWith(R"("loads": [{"gravity": [0, 3, -4]}])"), HasSubstr("60% across the plane"));
    ModelWriter thin;
    thin.element("Beam", {thin.box({0, 0, 0.28}, {6, 0.3, 0.32})});
    EXPECT_THAT(warningsWith("", thin.document()), HasSubstr("thin wall"));
}

TEST(Warnings, TellOfAPlaneThatIsAskewToTheBody) {
    EXPECT_THAT(warningsWith(R"("plane": {"origin": [3, 0.15, 0], "normal": [0.05, 1, 0]})"),
                HasSubstr("across the plane along its length"));
}

TEST(Warnings, TellOfARollerThatClampsALeaningEnd) {
    ModelWriter model;
    model.element("Beam", {model.plate({{0, 0}, {12, 0}, {11.9, 0.6}, {0, 0.6}}, 0, 0.3)});
    EXPECT_THAT(
        warningsWith(
            R"("supports": [{"face": [0, 0, 0.3], "fix": "xz", "hinged": true}, {"face": [11.95, 0, 0.3], "fix": "z"}])",
            model.document()),
        HasSubstr("Support 2 clamps the body"));
}

TEST(Warnings, TellThatTheDefaultPlaneIsACrossSection) {
    ModelWriter model;
    model.element("Beam", {model.prism({{0, 0}, {0.3, 0}, {0.3, 0.6}, {0, 0.6}}, 0, 6)});
    EXPECT_THAT(warningsWith(R"("supports": [{"face": [3, 0.15, 0], "fix": "yz"}])", model.document()),
                HasSubstr("6 m thick but only 0.6 m wide"));
}

TEST(Cancel, StopsTheSolve) {
    const Progress progress;
    progress.cancel();
    EXPECT_THROW((void)analysis::solve(plainBeam(), cantileverWith(""), progress), Cancelled);
}

} // namespace
} // namespace soffit::test
