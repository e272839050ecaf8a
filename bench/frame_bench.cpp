// `soffit-cli staad` against `soffit-cli shapes` on the same framed building, at two sizes a factor of ten apart.
#include "bench/calculix.h"
#include "bench/generated_models.h"
#include "core/base/files.h"

#include <random>

namespace soffit::bench {
namespace {

struct Times {
    double shapes = 0;
    double staad = 0;
};

/// Medians of runs that take turns, so that a busy spell slows both.
Times timesFor(int members, bool isSteel, const std::filesystem::path& folder) {
    constexpr int runs = 9;
    const std::string stem = toUtf8(folder / "frame");
    writeFileAtomically(folder / "frame.ifc", framedBuilding(members, isSteel));
    std::vector<double> shapes;
    std::vector<double> staad;
    for (int run = 0; run < runs; ++run) {
        shapes.push_back(timed(fmt::format(R"("{0}" shapes "{1}.ifc" >"{1}.tsv")", SOFFIT_CLI, stem)));
        staad.push_back(timed(
            fmt::format(R"("{0}" staad "{1}.ifc" -o "{1}.std" --assume-materials >"{1}.log" 2>&1)", SOFFIT_CLI, stem)));
    }
    std::ranges::sort(shapes);
    std::ranges::sort(staad);
    const Times times{shapes[runs / 2], staad[runs / 2]};
    fmt::print("| {} | {} | {:.3f} | {:.3f} | {:.2f} |\n", isSteel ? "I with fillets" : "Rectangles", members,
               times.shapes, times.staad, times.staad / times.shapes);
    return times;
}

} // namespace
} // namespace soffit::bench

int main() try {
    using namespace soffit::bench;
    const auto folder = std::filesystem::temp_directory_path() / fmt::format("soffit-frame-{}", std::random_device()());
    std::filesystem::create_directories(folder);
    fmt::print("| Sections | Members | shapes [s] | staad [s] | Ratio |\n|---|---|---|---|---|\n");
    std::string growth;
    for (const bool isSteel : {false, true}) {
        const Times small = timesFor(1'000, isSteel, folder);
        const Times large = timesFor(10'000, isSteel, folder);
        const Times huge = isSteel ? Times() : timesFor(100'000, isSteel, folder);
        growth += fmt::format(" {:.1f}", large.staad / small.staad);
        if (!isSteel) growth += fmt::format(" {:.1f}", huge.staad / large.staad);
    }
    fmt::print("Ten times the members multiply the time of staad by:{}\n", growth);
    std::filesystem::remove_all(folder);
} catch (const std::exception& failure) {
    fmt::print(stderr, "{}\n", failure.what());
    return 1;
}
