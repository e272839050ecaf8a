// Compares with converged finite element solutions.
#include "core/base/json_file.h"
#include "tests/analysis/model_writer.h"
#include "tests/analysis/second_opinion.h"

#include <nlohmann/json.hpp>

namespace soffit::test {
namespace {

using analysis::PointResult;

struct Example {
    explicit Example(const std::string& name)
        : expected(readJsonFile(testFile("analysis/data/" + name + ".expected.json"))),
          document(ifc::Document::open(testFile("analysis/data/" + expected["model"].get<std::string>()))),
          analysisCase(analysis::readCase(testFile("analysis/data/" + name + ".case.json"))),
          tolerances{expected["tolerance"]["displacement"].get<double>(),
                     expected["tolerance"]["stress"].get<double>()} {
        EXPECT_THAT(describeAll(document.problems()), IsEmpty());
        for (const auto& probe : expected["probes"])
            probes.push_back({.displacement = Vector3(probe["displacement"].get<std::vector<double>>().data()),
                              .stress = analysis::Stress(probe["stress"].get<std::vector<double>>().data())});
    }

    nlohmann::ordered_json expected;
    ifc::Document document;
    analysis::Case analysisCase;
    Differences tolerances;
    std::vector<PointResult> probes;
};

/// Returns the last result. With SOFFIT_SEEDS set, it tries that many seeds and reports the worst.
analysis::Result check(const std::string& name, analysis::Method method, std::optional<Differences> tolerances = {}) {
    Example example(name);
    analysis::Case& analysisCase = example.analysisCase;
    analysisCase.method = method;
    const char* seeds = std::getenv("SOFFIT_SEEDS");
    analysis::Result result;
    Differences worst;
    for (analysisCase.seed = seeds != nullptr ? std::stoul(seeds) : 1; analysisCase.seed > 0; --analysisCase.seed) {
        result = analysis::solve(example.document, analysisCase);
        const Differences found = differencesOf(result.probes, example.probes);
        worst = {std::max(worst.displacement, found.displacement), std::max(worst.stress, found.stress)};
        EXPECT_NEAR(result.particles.size(), analysisCase.particleCount, 0.06 * analysisCase.particleCount);
    }
    const Differences allowed = tolerances.value_or(example.tolerances);
    fmt::print("reference| `{}` | `{}` | {} | {:.3f}% ({:g}%) | {:.3f}% ({:g}%) | {:.2f}% |\n", name,
               method == analysis::Method::Point ? "point" : "subdomain", result.particles.size(),
               100 * worst.displacement, 100 * allowed.displacement, 100 * worst.stress, 100 * allowed.stress,
               100 * result.errorEstimate);
    EXPECT_LT(worst.displacement, allowed.displacement);
    EXPECT_LT(worst.stress, allowed.stress);
    return result;
}

class Reference : public ::testing::TestWithParam<std::string> {};

TEST_P(Reference, IsMet) {
    const analysis::Result result = check(GetParam(), analysis::Method::Subdomain);
    EXPECT_LT((result.applied + result.reaction).norm(), 1e-6 * result.applied.norm());
}

TEST_P(Reference, IsMetByCalculixOnItsDeck) {
    SOFFIT_SKIP_WITHOUT_CALCULIX();
    Example example(GetParam());
    // CalculiX takes minutes for a solid's own count.
    if (example.analysisCase.kind == analysis::Kind::Solid) example.analysisCase.particleCount = 3000;
    verifyByCalculix("`" + GetParam() + "`", example.document, example.analysisCase, example.tolerances);
}

INSTANTIATE_TEST_SUITE_P(Plane, Reference,
                         ::testing::Values("cantilever-own-weight", "corroded-web", "cracked-beam", "diaphragm",
                                           "inclusion", "inclusion-extended", "nafems-le1", "notched-beam",
                                           "notched-beam-intact", "thick-tube"));
INSTANTIATE_TEST_SUITE_P(Solid, Reference, ::testing::Values("spalled-beam", "spalled-beam-intact"));

TEST(PointMethod, MeetsTheReferencesOfSmoothBodies) {
    check("cantilever-own-weight", analysis::Method::Point, Differences{0.001, 0.001});
    check("nafems-le1", analysis::Method::Point, Differences{0.0015, 0.004});
    check("inclusion", analysis::Method::Point, Differences{0.01, 0.007});
    EXPECT_THAT(describeAll(check("thick-tube", analysis::Method::Point, Differences{0.001, 0.001}).warnings),
                IsEmpty());
}

TEST(PointMethod, WarnsOfTheLoadThatItLosesAtANotch) {
    analysis::Case notched = analysis::readCase(testFile("analysis/data/notched-beam.case.json"));
    notched.method = analysis::Method::Point;
    notched.particleCount = 3000;
    EXPECT_THAT(
        describeAll(analysis::solve(ifc::Document::open(testFile("analysis/data/notched-beam.ifc")), notched).warnings),
        AllOf(HasSubstr("the reactions miss the loads by"), HasSubstr("loses load at sharp inner corners")));
}

} // namespace
} // namespace soffit::test
