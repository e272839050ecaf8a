// The stages of opening a model, each at two sizes a factor of ten apart.
#include "bench/generated_models.h"
#include "core/damage/views.h"

#include <benchmark/benchmark.h>

namespace soffit::bench {
namespace {

void indexText(benchmark::State& state) {
    const std::string text = generatedModel(Product::Pile, static_cast<int>(state.range(0)));
    for ([[maybe_unused]] const auto iteration : state)
        benchmark::DoNotOptimize(ifc::Document::fromText(text).store().size());
    state.SetBytesProcessed(state.iterations() * std::ssize(text));
}

void planView(benchmark::State& state) {
    const auto document = ifc::Document::fromText(generatedModel(Product::Girder, static_cast<int>(state.range(0))));
    for ([[maybe_unused]] const auto iteration : state)
        benchmark::DoNotOptimize(damage::ViewPlanner(document, {}).requests());
    state.SetItemsProcessed(state.iterations() * state.range(0));
}

void buildShapes(benchmark::State& state, Product product) {
    const auto document = ifc::Document::fromText(generatedModel(product, static_cast<int>(state.range(0))));
    const std::vector<geometry::ShapeRequest> requests = damage::ViewPlanner(document, {}).requests();
    std::atomic<std::int64_t> solids = 0;
    for ([[maybe_unused]] const auto iteration : state)
        geometry::ShapeBuilder(document).buildEach(requests, [&](std::size_t, const geometry::Shape& shape) {
            if (shape.problems.empty() && geometry::measure(shape).volume > 0.0) ++solids;
        });
    if (solids != state.iterations() * state.range(0)) state.SkipWithError("Some products were not built.");
    state.SetItemsProcessed(solids);
}

void atTwoSizes(benchmark::internal::Benchmark* benchmark) {
    benchmark->Arg(500)->Arg(5000)->MeasureProcessCPUTime()->Unit(benchmark::kMillisecond);
}

BENCHMARK(indexText)->Apply(atTwoSizes);
BENCHMARK(planView)->Apply(atTwoSizes);
BENCHMARK_CAPTURE(buildShapes, girders, Product::Girder)->Apply(atTwoSizes);
BENCHMARK_CAPTURE(buildShapes, stirrups, Product::Stirrup)->Apply(atTwoSizes);
BENCHMARK_CAPTURE(buildShapes, piles, Product::Pile)->Apply(atTwoSizes);
BENCHMARK_CAPTURE(buildShapes, drilledPlates, Product::DrilledPlate)->Apply(atTwoSizes);

} // namespace
} // namespace soffit::bench
