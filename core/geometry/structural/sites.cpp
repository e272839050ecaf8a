#include "core/geometry/structural/sites.h"

#include "core/geometry/meshing/sampling.h"
#include "core/geometry/reading/curves.h"
#include "core/geometry/reading/items.h"
#include "core/geometry/reading/placements.h"
#include "core/ifc/contexts.h"

namespace soffit::geometry {
namespace {

class SiteReader {
public:
    SiteReader(Reader& reader, const Instance& item) : m_reader(reader), m_item(item) {}

    void add(const Instance& part, const Transform& toWorld) {
        if (part.isA("IfcVertexPoint")) {
            Transform frame = toWorld * m_reader.frame(m_item["ConditionCoordinateSystem"]);
            frame.translation() = toWorld * readPoint(m_reader, part);
            sites.points.push_back(frame);
        } else if (part.isA("IfcEdge")) {
            sites.edges.push_back({routeAlong(transformed(readCurve(m_reader, part), toWorld)),
                                   toWorld.linear() * ifc::readDirectionOr(m_item["Axis"], Vector3::UnitZ())});
        } else if (part.isA("IfcFace")) {
            addFace(part, toWorld);
        }
    }

    Sites sites;

private:
    void addFace(const Instance& face, const Transform& toWorld) {
        Curve outline;
        for (const Instance& bound : face["Bounds"].findInstances())
            if (Curve loop = readCurve(m_reader, bound["Bound"].instance()); lengthOf(loop) > lengthOf(outline))
                outline = std::move(loop);
        Transform frame = toWorld * m_reader.frame(face["FaceSurface"].findInstance()["Position"]);
        if (!face["SameSense"].booleanOr(true)) frame.rotate(Eigen::AngleAxisd(fullTurn / 2, Vector3::UnitX()));
        sites.faces.push_back({frame, pointsAlong(transformed(std::move(outline), toWorld), m_reader.fineness())});
    }

    Reader& m_reader;
    Instance m_item;
};

struct TypicalLength {
    double metres;
};

} // namespace

Transform Sites::Edge::frameAt(double distance) const {
    const Pose pose = route.at(distance);
    // frameAt's z and x are this frame's x and z.
    const Eigen::Matrix3d axes = ifc::frameAt(pose.point, pose.tangent, towardsZ).linear();
    Transform frame(Eigen::Translation3d(pose.point));
    frame.linear() << axes.col(2), -axes.col(1), axes.col(0);
    return frame;
}

Sites readSites(Reader& reader, const Instance& product, const Instance& item) {
    SiteReader found(reader, item);
    Represented represented{product.id()};
    for (const Instance& representation : ifc::representationsOf(product))
        represented.representations.push_back(representation.id());
    forEachItem(reader, represented, [&](const Instance& part, const Transform& toWorld, const ifc::Appearance&) {
        found.add(part, toWorld);
    });
    return std::move(found.sites);
}

double typicalEdgeLength(Reader& reader) {
    const auto median = [&] {
        std::vector<double> lengths;
        const auto pointOf = [](const Value& vertex) { return vertex.findInstance()["VertexGeometry"].findInstance(); };
        for (const Instance& edge : reader.document().instancesOf("IfcEdge")) {
            const Instance start = pointOf(edge["EdgeStart"]);
            const Instance end = pointOf(edge["EdgeEnd"]);
            if (edge.isA("IfcEdgeCurve") || !start.isA("IfcCartesianPoint") || !end.isA("IfcCartesianPoint")) continue;
            try {
                lengths.push_back((ifc::readPoint(end, reader.units()) - ifc::readPoint(start, reader.units())).norm());
            } catch (const Refusal&) {
                continue; // Its own product reports it.
            }
        }
        std::ranges::sort(lengths);
        constexpr double usual = 4;
        return TypicalLength{lengths.empty() || lengths[lengths.size() / 2] == 0 ? usual : lengths[lengths.size() / 2]};
    };
    return reader.shared(Instance(), median)->metres;
}

} // namespace soffit::geometry
