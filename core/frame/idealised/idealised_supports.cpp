#include "core/frame/idealised/idealised_supports.h"

#include "core/frame/idealised/conditions.h"
#include "core/ifc/placements.h"

#include <algorithm>

namespace soffit::frame {
using ifc::Instance;
namespace {

class SupportReader {
public:
    SupportReader(const Frame& frame, const AnalysisModel& model, const ifc::Units& units, JointPool& joints,
                  Report& report)
        : m_frame(frame), m_units(units), m_joints(joints), m_report(report) {
        for (const AnalysisModel::Piece& piece : model.pieces)
            m_pieces.emplace(piece.instance.id(), &piece);
    }

    void add(const AnalysisModel::Connection& connection) {
        const Instance condition = connection.instance["AppliedCondition"].findInstance();
        const Restraint own = condition ? restraintOf(condition, m_units, 0) : Restraint::none();
        const Restraint hinge = hingeAt(connection, own != Restraint::none());
        if (own == Restraint::none()) return;
        const auto inWorld = [&](const Eigen::Matrix3d& axes) {
            return inSeries(checked(turned(own, axes), connection.instance), hinge);
        };
        for (const Topology::Point& point : connection.topology.points)
            hold(m_joints.at(point.position), inWorld(point.axes), 1);
        for (const Topology::Line& line : connection.topology.lines) {
            const std::vector<std::size_t> path = m_joints.along(m_joints.at(line.from), m_joints.at(line.to));
            for (std::size_t i = 1; i < path.size(); ++i)
                for (const std::size_t joint : {path[i - 1], path[i]})
                    hold(joint, inWorld(line.axes), (m_joints[path[i]] - m_joints[path[i - 1]]).norm() / 2);
        }
        for (const Topology::Face& face : connection.topology.faces)
            if (!holdFace(face, inWorld(face.axes)))
                m_report.flag(connection.instance.id(), Text("A support on a face covers no plate, and is left out."),
                              Text("Add it in STAAD.Pro."));
    }

    std::map<std::size_t, Restraint> held;

private:
    Restraint checked(const TurnedRestraint& result, const Instance& connection) {
        if (!result.isExact)
            m_report.flag(connection.id(),
                          Text("A support acts along sloping axes, and is turned to the nearest global ones."),
                          Text("Make it an inclined support in STAAD.Pro."));
        return result.restraint;
    }

    /// STAAD's input has no releases along an edge, but those of the only member on a support can be the support's.
    Restraint hingeAt(const AnalysisModel::Connection& connection, bool isSupport) {
        const std::vector<Instance> relations =
            connection.instance.referrers("IfcRelConnectsStructuralMember", "RelatedStructuralConnection");
        for (const Instance& relation : relations) {
            const auto piece = m_pieces.find(relation["RelatingStructuralMember"].reference());
            const Instance condition = relation["AppliedCondition"].findInstance();
            if (!condition || piece == m_pieces.end()) continue;
            const Topology& member = piece->second->topology;
            const Restraint release = restraintOf(condition, m_units, Restraint::rigid);
            if (release == Restraint::fixed() || (member.faces.empty() && !connection.topology.points.empty()))
                continue;
            if (isSupport && relations.size() == 1) {
                const Eigen::Matrix3d own =
                    ifc::readAxisPlacement(relation["ConditionCoordinateSystem"].findInstance(), m_units).linear();
                return checked(
                    turned(release,
                           (member.faces.empty() ? member.lines.front().axes : member.faces.front().axes) * own),
                    connection.instance);
            }
            m_report.flag(piece->first,
                          Text("A release of a plate, or along a member, is not exported: it is rigid there."),
                          Text("Add it in STAAD.Pro."));
        }
        return Restraint::fixed();
    }

    void hold(std::size_t joint, const Restraint& restraint, double share) {
        Restraint& sum = held.try_emplace(joint, Restraint::none()).first->second;
        for (std::size_t i = 0; i < sum.stiffness.size() && share > 0; ++i)
            sum.stiffness.at(i) += share * restraint.stiffness.at(i);
    }

    /// False if it holds nothing.
    bool holdFace(const Topology::Face& face, const Restraint& restraint) {
        bool holds = false;
        const std::vector<Vector3>& at = m_frame.joints;
        for (const Plate& plate : m_frame.plates) {
            const std::vector<std::size_t>& ring = plate.joints;
            Vector3 centre = Vector3::Zero();
            for (const std::size_t joint : ring)
                centre += at[joint] / ring.size();
            if (std::abs(face.plane.heightOf(centre)) > weldDistance ||
                !contains(face.outline, face.plane.flat(centre)))
                continue;
            const double area = (at[ring[2]] - at[ring[0]]).cross(at[ring.back()] - at[ring[1]]).norm() / 2;
            for (const std::size_t joint : ring)
                hold(joint, restraint, area / static_cast<double>(ring.size()));
            holds = true;
        }
        return holds;
    }

    const Frame& m_frame;
    const ifc::Units& m_units;
    JointPool& m_joints;
    Report& m_report;
    std::map<Id, const AnalysisModel::Piece*> m_pieces;
};

} // namespace

void addSupports(Frame& frame, const AnalysisModel& model, const ifc::Units& units, JointPool& joints, Report& report) {
    SupportReader reader(frame, model, units, joints, report);
    for (const AnalysisModel::Connection& connection : model.connections)
        reader.add(connection);
    for (const auto& [joint, restraint] : reader.held)
        if (restraint != Restraint::none())
            frame.supports.push_back({joint, restraint, Support::Source::AnalysisModel});
}

} // namespace soffit::frame
