// The vertices, edges and faces at which supports and loads act.
#pragma once

#include "core/geometry/alignment/route.h"
#include "core/geometry/reading/reader.h"

namespace soffit::geometry {

/// In the world frame. Frames are the local axes of structural analysis.
struct Sites {
    struct Edge {
        Route route;
        Vector3 towardsZ;

        [[nodiscard]] Transform frameAt(double distance) const;
    };
    struct Face {
        Transform frame;
        std::vector<Vector3> outline;
    };

    std::vector<Transform> points;
    std::vector<Edge> edges;
    std::vector<Face> faces;

    [[nodiscard]] bool empty() const { return points.empty() && edges.empty() && faces.empty(); }
};

/// From the topology of `product`, with the local axes of the structural item `item`.
[[nodiscard]] Sites readSites(Reader& reader, const Instance& product, const Instance& item);

/// The length of a middling edge of the model, to which symbols are scaled.
[[nodiscard]] double typicalEdgeLength(Reader& reader);

} // namespace soffit::geometry
