// One change of a span: formulas, sketches, solids and the edit of the model, and then the shapes for the 3D view.
#include "core/damage/views.h"
#include "core/parametric/editing.h"
#include "core/parametric/stored/record.h"

#include <benchmark/benchmark.h>

namespace soffit::bench {
namespace {

using namespace parametric;

void changeSpan(benchmark::State& state, const char* key, bool withShapes) {
    const Template& kind = templateWithKey(key);
    Definition definition = kind.definition;
    definition.setSpanCount(state.range(0));
    definition.set("piers", "1");
    ifc::Document made = emptyBridge();
    Id girder = Id::None;
    made.edit({}, [&](ifc::Transaction& edit) { girder = addGirder(edit, made, kind, definition).girder; });
    const ifc::Document opened = ifc::Document::fromText(made.text());
    for ([[maybe_unused]] const auto iteration : state) {
        ifc::Document document = opened;
        Definition changed = readRecord(document, girder).definition;
        changed.set("L2", "60");
        document.edit({}, [&](ifc::Transaction& edit) { rebuild(edit, document, girder, changed); });
        if (!withShapes) continue;
        const geometry::ShapeBuilder builder(document);
        for (const geometry::ShapeRequest& request : damage::ViewPlanner(document, {}).requests())
            benchmark::DoNotOptimize(builder.build(request));
    }
}

void atTwoSizes(benchmark::internal::Benchmark* benchmark) {
    benchmark->Arg(3)->Arg(30)->UseRealTime()->Unit(benchmark::kMillisecond);
}

BENCHMARK_CAPTURE(changeSpan, box, "box", false)->Apply(atTwoSizes);
BENCHMARK_CAPTURE(changeSpan, boxWithShapes, "box", true)->Apply(atTwoSizes);
BENCHMARK_CAPTURE(changeSpan, twinT, "twin-t", false)->Apply(atTwoSizes);
BENCHMARK_CAPTURE(changeSpan, steelBox, "steel-box", false)->Apply(atTwoSizes);

} // namespace
} // namespace soffit::bench
