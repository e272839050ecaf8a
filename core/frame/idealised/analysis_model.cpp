#include "core/frame/idealised/analysis_model.h"

#include "core/base/strings.h"
#include "core/ifc/objects.h"
#include "core/ifc/placements.h"

#include <algorithm>

namespace soffit::frame {
using ifc::Instance;
namespace {

std::vector<Instance> groupsOf(const Instance& object) {
    return ifc::related(object, "IfcRelAssignsToGroup", "RelatedObjects", "RelatingGroup");
}

std::vector<Instance> allMembers(const ifc::Document& document) {
    std::vector<Instance> members = document.instancesOf("IfcStructuralCurveMember");
    std::ranges::copy(document.instancesOf("IfcStructuralSurfaceMember"), std::back_inserter(members));
    return members;
}

/// By model. A member that is in none counts to the only model that the file has.
std::map<Id, std::vector<Instance>> membersByModel(const ifc::Document& document) {
    const std::vector<Instance> members = allMembers(document);
    if (members.empty()) return {};
    std::vector<Instance> models = document.instancesOf("IfcStructuralAnalysisModel");
    std::erase_if(models, [](const Instance& model) {
        return containsIgnoringCase(std::string(model.typeName()) + model["ObjectType"].text(), "meshfree");
    });
    std::map<Id, std::vector<Instance>> byModel;
    for (const Instance& member : members) {
        std::vector<Instance> groups = groupsOf(member);
        std::erase_if(groups, [](const Instance& group) { return !group.isA("IfcStructuralAnalysisModel"); });
        for (const Instance& model : models)
            if (std::ranges::count(groups, model) != 0 || (groups.empty() && models.size() == 1))
                byModel[model.id()].push_back(member);
    }
    return byModel;
}

/// The point of a profile that lies on the member's line. Left is towards the profile's +x.
Vector2 cardinalPointOf(const Region& profile, int index) {
    const Box2 bounds = boundsOf(profile);
    const Vector2 centroid = momentsOf(profile).centroid;
    if (index >= 1 && index <= 9)
        return bounds.min() + bounds.sizes().cwiseProduct(Vector2(2 - (index - 1) % 3, (index - 1) / 3)) / 2;
    if (index < 10 || index > 19) return Vector2::Zero();
    // The shear centre is taken to be the centroid.
    return std::array<Vector2, 5>{centroid, Vector2(centroid.x(), bounds.min().y()),
                                  Vector2(bounds.max().x(), centroid.y()), Vector2(bounds.min().x(), centroid.y()),
                                  Vector2(centroid.x(), bounds.max().y())}
        .at(index % 5);
}

class PieceReader {
public:
    PieceReader(const ifc::Document& document, Report& report)
        : m_units(document.units()), m_report(report), m_topologies(document) {}

    [[nodiscard]] const TopologyReader& topologies() const { return m_topologies; }

    AnalysisModel::Piece read(const Instance& member) {
        AnalysisModel::Piece piece{member, Role::Beam, m_topologies.read(member, member)};
        if (member.isA("IfcStructuralCurveMember"))
            addBars(piece);
        else
            addPanels(piece);
        if (piece.bars.empty() && piece.panels.empty()) throw lacks(Text("It has no edge or face."));
        return piece;
    }

private:
    [[nodiscard]] static Refusal lacks(Text what) { return {{}, std::move(what), {}}; }

    /// The profiles of a curve member, and the index of its cardinal point.
    [[nodiscard]] std::pair<std::vector<Instance>, int> profilesOf(const Instance& member) {
        for (const Instance& owner : {member, ifc::typeOf(member)}) {
            for (const Instance& used :
                 ifc::related(owner, "IfcRelAssociatesMaterial", "RelatedObjects", "RelatingMaterial")) {
                const Instance set = used["ForProfileSet"].isSet() ? used["ForProfileSet"].instance() : used;
                if (used["ForProfileEndSet"].isSet())
                    m_report.flag(member.id(),
                                  Text("A tapered member of the analysis model has the section of its start."),
                                  Text("Taper it in STAAD.Pro."));
                std::vector<Instance> profiles = used["Profile"].findInstances();
                for (const Instance& part : set["MaterialProfiles"].findInstances())
                    profiles.push_back(part["Profile"].instance());
                if (!profiles.empty())
                    return {profiles, static_cast<int>(std::clamp(used["CardinalPoint"].numberOr(0), 0.0, 99.0))};
            }
        }
        for (const Instance& relation : member.referrers("IfcRelAssociatesProfileProperties", "RelatedObjects")) {
            if (relation["ProfileOrientation"].isSet() && relation["ProfileOrientation"].findNumber() != 0.0)
                m_report.flag(
                    member.id(),
                    Text("The ProfileOrientation of IFC2X3 is not read: the section follows the member's placement."),
                    Text("Check its BETA."));
            return {{relation["RelatingProfileProperties"].instance()["ProfileDefinition"].instance()}, 0};
        }
        throw lacks(Text("It has no profile."));
    }

