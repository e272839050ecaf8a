// Error against time on the spalled beam: soffit-cli from the IFC file, against Gmsh and CalculiX from a ready shape.
// Usage: calculix_bench [PLOT.svg]
#include "bench/calculix.h"
#include "core/base/files.h"
#include "core/base/json_file.h"
#include "tests/analysis/calculix_output.h"

#include <nlohmann/json.hpp>

#include <random>

namespace soffit::bench {
namespace {

using Json = nlohmann::ordered_json;
using Probes = std::vector<analysis::PointResult>;
const std::filesystem::path cases = SOFFIT_CASES;

struct Trial {
    std::size_t size = 0;
    double seconds = 0;
    /// As shares of the largest reference value.
    double displacement = 0;
    double stress = 0;

    /// The case allows 1% and 4%.
    [[nodiscard]] double shareOfTolerance() const { return std::max(displacement / 0.01, stress / 0.04); }
};

Probes probesIn(const std::filesystem::path& file) {
    Probes probes;
    const Json summary = readJsonFile(file);
    for (const Json& probe : summary["probes"])
        probes.push_back({.displacement = Vector3(probe["displacement"].get<std::vector<double>>().data()),
                          .stress = analysis::Stress(probe["stress"].get<std::vector<double>>().data())});
    return probes;
}

template <typename Values>
double errorOf(const Probes& found, Values analysis::PointResult::*member) {
    static const Probes expected = probesIn(cases / "spalled-beam.expected.json");
    double miss = 0;
    double largest = 0;
    for (std::size_t i = 0; i < expected.size(); ++i) {
        miss = std::max(miss, (found.at(i).*member - expected[i].*member).cwiseAbs().maxCoeff());
        largest = std::max(largest, (expected[i].*member).cwiseAbs().maxCoeff());
    }
    return miss / largest;
}

/// The worst errors and the median time of several runs.
Trial summed(const char* program, const std::vector<ElementRun>& runs) {
    Trial trial{runs.front().nodes};
    std::vector<double> times;
    for (const ElementRun& run : runs) {
        times.push_back(run.seconds);
        trial.displacement = std::max(trial.displacement, errorOf(run.probes, &analysis::PointResult::displacement));
        trial.stress = std::max(trial.stress, errorOf(run.probes, &analysis::PointResult::stress));
    }
    std::ranges::sort(times);
    trial.seconds = times[times.size() / 2];
    fmt::print("| {} | {} | {:.3f} | {:.2f}% | {:.2f}% |\n", program, trial.size, trial.seconds,
               100 * trial.displacement, 100 * trial.stress);
    return trial;
}

Trial trySoffit(int count, const std::filesystem::path& folder) {
    std::vector<ElementRun> runs;
    for (int seed = 1; seed <= 5; ++seed) {
        const double seconds =
            timed(fmt::format(R"("{}" solve "{}" "{}" --particles {} --seed {} >"{}" 2>"{}")", SOFFIT_CLI,
                              toUtf8(cases / "spalled-beam.ifc"), toUtf8(cases / "spalled-beam.case.json"), count, seed,
                              toUtf8(folder / "summary.json"), toUtf8(folder / "warnings.txt")));
        runs.push_back({static_cast<std::size_t>(count), seconds, probesIn(folder / "summary.json")});
    }
    return summed("Soffit", runs);
}

Trial tryCalculix(double size, int perCircle, const std::filesystem::path& folder) {
    const std::vector<Vector3> probes = analysis::readCase(cases / "spalled-beam.case.json").probes;
    std::vector<ElementRun> runs(3);
    std::ranges::generate(runs, [&] { return solveSpalledBeam(size, perCircle, probes, folder); });
    return summed("Gmsh + CalculiX", runs);
}

/// Both axes are logarithmic.
std::string plotOf(const std::vector<Trial>& soffit, const std::vector<Trial>& calculix) {
    const auto x = [](double seconds) { return 70 + 250 * std::log10(seconds / 0.1); };
    const auto y = [](double share) { return 132 - 138 * std::log10(share); };
    std::string svg = R"(<svg xmlns="http://www.w3.org/2000/svg" width="600" height="360" font-family="sans-serif" )"
                      R"(font-size="13" text-anchor="middle"><rect width="600" height="360" fill="white"/>)";
    const auto add = [&](double left, double top, std::string_view words, std::string_view colour = "black") {
        svg += fmt::format("\n<text x='{:.0f}' y='{:.0f}' fill='{}'>{}</text>", left, top, colour, words);
    };
    for (const double seconds : {0.1, 0.2, 0.5, 1.0, 2.0, 5.0, 10.0}) {
        svg += fmt::format("\n<path d='M{:.0f} 32V312' stroke='#ddd'/>", x(seconds));
        add(x(seconds), 328, fmt::format("{} s", seconds));
    }
    for (const double share : {0.05, 0.1, 0.2, 0.5, 1.0, 2.0, 5.0}) {
        svg += fmt::format("\n<path d='M70 {:.0f}H570' stroke='{}'/>", y(share), share == 1 ? "black" : "#ddd");
        add(45, y(share) + 4, fmt::format("{}", share));
    }
    add(320, 18, "Spalled beam: error as a share of the tolerance, against time");
    const auto draw = [&](const std::vector<Trial>& trials, const char* name, const char* colour, double left) {
        for (const Trial& trial : trials)
            svg += fmt::format("\n<circle cx='{:.0f}' cy='{:.0f}' r='4' fill='{}'/>", x(trial.seconds),
                               y(trial.shareOfTolerance()), colour);
        add(left, 350, name, colour);
    };
    draw(soffit, "Soffit, worst of five seeds", "#0072B2", 210);
    draw(calculix, "Gmsh + CalculiX", "#D55E00", 430);
    return svg + "\n</svg>\n";
}

double quickestSufficient(const std::vector<Trial>& trials) {
    double seconds = HUGE_VAL;
    for (const Trial& trial : trials)
        if (trial.shareOfTolerance() <= 1) seconds = std::min(seconds, trial.seconds);
    return seconds;
}

int compare(const std::filesystem::path& folder, const char* plot) {
    if (!test::isInstalled("gmsh") || !test::isInstalled("ccx")) {
        fmt::print("Skipped, because the packages gmsh and calculix-ccx are not both installed.\n");
        return 0;
    }
    fmt::print(
        "| Program | Particles or nodes | Seconds | Displacement error | Stress error |\n|---|---|---|---|---|\n");
    std::vector<Trial> soffit;
    for (const int count : {600, 1000, 1500, 2200, 3300, 5000, 8000, 15000})
        soffit.push_back(trySoffit(count, folder));
    std::vector<Trial> calculix;
    for (const auto& [size, perCircle] : {std::pair(0.3, 0),
                                          {0.3, 8},
                                          {0.3, 12},
                                          {0.3, 16},
                                          {0.2, 0},
                                          {0.2, 12},
                                          {0.2, 16},
                                          {0.2, 24},
                                          {0.14, 24},
                                          {0.1, 32},
                                          {0.07, 40}})
        calculix.push_back(tryCalculix(size, perCircle, folder));
    fmt::print("Within the tolerances: Soffit in {:.3f} s, Gmsh + CalculiX in {:.3f} s.\n", quickestSufficient(soffit),
               quickestSufficient(calculix));
    if (plot != nullptr) writeFileAtomically(plot, plotOf(soffit, calculix));
    return quickestSufficient(soffit) <= quickestSufficient(calculix) ? 0 : 1;
}

} // namespace
} // namespace soffit::bench

int main(int count, char** arguments) {
    const auto folder = std::filesystem::temp_directory_path() / fmt::format("soffit-{}", std::random_device()());
    try {
        std::filesystem::create_directory(folder);
        const int code = soffit::bench::compare(folder, count > 1 ? arguments[1] : nullptr);
        std::filesystem::remove_all(folder);
        return code;
    } catch (const std::exception& failure) {
        std::fputs(failure.what(), stderr);
        return 1;
    }
}
