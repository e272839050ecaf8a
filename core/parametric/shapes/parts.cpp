#include "core/parametric/shapes/parts.h"

#include "core/base/parallel.h"

#include <fmt/format.h>

#include <atomic>

namespace soffit::parametric {
namespace {

Transform restAt(const Part& segment, const Vector3& centroid, Transform frame) {
    frame.translation() = segment.frame * centroid;
    return frame;
}

std::vector<Part> partsOfSpan(const Girder& girder, const Axis& axis, std::size_t span) {
    const Design& design = girder.design();
    std::vector<Part> parts;
    Part& segment = parts.emplace_back(segmentOf(girder, axis, span));
    if (design.setting("piers") == 0) {
        segment.rests.push_back(restAt(segment, segment.centreLine.front(), segment.frame));
        if (span + 1 == design.spanCount())
            segment.rests.push_back(restAt(segment, segment.centreLine.back(), axis.frameAt(design.length())));
    }
    addPlates(girder, axis, span, parts);
    return parts;
}

} // namespace

std::string segmentKey(std::size_t span) {
    return fmt::format("Span {}", span + 1);
}

std::vector<Part> partsOf(const Girder& girder, const Axis& axis, const Progress& progress) {
    constexpr std::size_t mostVertices = 1'000'000;
    const Design& design = girder.design();
    checkPlateCount(design);
    std::vector<std::vector<Part>> spans(design.spanCount());
    // The first span's fault is the one to be told, whichever thread comes first.
    std::vector<std::optional<Refusal>> faults(spans.size());
    std::atomic<std::size_t> next = 0;
    std::atomic<std::size_t> vertices = 0;
    std::atomic<bool> hasFailed = false;
    parallelFor(spans.size(), [&](std::size_t) {
        if (hasFailed) return;
        const std::size_t span = next++;
        progress.report(static_cast<double>(span) / static_cast<double>(spans.size()));
        try {
            spans[span] = partsOfSpan(girder, axis, span);
            vertices += spans[span].front().meshes.front().vertices.size();
            if (vertices > mostVertices)
                throw Refusal({},
                              Text("The solid needs more than %1 vertices, by station %2 m.")
                                  .arg(mostVertices)
                                  .arg(design.supports()[span + 1]),
                              Text("Raise the parameter tolerance, or make two girders of it."));
        } catch (const Refusal& refusal) {
            faults[span] = refusal;
            hasFailed = true;
        }
    });
    std::vector<Part> parts;
    for (std::size_t span = 0; span < spans.size(); ++span) {
        if (faults[span]) throw Refusal(faults[span]->problems());
        std::ranges::move(spans[span], std::back_inserter(parts));
    }
    for (std::size_t support = 0; design.setting("piers") != 0 && support <= design.spanCount(); ++support)
        addSubstructure(girder, axis, support, parts);
    return parts;
}

} // namespace soffit::parametric