    void addBars(AnalysisModel::Piece& piece) {
        const auto [profiles, cardinalPoint] = profilesOf(piece.instance);
        std::vector<std::int64_t> key;
        Region region;
        for (const Instance& profile : profiles) {
            key.push_back(numberOf(profile.id()));
            std::ranges::move(m_topologies.profile(profile), std::back_inserter(region));
        }
        if (profiles.size() > 1) region = united(region);
        const std::optional<PlacedSection> placed = m_gauge.recall(key, [&] { return region; });
        if (!placed) throw lacks(Text("Its profile encloses nothing."));
        const Vector2 inserted = cardinalPointOf(region, cardinalPoint);
        for (const Topology::Line& line : piece.topology.lines) {
            const Plane plane{line.from, line.axes.col(1), line.axes.col(2), line.axes.col(0)};
            const Vector3 start = plane.placed(placed->centroid - inserted);
            piece.bars.push_back(barBetween(start, start + line.to - line.from, *placed, plane));
            piece.bars.back().continues = piece.bars.size() > 1;
        }
        if (piece.bars.empty()) return;
        const double rise =
            std::abs((piece.topology.lines.back().to - piece.topology.lines.front().from).normalized().z());
        piece.role = rise > 0.95 ? Role::Column : rise < 0.3 ? Role::Beam : Role::Brace;
    }

    void addPanels(AnalysisModel::Piece& piece) {
        const Instance& member = piece.instance;
        double thickness = member["Thickness"].isSet() ? ifc::readLength(member["Thickness"], m_units) : 0;
        for (const Instance& used :
             ifc::related(member, "IfcRelAssociatesMaterial", "RelatedObjects", "RelatingMaterial"))
            for (const Instance& layer :
                 (used["ForLayerSet"].isSet() ? used["ForLayerSet"].instance() : used)["MaterialLayers"]
                     .findInstances())
                if (!member["Thickness"].isSet()) thickness += ifc::readLength(layer["LayerThickness"], m_units);
        if (!(thickness >= 1e-4)) throw lacks(Text("It has no thickness."));
        if (const std::string kind = member["PredefinedType"].enumeration();
            kind == "MEMBRANE_ELEMENT" || kind == "BENDING_ELEMENT")
            m_report.flag(member.id(), Text("A membrane or a plate in bending becomes a shell, which is both."),
                          Text("Release its plates in STAAD.Pro if that matters."));
        for (const Topology::Face& face : piece.topology.faces) {
            piece.panels.push_back({.plane = face.plane, .outline = face.outline, .thickness = thickness});
            piece.role = piece.panels.back().stands() ? Role::Wall : Role::Slab;
        }
    }

    const ifc::Units& m_units;
    Report& m_report;
    TopologyReader m_topologies;
    SectionGauge m_gauge;
};

/// Those of the model, and those that its members have.
std::vector<AnalysisModel::Connection> connectionsOf(const AnalysisModel& model, const TopologyReader& topologies,
                                                     Report& report) {
    std::map<Id, Instance> instances;
    for (const Instance& item : ifc::related(model.instance, "IfcRelAssignsToGroup", "RelatingGroup", "RelatedObjects"))
        if (item.isA("IfcStructuralConnection")) instances.emplace(item.id(), item);
    for (const AnalysisModel::Piece& piece : model.pieces)
        for (const Instance& item : ifc::related(piece.instance, "IfcRelConnectsStructuralMember",
                                                 "RelatingStructuralMember", "RelatedStructuralConnection"))
            instances.emplace(item.id(), item);
    std::vector<AnalysisModel::Connection> connections;
    for (const auto& [id, instance] : instances) {
        try {
            connections.push_back({instance, topologies.read(instance, instance)});
            if (connections.back().topology.empty())
                report.omit(id, Text("the connection has no vertex, edge or face"));
        } catch (const Refusal& refusal) {
            report.flag(id,
                        Text("A connection of the analysis model is left out. %1").arg(refusal.problems().front().what),
                        Text("Check the supports."));
        }
    }
    return connections;
}

} // namespace

bool hasAnalysisModel(const ifc::Document& document) {
    return !membersByModel(document).empty();
}

AnalysisModel readAnalysisModel(const ifc::Document& document, const std::map<Id, Role>& roles, Report& report,
                                const Progress& progress) {
    const std::map<Id, std::vector<Instance>> byModel = membersByModel(document);
    if (byModel.empty()) return {};
    const auto& [id, members] =
        *std::ranges::max_element(byModel, {}, [](const auto& entry) { return entry.second.size(); });
    for (const auto& other : byModel)
        if (other.first != id) report.omit(other.first, Text("only the analysis model with most members is exported"));
    std::set<Id> assigned;
    for (const std::vector<Instance>& own : byModel | std::views::values)
        std::ranges::transform(own, std::inserter(assigned, assigned.end()), &Instance::id);
    for (const Instance& member : allMembers(document))
        if (!assigned.contains(member.id()))
            report.omit(member.id(), Text("it is in none of the file's analysis models"));
    AnalysisModel model{document.find(id)};
    PieceReader reader(document, report);
    for (const Instance& member : members) {
        progress.report(static_cast<double>(model.roles.size()) / static_cast<double>(members.size()));
        model.roles.emplace_back(member.id(), Role::LeftOut);
        const auto chosen = roles.find(member.id());
        if (chosen != roles.end() && chosen->second >= Role::Footing) {
            report.omit(member.id(), Text("the user has chosen so"), Severity::Note);
            continue;
        }
        try {
            AnalysisModel::Piece& piece = model.pieces.emplace_back(reader.read(member));
            if (chosen != roles.end() && (chosen->second <= Role::Brace) == piece.panels.empty())
                piece.role = chosen->second;
            model.roles.back().second = piece.role;
        } catch (const Refusal& refusal) {
            report.flag(Finding::Topic::Omitted, {member.id()},
                        Text("A member of the analysis model is left out. %1").arg(refusal.problems().front().what),
                        Text("Complete it in its source, or build the frame from the elements' shapes."));
        }
    }
    model.connections = connectionsOf(model, reader.topologies(), report);
    return model;
}

} // namespace soffit::frame
