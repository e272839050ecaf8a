// Compares with converged finite element solutions, and prints the figures of the manual's verification table.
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

class Reference : public ::testing::TestWithParam<std::string> {};

TEST_P(Reference, IsMet) {
    const auto expected = readJsonFile(testFile("analysis/data/" + GetParam() + ".expected.json"));
    const analysis::Case analysisCase = analysis::readCase(testFile("analysis/data/" + GetParam() + ".case.json"));
    const analysis::Result result = analysis::solve(
        ifc::Document::open(testFile("analysis/data/" + expected["model"].get<std::string>())), analysisCase);
    const double displacement = errorOf(result, &PointResult::displacement, expected["probes"], "displacement");
    const double stress = errorOf(result, &PointResult::stress, expected["probes"], "stress");
    fmt::print("| `{}` | {} | {:.3f}% | {:.3f}% | {:.2f}% |\n", GetParam(), result.particles.size(), 100 * displacement,
               100 * stress, 100 * result.errorEstimate);
    EXPECT_LT(displacement, expected["tolerance"]["displacement"].get<double>());
    EXPECT_LT(stress, expected["tolerance"]["stress"].get<double>());
    EXPECT_LT((result.applied + result.reaction).norm(), 1e-6 * result.applied.norm());
    EXPECT_NEAR(result.particles.size(), analysisCase.particleCount, 0.06 * analysisCase.particleCount);
}

INSTANTIATE_TEST_SUITE_P(Plane, Reference,
                         ::testing::Values("cantilever-own-weight", "corroded-web", "cracked-beam", "diaphragm",
                                           "inclusion", "nafems-le1", "notched-beam", "notched-beam-intact",
                                           "thick-tube"));

} // namespace
} // namespace soffit::test
