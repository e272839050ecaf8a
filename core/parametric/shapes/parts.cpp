#include "core/parametric/shapes/parts.h"

#include <fmt/format.h>

namespace soffit::parametric {
namespace {

Transform restAt(const Part& segment, const Vector3& centroid, Transform frame) {
    frame.translation() = segment.frame * centroid;
    return frame;
}

} // namespace

std::string segmentKey(std::size_t span) {
    return fmt::format("Span {}", span + 1);
}

std::vector<Part> partsOf(const Girder& girder, const Axis& axis, const Progress& progress) {
    constexpr std::size_t mostVertices = 1'000'000;
    const Design& design = girder.design();
    checkPlateCount(design);
    const bool hasPiers = design.setting("piers") != 0;
    std::vector<Part> parts;
    std::size_t vertices = 0;
    for (std::size_t span = 0; span < design.spanCount(); ++span) {
        progress.report(static_cast<double>(span) / static_cast<double>(design.spanCount()));
        Part& segment = parts.emplace_back(segmentOf(girder, axis, span));
        if ((vertices += segment.meshes.front().vertices.size()) > mostVertices)
            throw Refusal({},
                          Text("The solid needs more than %1 vertices, by station %2 m.")
                              .arg(mostVertices)
                              .arg(design.supports()[span + 1]),
                          Text("Raise the parameter tolerance, or make two girders of it."));
        if (!hasPiers) segment.rests.push_back(restAt(segment, segment.centreLine.front(), segment.frame));
        if (!hasPiers && span + 1 == design.spanCount())
            segment.rests.push_back(restAt(segment, segment.centreLine.back(), axis.frameAt(design.length())));
        addPlates(girder, axis, span, parts);
    }
    for (std::size_t support = 0; hasPiers && support <= design.spanCount(); ++support)
        addSubstructure(girder, axis, support, parts);
    return parts;
}

} // namespace soffit::parametric
