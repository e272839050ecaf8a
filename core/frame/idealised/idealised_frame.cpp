#include "core/frame/idealised/idealised_frame.h"

#include "core/frame/finishing/adjustments.h"
#include "core/frame/idealised/actions.h"
#include "core/frame/idealised/conditions.h"
#include "core/frame/idealised/idealised_supports.h"
#include "core/frame/joining/plate_mesh.h"
#include "core/ifc/objects.h"
#include "core/ifc/placements.h"

#include <algorithm>
#include <utility>

namespace soffit::frame {
using ifc::Instance;
namespace {

/// Where a curve member has a joint.
struct Halt {
    std::size_t bar = 0;
    double station = 0;
    std::size_t joint = 0;
    /// The IfcRelConnectsStructuralMember, if there is one.
    Instance relation;
};

class Assembler {
public:
    Assembler(const AnalysisModel& model, const ifc::Units& units, Report& report)
        : m_model(model), m_units(units), m_report(report), m_halts(model.pieces.size()), m_links(model.pieces.size()) {
    }

    /// Adds the joints and lines that connections and loads need.
    void prepare(std::vector<Action>& actions) {
        for (const AnalysisModel::Connection& connection : m_model.connections) {
            for (const Topology::Point& point : connection.topology.points)
                m_jointOf[connection.instance.id()] = m_joints.at(point.position);
            for (const Topology::Line& line : connection.topology.lines)
                addLine(line.from, line.to);
            for (const Topology::Face& face : connection.topology.faces)
                for (const Segment& edge : edgesOf(face.outline))
                    addLine(face.plane.placed(edge.from), face.plane.placed(edge.to));
        }
        for (std::size_t piece = 0; piece < m_model.pieces.size(); ++piece)
            for (const auto& [joint, relation] : connectionsOf(piece))
                if (isCurve(piece)) addHalt(piece, m_joints[joint], relation);
        for (Action& action : actions) {
            for (Action::PointLoad& point : action.points)
                point.load.joint =
                    isCurve(action.piece) ? addHalt(*action.piece, point.position, {}) : m_joints.at(point.position);
            for (const LineLoad& load : action.lines)
                if (!isCurve(action.piece)) addLine(load.from, load.to);
            for (const AreaLoad& load : action.areas)
                for (std::size_t i = 0; i < load.outline.size(); ++i)
                    addLine(load.outline[i], load.outline[(i + 1) % load.outline.size()]);
        }
        for (std::size_t piece = 0; piece < m_model.pieces.size(); ++piece)
            link(piece);
    }

    Frame assemble(double plateSize, const Progress& progress) {
        Frame frame{.isFromAnalysisModel = true, .roles = m_model.roles};
        std::vector<Panel> panels;
        for (const AnalysisModel::Piece& piece : m_model.pieces) {
            for (const Panel& panel : piece.panels)
                panels.emplace_back(panel).element = frame.elements.size();
            frame.elements.push_back(
                {piece.instance.id(), ifc::globalIdOf(piece.instance), ifc::nameOf(piece.instance), piece.role});
        }
        const std::vector<Sheet> sheets = sewSheets(panels, m_lines, plateSize, m_joints);
        const std::vector<std::vector<IndexTriple>> meshes = meshSheets(sheets, m_joints, progress);
        for (std::size_t piece = 0; piece < m_model.pieces.size(); ++piece)
            addMembers(piece, frame.members);
        frame.joints = m_joints.positions();
        makePlumb(frame);
        addPlates(frame, sheets, meshes, m_joints);
        addSupports(frame, m_model, m_units, m_joints, m_report);
        reportLosses(frame);
        return frame;
    }

    /// A line load on plates or on a connection goes to the joints along it, with the same resultant and moment.
    void lump(Action& action) {
        if (isCurve(action.piece)) return;
        for (const LineLoad& load : std::exchange(action.lines, {})) {
            const std::vector<std::size_t> path = m_joints.along(m_joints.at(load.from), m_joints.at(load.to));
            const double length = (load.to - load.from).norm();
            const auto shareAt = [&](std::size_t i) {
                return i == 0 ? 0 : i + 1 == path.size() ? 1 : (m_joints[path[i]] - load.from).norm() / length;
            };
            for (std::size_t i = 1; i < path.size(); ++i)
                for (const auto& [near, far] : {std::pair(i - 1, i), std::pair(i, i - 1)}) {
                    const double share = (2 * shareAt(near) + shareAt(far)) / 3;
                    const Vector3 force =
                        ((1 - share) * load.atFrom + share * load.atTo) * (shareAt(i) - shareAt(i - 1)) * length / 2;
                    action.points.push_back({m_joints[path[near]], {path[near], force}});
                }
        }
    }

private:
    [[nodiscard]] bool isCurve(std::optional<std::size_t> piece) const {
        return piece && !m_model.pieces[*piece].bars.empty();
    }

