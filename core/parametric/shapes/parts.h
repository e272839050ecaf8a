// The solids that a girder's definition gives, in terms that need no IFC.
#pragma once

#include "core/parametric/girder.h"
#include "core/parametric/shapes/axis.h"

namespace soffit::parametric {

struct SpanScan;

struct Part {
    enum class Kind { Segment, Diaphragm, Stiffener, Pier, Abutment, Bearing };

    Kind kind;
    /// Such as "Span 2". It stays the same when parameters change.
    std::string key;
    /// The key of the segment that it belongs to, if any.
    std::string whole;
    /// From its meshes to the girder's frame.
    Transform frame;
    std::vector<geometry::Mesh> meshes;
    /// Of a segment with no bearings: where it is held, on its line of centroids, with x along the axis.
    std::vector<Transform> rests;
    /// Of a segment, in its own frame.
    std::vector<Vector3> centreLine;
};

constexpr std::size_t mostParts = 10'000;

[[nodiscard]] std::string segmentKey(std::size_t span);
/// A whole comes before its parts.
[[nodiscard]] std::vector<Part> partsOf(const Girder& girder, const Axis& axis, const Progress& progress = {});

/// The steps of that, each in a file of its own.
[[nodiscard]] Part segmentOf(const Girder& girder, const Axis& axis, std::size_t span);
[[nodiscard]] std::vector<Vector3> centreLineOf(const Girder& girder, const Axis& axis, std::size_t span,
                                                const SpanScan& scan);
void addPlates(const Girder& girder, const Axis& axis, std::size_t span, std::vector<Part>& parts);
void addSubstructure(const Girder& girder, const Axis& axis, std::size_t support, std::vector<Part>& parts);

/// Refuses a girder whose plates alone would be more than mostParts.
void checkPlateCount(const Design& design);

} // namespace soffit::parametric
