#include "tests/analysis/second_opinion.h"

#include "core/analysis/deck/deck.h"
#include "core/analysis/solve.h"
#include "core/base/files.h"

namespace soffit::test {
namespace {

using analysis::PointResult;

template <typename Values>
double differenceOf(const std::vector<PointResult>& found, const std::vector<PointResult>& reference,
                    Values PointResult::*member) {
    double miss = 0;
    double largest = 0;
    for (std::size_t i = 0; i < reference.size(); ++i) {
        if (!(found.at(i).*member).allFinite()) return HUGE_VAL;
        miss = std::max(miss, (found[i].*member - reference[i].*member).cwiseAbs().maxCoeff());
        largest = std::max(largest, (reference[i].*member).cwiseAbs().maxCoeff());
    }
    return miss / largest;
}

/// From the deck's comment on its frame, as a user would read it.
Vector3 vectorIn(const std::string& deck, char name) {
    std::istringstream line(deck.substr(deck.find(fmt::format("** {} = ", name)) + 7, 100));
    Vector3 vector;
    char comma = 0;
    line >> vector.x() >> comma >> vector.y() >> comma >> vector.z();
    return vector;
}

} // namespace

Differences differencesOf(const std::vector<PointResult>& found, const std::vector<PointResult>& reference) {
    return {differenceOf(found, reference, &PointResult::displacement),
            differenceOf(found, reference, &PointResult::stress)};
}

std::vector<PointResult> probesByCalculix(const ifc::Document& document, const analysis::Case& analysisCase) {
    const ScratchFolder folder;
    const std::string deck = analysis::deckOf(document, analysisCase);
    EXPECT_EQ(deck.find("flat cells"), std::string::npos);
    folder.write("case.inp", deck);
    EXPECT_EQ(std::system(fmt::format("cd '{}' && ccx case >log 2>&1", toUtf8(folder.path())).c_str()), 0);
    EXPECT_THAT(contentsOf(folder.path() / "log"),
                AllOf(HasSubstr("Job finished"), Not(HasSubstr("*ERROR")), Not(HasSubstr("*WARNING"))));
    const CalculixOutput output(folder.path() / "case.frd");
    Eigen::Matrix3d axes;
    axes << vectorIn(deck, 'X'), vectorIn(deck, 'Y'), vectorIn(deck, 'Z');
    std::vector<PointResult> probes;
    for (const Vector3& probe : analysisCase.probes) {
        const PointResult found = output.at(axes.transpose() * (probe - vectorIn(deck, 'O')));
        const analysis::Stress& s = found.stress;
        Eigen::Matrix3d tensor;
        tensor << s[0], s[3], s[5], s[3], s[1], s[4], s[5], s[4], s[2];
        tensor = axes * tensor * axes.transpose();
        probes.push_back({probe, axes * found.displacement});
        probes.back().stress << tensor.diagonal(), tensor(0, 1), tensor(1, 2), tensor(0, 2);
    }
    return probes;
}

void verifyByCalculix(const std::string& check, const ifc::Document& document, const analysis::Case& analysisCase,
                      const Differences& allowed) {
    const Differences found =
        differencesOf(analysis::solve(document, analysisCase).probes, probesByCalculix(document, analysisCase));
    fmt::print("calculix| {} | {:.3f}% ({:g}%) | {:.3f}% ({:g}%) |\n", check, 100 * found.displacement,
               100 * allowed.displacement, 100 * found.stress, 100 * allowed.stress);
    EXPECT_LT(found.displacement, allowed.displacement) << check;
    EXPECT_LT(found.stress, allowed.stress) << check;
}

} // namespace soffit::test