    /// The joints of its point connections, each with the relation.
    [[nodiscard]] std::vector<std::pair<std::size_t, Instance>> connectionsOf(std::size_t piece) const {
        std::vector<std::pair<std::size_t, Instance>> connections;
        for (const Instance& relation :
             m_model.pieces[piece].instance.referrers("IfcRelConnectsStructuralMember", "RelatingStructuralMember"))
            if (const auto joint = m_jointOf.find(relation["RelatedStructuralConnection"].reference());
                joint != m_jointOf.end())
                connections.emplace_back(joint->second, relation);
        return connections;
    }

    void addLine(const Vector3& from, const Vector3& to) {
        if (const IndexPair line{m_joints.at(from), m_joints.at(to)}; line[0] != line[1]) m_lines.push_back(line);
    }

    /// Returns the joint that the bar has at that station.
    std::size_t addHalt(std::size_t piece, std::size_t bar, const Vector3& place, const Instance& relation) {
        const Bar& own = m_model.pieces[piece].bars[bar];
        const double station = std::clamp(own.stationOf(place), 0.0, own.length);
        for (const Halt& halt : m_halts[piece]) {
            if (halt.bar != bar || std::abs(halt.station - station) >= weldDistance) continue;
            if (relation && (m_joints[halt.joint] - place).norm() > weldDistance)
                m_report.flag(m_model.pieces[piece].instance.id(),
                              Text("A member has two connections at one station, and only the first is used."),
                              Text("Join the two joints."));
            return halt.joint;
        }
        m_halts[piece].push_back({bar, station, m_joints.at(place), relation});
        return m_halts[piece].back().joint;
    }

    std::size_t addHalt(std::size_t piece, Vector3 place, const Instance& relation) {
        const std::vector<Topology::Line>& lines = m_model.pieces[piece].topology.lines;
        const auto nearest = std::ranges::min_element(lines, {}, [&](const Topology::Line& line) {
            return (place - line.from).norm() + (place - line.to).norm() - (line.to - line.from).norm();
        });
        return addHalt(piece, nearest - lines.begin(), place, relation);
    }

    void link(std::size_t piece) {
        const AnalysisModel::Piece& own = m_model.pieces[piece];
        for (std::size_t bar = 0; bar < own.bars.size(); ++bar)
            for (const Vector3& end : {own.topology.lines[bar].from, own.topology.lines[bar].to})
                addHalt(piece, bar, end, {});
        std::vector<Halt>& halts = m_halts[piece];
        std::ranges::sort(halts, {}, [](const Halt& halt) { return std::pair(halt.bar, halt.station); });
        for (std::size_t i = 1; i < halts.size(); ++i) {
            const Halt& from = halts[i - 1];
            const Halt& to = halts[i];
            if (from.bar != to.bar || from.joint == to.joint) continue;
            m_links[piece].push_back(
                {to.bar, from.joint, to.joint, own.bars[to.bar].at(from.station), own.bars[to.bar].at(to.station)});
            m_lines.push_back({from.joint, to.joint});
        }
    }

    /// In STAAD's local axes.
    Restraint releaseAt(const Halt& halt, const AnalysisModel::Piece& piece) {
        const Instance condition = halt.relation["AppliedCondition"].findInstance();
        if (!condition) return {};
        const Bar& bar = piece.bars[halt.bar];
        Eigen::Matrix3d local;
        local << bar.axis, bar.up, bar.axis.cross(bar.up);
        const Transform own =
            ifc::readAxisPlacement(halt.relation["ConditionCoordinateSystem"].findInstance(), m_units);
        const TurnedRestraint result = turned(restraintOf(condition, m_units, Restraint::rigid),
                                              local.transpose() * piece.topology.lines[halt.bar].axes * own.linear());
        if (!result.isExact)
            m_report.flag(piece.instance.id(),
                          Text("A release is askew to the section's principal axes, and is turned to the nearest."),
                          Text("Check it."));
        return result.restraint;
    }

    void addMembers(std::size_t index, std::vector<Member>& members) {
        const AnalysisModel::Piece& piece = m_model.pieces[index];
        const std::size_t first = members.size();
        for (const Link& link : m_links[index]) {
            const std::vector<std::size_t> path = m_joints.along(link.from, link.to);
            const std::vector<Vector3> points = truePoints(link, path, m_joints);
            const Bar& bar = piece.bars[link.bar];
            for (std::size_t i = 1; i < path.size(); ++i) {
                if (m_taken.insert(std::minmax(path[i - 1], path[i])).second)
                    members.push_back({index, path[i - 1], path[i], bar.section, bar.up,
                                       points[i - 1] - m_joints[path[i - 1]], points[i] - m_joints[path[i]]});
                else
                    m_report.flag(
                        Finding::Topic::Duplicate, {piece.instance.id()},
                        Text("Where a member of the analysis model lies on another, it is left out, with its loads."),
                        Text("Check that it is not meant to be there twice."));
            }
        }
        if (members.size() > first) release(index, std::span(members).subspan(first));
    }

