// Compares with converged finite element solutions.
#include "core/base/json_file.h"
#include "tests/analysis/model_writer.h"

#include <nlohmann/json.hpp>

namespace soffit::test {
namespace {

using analysis::PointResult;

/// The largest difference at the probes, as a share of the largest reference value.
template <typename Values>
double errorOf(const analysis::Result& result, Values PointResult::*member, const nlohmann::ordered_json& probes,
               const char* key) {
    double miss = 0;
    double largest = 0;
    for (std::size_t i = 0; i < probes.size(); ++i) {
        const Values expected(probes[i][key].get<std::vector<double>>().data());
        miss = std::max(miss, (result.probes.at(i).*member - expected).cwiseAbs().maxCoeff());
        largest = std::max(largest, expected.cwiseAbs().maxCoeff());
    }
    return miss / largest;
}

struct Tolerances {
    double displacement = 0;
    double stress = 0;
};

/// Returns the last result. With SOFFIT_SEEDS set, it tries that many seeds and reports the worst.
analysis::Result check(const std::string& name, analysis::Method method, std::optional<Tolerances> tolerances = {}) {
    const auto expected = readJsonFile(testFile("analysis/data/" + name + ".expected.json"));
    const auto document = ifc::Document::open(testFile("analysis/data/" + expected["model"].get<std::string>()));
    EXPECT_THAT(describeAll(document.problems()), IsEmpty());
    analysis::Case analysisCase = analysis::readCase(testFile("analysis/data/" + name + ".case.json"));
    analysisCase.method = method;
    const char* seeds = std::getenv("SOFFIT_SEEDS");
    analysis::Result result;
    Tolerances worst;
    for (analysisCase.seed = seeds != nullptr ? std::stoul(seeds) : 1; analysisCase.seed > 0; --analysisCase.seed) {
        result = analysis::solve(document, analysisCase);
        worst.displacement = std::max(worst.displacement,
                                      errorOf(result, &PointResult::displacement, expected["probes"], "displacement"));
        worst.stress = std::max(worst.stress, errorOf(result, &PointResult::stress, expected["probes"], "stress"));
        EXPECT_NEAR(result.particles.size(), analysisCase.particleCount, 0.06 * analysisCase.particleCount);
    }
    const Tolerances allowed = tolerances.value_or(
        Tolerances{expected["tolerance"]["displacement"].get<double>(), expected["tolerance"]["stress"].get<double>()});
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

INSTANTIATE_TEST_SUITE_P(Plane, Reference,
                         ::testing::Values("cantilever-own-weight", "corroded-web", "cracked-beam", "diaphragm",
                                           "inclusion", "inclusion-extended", "nafems-le1", "notched-beam",
                                           "notched-beam-intact", "thick-tube"));
INSTANTIATE_TEST_SUITE_P(Solid, Reference, ::testing::Values("spalled-beam", "spalled-beam-intact"));

TEST(PointMethod, MeetsTheReferencesOfSmoothBodies) {
    check("cantilever-own-weight", analysis::Method::Point, Tolerances{0.001, 0.001});
    check("nafems-le1", analysis::Method::Point, Tolerances{0.0015, 0.004});
    check("inclusion", analysis::Method::Point, Tolerances{0.01, 0.007});
    EXPECT_THAT(describeAll(check("thick-tube", analysis::Method::Point, Tolerances{0.001, 0.001}).warnings),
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
