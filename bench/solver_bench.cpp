// Solves with ten times the particles, in 2D and 3D; stores the results; and cancels both at every stage.
// Peak memory is the process's, so sizes run in rising order.
#include "core/analysis/solve.h"
#include "core/analysis/stored/stored_cases.h"
#include "core/conversion/dialect.h"

#include <benchmark/benchmark.h>

#include <future>

#if __has_include(<sys/resource.h>)
#include <sys/resource.h>
#endif

namespace soffit::bench {
namespace {

using Clock = std::chrono::steady_clock;
using Seconds = std::chrono::duration<double>;

struct Example {
    Example(const std::string& name, analysis::Kind kind, std::size_t count)
        : document(ifc::Document::open(std::filesystem::path(SOFFIT_CASES) / (name + ".ifc"))),
          setup(analysis::readCase(std::filesystem::path(SOFFIT_CASES) / (name + ".case.json"))) {
        setup.particleCount = count;
        if (std::exchange(setup.kind, kind) != kind) setup.supports.front().displacement = {0.0, 0.0, 0.0};
    }

    void store(ifc::Document& into, const analysis::Result& result, const Progress& progress = {}) const {
        into.edit({}, [&](ifc::Transaction& edit) {
            const Id id = analysis::caseNamed(into, "Case");
            analysis::storeResult(edit, into, id != Id::None ? id : analysis::addCase(edit, into, "Case", setup),
                                  result, progress);
        });
    }

    ifc::Document document;
    analysis::Case setup;
};

double secondsOf(const std::function<void()>& work) {
    const Clock::time_point start = Clock::now();
    work();
    return Seconds(Clock::now() - start).count();
}

void solveCase(benchmark::State& state, const std::string& name, analysis::Kind kind, analysis::Method method) {
    Example example(name, kind, state.range(0));
    example.setup.method = method;
    for ([[maybe_unused]] const auto iteration : state) {
        const analysis::Result result = analysis::solve(example.document, example.setup);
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

void storeCase(benchmark::State& state, const std::string& name, analysis::Kind kind) {
    const Example example(name, kind, state.range(0));
    for ([[maybe_unused]] const auto iteration : state) {
        analysis::Result result;
        state.counters["solve"] = secondsOf([&] { result = analysis::solve(example.document, example.setup); });
        for (const auto& [key, dialect] : {std::pair<std::string, ifc::Dialect>("standard", ifc::Dialect::Standard),
                                           {"extended", ifc::Dialect::Extended}}) {
            ifc::Document document = conversion::inDialect(example.document, dialect);
            state.counters[key] = secondsOf([&] { example.store(document, result); });
            state.counters[key + "Again"] = secondsOf([&] { example.store(document, result); });
            state.counters[key + "MB"] = static_cast<double>(document.text().size()) / 1e6;
        }
    }
}

/// Solves and stores again and again, and cancels `growth` times later each time, until the work gets to its end.
void cancelCase(benchmark::State& state, const std::string& name, analysis::Kind kind, double growth) {
    const Example example(name, kind, state.range(0));
    double longest = 0;
    for ([[maybe_unused]] const auto iteration : state) {
        for (Seconds delay(0.3);; delay *= growth) {
            ifc::Document document = example.document;
            const Progress progress;
            std::future<void> done = std::async(std::launch::async, [&] {
                example.store(document, analysis::solve(document, example.setup, progress.part(0, 0.9)),
                              progress.part(0.9, 1));
            });
            if (done.wait_for(delay) == std::future_status::ready) {
                done.get();
                break;
            }
            progress.cancel();
            const double waited = secondsOf([&] { done.wait(); });
            if (waited > longest)
                state.SetLabel(fmt::format("{} at {:.1f} s", progress.stage().english(), delay.count()));
            longest = std::max(longest, waited);
            state.counters["cancels"] += 1;
        }
    }
    state.counters["longestWait"] = longest;
}

void once(benchmark::internal::Benchmark* benchmark) {
    benchmark->Iterations(1)->MeasureProcessCPUTime()->UseRealTime()->Unit(benchmark::kSecond);
}

using enum analysis::Kind;
using enum analysis::Method;
BENCHMARK_CAPTURE(solveCase, plane, "diaphragm", PlaneStress, Subdomain)->Arg(20'000)->Arg(200'000)->Apply(once);
BENCHMARK_CAPTURE(solveCase, point, "inclusion", PlaneStress, Point)->Arg(20'000)->Arg(200'000)->Apply(once);
BENCHMARK_CAPTURE(solveCase, beam, "spalled-beam", Solid, Subdomain)->Arg(10'000)->Arg(100'000)->Apply(once);
BENCHMARK_CAPTURE(solveCase, block, "inclusion", Solid, Subdomain)->Arg(10'000)->Arg(100'000)->Apply(once);
BENCHMARK_CAPTURE(storeCase, plane, "diaphragm", PlaneStress)->Arg(100'000)->Apply(once);
BENCHMARK_CAPTURE(storeCase, beam, "spalled-beam", Solid)->Arg(100'000)->Apply(once);
BENCHMARK_CAPTURE(cancelCase, plane, "diaphragm", PlaneStress, 1.3)->Arg(100'000)->Apply(once);
BENCHMARK_CAPTURE(cancelCase, beam, "spalled-beam", Solid, 2.0)->Arg(100'000)->Apply(once);

} // namespace
} // namespace soffit::bench