    void release(std::size_t index, std::span<Member> members) {
        const AnalysisModel::Piece& piece = m_model.pieces[index];
        const std::vector<Halt>& halts = m_halts[index];
        members.front().atStart = releaseAt(halts.front(), piece);
        members.back().atEnd = releaseAt(halts.back(), piece);
        for (std::size_t i = 1; i + 1 < halts.size(); ++i)
            if (releaseAt(halts[i], piece) != Restraint::fixed())
                m_report.flag(piece.instance.id(),
                              Text("A release of a plate, or along a member, is not exported: it is rigid there."),
                              Text("Add it in STAAD.Pro."));
        const std::string kind = piece.instance["PredefinedType"].enumeration();
        const bool isOneSided = kind == "CABLE" || kind == "TENSION_MEMBER" || kind == "COMPRESSION_MEMBER";
        if (isOneSided)
            m_report.flag(piece.instance.id(),
                          Text("A cable, tie or strut is exported as a bar that takes both tension and compression."),
                          Text("Declare it in STAAD.Pro."));
        if (!isOneSided && kind != "PIN_JOINED_MEMBER") return;
        // A chain of truss members would buckle at its inner joints.
        members.front().isTruss = members.size() == 1;
        members.front().atStart =
            members.front().isTruss ? Restraint::fixed() : inSeries(members.front().atStart, Restraint::hinged());
        members.back().atEnd =
            members.front().isTruss ? Restraint::fixed() : inSeries(members.back().atEnd, Restraint::hinged());
    }

    void reportLosses(const Frame& frame) {
        std::vector<std::set<std::size_t>> jointsOf(frame.elements.size());
        for (const Plate& plate : frame.plates)
            jointsOf[plate.element].insert(plate.joints.begin(), plate.joints.end());
        const std::vector<double> volumes = volumesOf(frame);
        for (std::size_t i = 0; i < frame.elements.size(); ++i) {
            const Id id = frame.elements[i].id;
            double volume = 0;
            for (const Panel& panel : m_model.pieces[i].panels)
                volume += panel.thickness * momentsOf(panel.outline).area;
            if (volumes[i] == 0)
                m_report.omit(id, Text("it lies wholly within a joint or within other elements"));
            else if (volumes[i] < 0.99 * volume)
                m_report.flag(
                    Finding::Topic::Duplicate, {id},
                    Text("Where a member of the analysis model lies on another, it is left out, with its loads."),
                    Text("Check that it is not meant to be there twice."));
            for (const auto& [joint, relation] : connectionsOf(i))
                if (!jointsOf[i].empty() && !jointsOf[i].contains(joint))
                    m_report.flag(Finding::Topic::Other, {id, m_joints[joint]},
                                  Text("A connection lies off its slab or wall, and is not joined to it."),
                                  Text("Join the two joints."));
        }
    }

    const AnalysisModel& m_model;
    const ifc::Units& m_units;
    Report& m_report;
    JointPool m_joints;
    /// By point connection.
    std::map<Id, std::size_t> m_jointOf;
    /// What the plates have to follow.
    std::vector<IndexPair> m_lines;
    /// By piece.
    std::vector<std::vector<Halt>> m_halts;
    std::vector<std::vector<Link>> m_links;
    std::set<std::pair<std::size_t, std::size_t>> m_taken;
};

} // namespace

Frame frameOfAnalysisModel(const ifc::Document& document, damage::View view, const Choices& choices, Report& report,
                           const Progress& progress) {
    progress.beginStage(Text("Reading the analysis model"));
    const AnalysisModel model = readAnalysisModel(document, choices.roles, report, progress.part(0, 0.3));
    std::vector<Action> actions = readActions(document, model, report);
    progress.beginStage(Text("Joining members"));
    Assembler assembler(model, document.units(), report);
    assembler.prepare(actions);
    Frame frame = assembler.assemble(choices.plateSize, progress.part(0.3, 1));
    for (Action& action : actions)
        assembler.lump(action);
    addLoadCases(frame, model, actions, report);
    report.flag(model.instance.id(),
                Text("The frame is that of the file's analysis model, and the elements' shapes are not used."), {},
                Severity::Note);
    if (view != damage::View::Intact)
        for (const damage::Defects defects(document); const damage::Defect& defect : defects.all())
            report.flag(Finding::Topic::Damage, {defect.id},
                        Text("Defects are not reflected in the members of an analysis model."),
                        Text("Build the frame from the elements' shapes, or reduce the sections in STAAD.Pro."));
    return frame;
}

} // namespace soffit::frame
