#include "core/frame/idealised/analysis_model.h"
#include "core/geometry/meshing/sampling.h"
#include "core/geometry/reading/curves.h"
#include "core/geometry/reading/items.h"
#include "core/geometry/reading/placements.h"
#include "core/geometry/reading/profiles.h"
#include "core/ifc/contexts.h"

#include <algorithm>

namespace soffit::frame {
using ifc::Instance;
namespace {

/// Coarse enough for the chords of a curve to be members.
constexpr geometry::Fineness memberFineness{.deviation = 0.02};

void addLines(Topology& topology, const std::vector<Vector3>& points, const Vector3& towardsZ) {
    for (std::size_t i = 1; i < points.size(); ++i) {
        const Vector3 step = points[i] - points[i - 1];
        if (step.norm() < 1e-3) continue;
        // frameAt's z and x are this line's x and z.
        const Eigen::Matrix3d frame = ifc::frameAt(points[i], step.normalized(), towardsZ).linear();
        Eigen::Matrix3d axes;
        axes << frame.col(2), -frame.col(1), frame.col(0);
        topology.lines.push_back({points[i - 1], points[i], axes});
    }
}

Topology::Face faceOf(geometry::Reader& reader, const Instance& face, const Transform& toWorld) {
    std::vector<std::pair<Vector3, std::vector<Vector3>>> loops;
    for (const Instance& bound : face["Bounds"].findInstances()) {
        auto& [area, points] = loops.emplace_back(
            Vector3::Zero(),
            pointsAlong(transformed(readCurve(reader, bound["Bound"].instance()), toWorld), memberFineness));
        for (std::size_t i = 2; i < points.size(); ++i)
            area += (points[i - 1] - points[0]).cross(points[i] - points[0]) / 2;
    }
    std::ranges::stable_sort(loops, std::greater(), [](const auto& loop) { return loop.first.norm(); });
    if (loops.empty() || loops.front().first.norm() < 1e-4)
        throw geometry::faulty(face, Text("This face has no area."));
    const Vector3 normal = loops.front().first.normalized();
    Topology::Face read{Plane::through(loops.front().second.front(), normal.z() < 0 ? Vector3(-normal) : normal)};
    for (const auto& [area, points] : loops) {
        Loop loop;
        for (const Vector3& point : points) {
            if (std::abs(read.plane.heightOf(point)) > 0.02)
                throw geometry::faulty(face, Text("This face is not flat."));
            loop.push_back(read.plane.flat(point));
        }
        if ((area.dot(read.plane.normal) > 0) != read.outline.empty()) std::ranges::reverse(loop);
        read.outline.push_back(std::move(loop));
    }
    read.outline = simplified(read.outline);
    Transform frame = toWorld * reader.frame(face["FaceSurface"].findInstance()["Position"]);
    if (!face["SameSense"].booleanOr(true)) frame.rotate(Eigen::AngleAxisd(std::numbers::pi, Vector3::UnitX()));
    // Some exporters give every face the same plane.
    read.axes = std::abs(frame.linear().col(2).dot(normal)) > 0.99
                    ? frame.linear()
                    : ifc::frameAt(Vector3::Zero(), normal, read.plane.u).linear();
    return read;
}

} // namespace

TopologyReader::TopologyReader(const ifc::Document& document)
    : m_library(std::make_unique<geometry::Library>(document, geometry::Fineness())) {}

TopologyReader::~TopologyReader() = default;

Topology TopologyReader::read(const Instance& product, const Instance& item) const {
    Problems problems;
    geometry::Reader reader(*m_library, problems);
    geometry::Represented represented{product.id()};
    for (const Instance& representation : ifc::representationsOf(product))
        represented.representations.push_back(representation.id());
    Topology topology;
    if (represented.representations.empty()) return topology;
    forEachItem(reader, represented, [&](const Instance& part, const Transform& toWorld, const ifc::Appearance&) {
        if (part.isA("IfcVertexPoint"))
            topology.points.push_back({toWorld * readPoint(reader, part),
                                       (toWorld * reader.frame(item["ConditionCoordinateSystem"])).linear()});
        else if (part.isA("IfcEdge"))
            addLines(topology, pointsAlong(transformed(readCurve(reader, part), toWorld), memberFineness),
                     toWorld.linear() * ifc::readDirectionOr(item["Axis"], Vector3::UnitZ()));
        else if (part.isA("IfcFace"))
            topology.faces.push_back(faceOf(reader, part, toWorld));
    });
    std::erase_if(problems, [](const Problem& problem) { return problem.severity != Severity::Error; });
    if (!problems.empty()) throw Refusal(std::move(problems));
    return topology;
}

Region TopologyReader::profile(const Instance& profile) const {
    Problems problems;
    geometry::Reader reader(*m_library, problems);
    Region region;
    const auto add = [&](const geometry::Curve& curve, bool isHole) {
        Loop& loop = region.emplace_back();
        for (const Vector3& point : pointsAlong(curve, reader.fineness()))
            loop.emplace_back(point.head<2>());
        if ((momentsOf({loop}).area < 0) != isHole) std::ranges::reverse(loop);
    };
    const geometry::Profile parts = readProfile(reader, profile);
    for (const geometry::Region& part : parts) {
        if (part.open) continue;
        add(part.outer, false);
        for (const geometry::Curve& hole : part.holes)
            add(hole, true);
    }
    return parts.size() > 1 ? united(simplified(region)) : simplified(region);
}

} // namespace soffit::frame
