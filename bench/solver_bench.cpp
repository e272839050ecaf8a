// Solves with ten times the particles, in 2D and 3D. Peak memory is the process's, so sizes run in rising order.
#include "core/analysis/solve.h"

#include <benchmark/benchmark.h>

#if __has_include(<sys/resource.h>)
#include <sys/resource.h>
#endif

namespace soffit::bench {
namespace {

void solveCase(benchmark::State& state, const std::string& name, analysis::Kind kind, analysis::Method method) {
    const std::filesystem::path folder = SOFFIT_CASES;
    const auto document = ifc::Document::open(folder / (name + ".ifc"));
    analysis::Case analysisCase = analysis::readCase(folder / (name + ".case.json"));
    analysisCase.particleCount = state.range(0);
    analysisCase.method = method;
    if (std::exchange(analysisCase.kind, kind) != kind) analysisCase.supports.front().displacement = {0.0, 0.0, 0.0};
    for ([[maybe_unused]] const auto iteration : state) {
        const analysis::Result result = analysis::solve(document, analysisCase);
        state.counters["count"] = static_cast<double>(result.particles.size());
        for (const auto& [stage, seconds] : result.seconds)
            state.counters[stage] = seconds;
    }
#if __has_include(<sys/resource.h>)
    rusage usage{};
    getrusage(RUSAGE_SELF, &usage);
    state.counters["peakMB"] = static_cast<double>(usage.ru_maxrss) / 1000;
#endif
}

void once(benchmark::internal::Benchmark* benchmark) {
    benchmark->Iterations(1)->UseRealTime()->Unit(benchmark::kSecond);
}

using enum analysis::Kind;
using enum analysis::Method;
BENCHMARK_CAPTURE(solveCase, plane, "diaphragm", PlaneStress, Subdomain)->Arg(20'000)->Arg(200'000)->Apply(once);
BENCHMARK_CAPTURE(solveCase, point, "inclusion", PlaneStress, Point)->Arg(20'000)->Arg(200'000)->Apply(once);
BENCHMARK_CAPTURE(solveCase, beam, "spalled-beam", Solid, Subdomain)->Arg(10'000)->Arg(100'000)->Apply(once);
BENCHMARK_CAPTURE(solveCase, block, "inclusion", Solid, Subdomain)->Arg(10'000)->Arg(100'000)->Apply(once);

} // namespace
} // namespace soffit::bench
