// Turns a place under the cursor into the corner, edge or face that the user means.
#pragma once

#include "render/picking.h"

namespace soffit::render {

struct Feature {
    enum class Kind { Corner, Edge, Face };
    Kind kind = Kind::Face;
    /// The corner, or where the edge or face was picked.
    Vector3 point = Vector3::Zero();
    /// Of an edge: the whole of its straight run.
    std::array<Vector3, 2> ends{Vector3::Zero(), Vector3::Zero()};
    /// Of an edge that is a chord of a circular one.
    std::optional<double> radius;
    /// Of a face: its normal, and the area of its flat part where that is known.
    Vector3 normal = Vector3::Zero();
    std::optional<double> area;
};

/// Remembers the edges of the last piece, since the cursor tends to stay on it.
class Snapper {
public:
    [[nodiscard]] std::optional<Feature> snap(std::span<const Part> parts, std::span<const Section> sections,
                                              const Camera& camera, const Vector2& pixel);

private:
    using Edge = std::array<Vector3, 2>;
    [[nodiscard]] std::vector<Edge> edgesOf(const geometry::Piece& piece, std::span<const Section> sections);

    std::shared_ptr<const geometry::Mesh> m_mesh;
    std::vector<Edge> m_meshEdges;
};

} // namespace soffit::render
