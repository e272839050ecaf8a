// The bodies as seen along a plane's normal: how much material lies behind each point, and where that changes.
#pragma once

#include "core/analysis/bodies.h"
#include "core/meshfree/box_index.h"
#include "core/meshfree/plane_math.h"

namespace soffit::analysis {

/// One body's extent of material along the normal.
struct Layer {
    int body = 0;
    double thickness = 0;
};

/// By body.
using Layers = std::vector<Layer>;

[[nodiscard]] double thicknessOf(const Layers& layers);

struct Line {
    meshfree::Segment segment;
    /// Counted over all bodies.
    int piece = 0;
};

class Projection {
public:
    /// In plane stress all material counts. In plane strain a body counts only where the plane cuts it.
    Projection(const std::vector<Body>& bodies, const PlaneFrame& frame, Kind kind);

    /// The least and the greatest depth of the material.
    [[nodiscard]] std::array<double, 2> reach() const { return m_reach; }
    /// Silhouettes, and edges at which the thickness jumps or starts to change steeply.
    [[nodiscard]] const std::vector<Line>& lines() const { return m_lines; }

    /// Space that several pieces claim counts once, for the smallest body: a bar displaces the concrete around it.
    [[nodiscard]] Layers layersAt(const Vector2& point) const;
    /// The depth of the centre of the material behind a point, if there is any.
    [[nodiscard]] std::optional<double> centreDepthAt(const Vector2& point) const;

    struct Mean {
        /// Of all bodies, whether or not the plane cuts them.
        Layers layers;
        /// A face over the triangle slopes, so the thickness may vary within it.
        bool slopes = false;
        /// A body that loses space to another.
        std::optional<int> displaced;
    };
    /// Over an anticlockwise triangle.
    [[nodiscard]] Mean meanOver(const meshfree::Corners& triangle) const;

private:
    /// A triangle of a body's surface that is not seen edge-on.
    struct Facet {
        /// Anticlockwise if it faces along the normal.
        meshfree::Corners corners;
        Vector3 depths;
        int body = 0;
        bool slopes = false;
    };
    /// What a ray meets of one body.
    struct Passage {
        /// With space that is claimed twice counted twice, and counted once.
        double claimed = 0;
        double owned = 0;
        /// Of what it owns, about the plane.
        double moment = 0;
        bool isCut = false;
        bool isDisplaced = false;
    };

    void addPiece(const geometry::Mesh& mesh, int body, int piece);
    void addCutLines(const geometry::Mesh& mesh, int piece);
    [[nodiscard]] std::map<int, Passage> passagesAt(const Vector2& point) const;

    std::vector<Facet> m_facets;
    meshfree::BoxIndex m_index;
    std::vector<Line> m_lines;
    std::vector<double> m_volumes;
    std::array<double, 2> m_reach{};
    std::optional<double> m_cutDepth;
    int m_pieceCount = 0;
};

} // namespace soffit::analysis
