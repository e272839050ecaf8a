// The members and connections of a file's IfcStructuralAnalysisModel, in SI and in the world frame.
#pragma once

#include "core/frame/parts/bar.h"
#include "core/frame/parts/panel.h"
#include "core/frame/report.h"

namespace soffit::geometry {
class Library;
}

namespace soffit::frame {

/// The vertices, edges and faces of a structural item or an action. Axes are columns: the local x, y and z of IFC.
struct Topology {
    struct Point {
        Vector3 position;
        Eigen::Matrix3d axes;
    };
    /// A curve is a run of these.
    struct Line {
        Vector3 from;
        Vector3 to;
        Eigen::Matrix3d axes;
    };
    struct Face {
        Plane plane;
        Region outline;
        Eigen::Matrix3d axes;
    };

    std::vector<Point> points;
    std::vector<Line> lines;
    std::vector<Face> faces;

    [[nodiscard]] bool empty() const { return points.empty() && lines.empty() && faces.empty(); }
};

/// The document must outlive it. What cannot be read is refused.
class TopologyReader {
public:
    explicit TopologyReader(const ifc::Document& document);
    ~TopologyReader();

    /// Of `product`, with the local axes of the structural item `item`.
    [[nodiscard]] Topology read(const ifc::Instance& product, const ifc::Instance& item) const;
    [[nodiscard]] Region profile(const ifc::Instance& profile) const;

private:
    std::unique_ptr<geometry::Library> m_library;
};

struct AnalysisModel {
    struct Piece {
        ifc::Instance instance;
        Role role = Role::Beam;
        Topology topology;
        /// One for each line, on its centroids; or one for each face.
        std::vector<Bar> bars;
        std::vector<Panel> panels;
    };
    struct Connection {
        ifc::Instance instance;
        Topology topology;
    };

    ifc::Instance instance;
    std::vector<Piece> pieces;
    std::vector<Connection> connections;
    /// Of all its members, those that are left out included.
    std::vector<std::pair<Id, Role>> roles;
};

/// Whether one of them has curve or surface members. A meshfree one does not count.
[[nodiscard]] bool hasAnalysisModel(const ifc::Document& document);
/// The one with most members. `roles` are the user's.
[[nodiscard]] AnalysisModel readAnalysisModel(const ifc::Document& document, const std::map<Id, Role>& roles,
                                              Report& report, const Progress& progress);

} // namespace soffit::frame
