#include "core/frame/idealised/actions.h"

#include "core/frame/idealised/conditions.h"
#include "core/ifc/objects.h"

#include <algorithm>

namespace soffit::frame {
using ifc::Instance;
namespace {

struct Sample {
    Vector3 force = Vector3::Zero();
    Vector3 moment = Vector3::Zero();
    /// Along an edge.
    std::optional<double> station;
};

Refusal notTaken(Text what) {
    return {{}, std::move(what), {}};
}

Sample sampleOf(const Instance& load, const ifc::Units& units) {
    const bool isSingle = load.isA("IfcStructuralLoadSingleForce");
    const bool isLinear = load.isA("IfcStructuralLoadLinearForce");
    if (!isSingle && !isLinear && !load.isA("IfcStructuralLoadPlanarForce"))
        throw notTaken(Text("An %1 is not exported.").arg(load.typeName()));
    const auto scaleOf = [&](const char* measure, int power) {
        return scaleOfDerived(load.store(), units, measure, power);
    };
    const double force = isSingle   ? units.unitOf("IfcForceMeasure").scale
                         : isLinear ? scaleOf("LinearForce", -1)
                                    : scaleOf("PlanarForce", -2);
    Sample sample;
    // Each kind has a name, three components along the axes, and perhaps three about them.
    for (int index = -2; const ifc::Value value : load.arguments().items()) {
        if (++index < 0 || index >= 6 || value.numberOr(0) == 0) continue;
        if (index >= 3 && !isSingle) throw notTaken(Text("A distributed moment is not exported."));
        (index < 3 ? sample.force : sample.moment)[index % 3] =
            value.number() * (index < 3 ? force : scaleOf("Torque", 1));
    }
    return sample;
}

class ActionReader {
public:
    ActionReader(const Instance& instance, const ifc::Units& units, const Topology& own, const Topology& item)
        : m_units(units), m_where(own.empty() ? item : own), m_item(item),
          m_isLocal(instance["GlobalOrLocal"].enumeration() == "LOCAL_COORDS"),
          m_isProjected(instance["ProjectedOrTrue"].enumeration() == "PROJECTED_LENGTH" && !m_isLocal) {
        action.instance = instance;
    }

    void read() {
        const Instance& instance = action.instance;
        const Instance applied = instance["AppliedLoad"].instance();
        const std::string kind = instance["PredefinedType"].enumeration();
        if (kind == "SINUS" || kind == "PARABOLA" || instance["SubsequentAppliedLoads"].isSet())
            throw notTaken(Text("A load that varies like this is not exported."));
        const std::vector<Instance> loads =
            applied.isA("IfcStructuralLoadConfiguration") ? applied["Values"].findInstances() : std::vector{applied};
        std::vector<Sample> samples;
        step::Items locations = applied["Locations"].items();
        for (const Instance& load : loads) {
            samples.push_back(sampleOf(load, m_units));
            if (locations.empty()) continue;
            samples.back().station = (*(*locations).items()).number() * m_units.length();
            ++locations;
        }
        if (samples.empty()) throw applied["Values"].refusal(Text("a list of loads"));
        const bool isSingle = loads.front().isA("IfcStructuralLoadSingleForce");
        const bool isPlanar = loads.front().isA("IfcStructuralLoadPlanarForce");
        if (isSingle && !m_where.points.empty()) return addAtPoints(samples.front());
        if (isSingle && !m_where.lines.empty() && samples.front().station) return addAtStations(samples);
        if (!isSingle && !isPlanar && !m_where.lines.empty()) return addAlongLines(samples);
        if (isPlanar && samples.size() > 1) throw notTaken(Text("A load that varies like this is not exported."));
        if (!isPlanar || m_where.faces.empty() || m_item.faces.empty())
            throw notTaken(Text("It has no vertex, edge or face that suits it."));
        addOnFaces(samples.front());
    }

    Action action;

private:
    /// A load takes the local axes of what it acts on.
    [[nodiscard]] Eigen::Matrix3d axesAt(const Vector3& place) const {
        if (!m_isLocal) return Eigen::Matrix3d::Identity();
        const auto detour = [&](const Topology::Line& line) {
            return (place - line.from).norm() + (place - line.to).norm() - (line.to - line.from).norm();
        };
        if (!m_item.lines.empty()) return std::ranges::min_element(m_item.lines, {}, detour)->axes;
        if (!m_item.faces.empty()) return m_item.faces.front().axes;
        return m_item.points.empty() ? Eigen::Matrix3d::Identity() : m_item.points.front().axes;
    }

    void addAt(const Vector3& place, const Sample& sample) {
        action.points.push_back({place, {0, axesAt(place) * sample.force, axesAt(place) * sample.moment}});
    }

    void addAtPoints(const Sample& sample) {
        for (const Topology::Point& point : m_where.points)
            addAt(point.position, sample);
    }

    void addAtStations(const std::vector<Sample>& samples) {
        for (const Sample& sample : samples) {
            double rest = sample.station.value_or(0);
            auto line = m_where.lines.begin();
            for (; line + 1 != m_where.lines.end() && rest > (line->to - line->from).norm(); ++line)
                rest -= (line->to - line->from).norm();
            addAt(line->from + std::clamp(rest, 0.0, (line->to - line->from).norm()) * line->axes.col(0), sample);
        }
    }

    void addAlongLines(std::vector<Sample> samples) {
        double length = 0;
        for (const Topology::Line& line : m_where.lines)
            length += (line.to - line.from).norm();
        if (samples.size() == 1) samples.assign(2, Sample{samples.front().force});
        for (std::size_t i = 0; i < samples.size(); ++i)
            samples[i].station =
                samples[i].station.value_or(length * static_cast<double>(i) / static_cast<double>(samples.size() - 1));
        std::ranges::stable_sort(samples, {}, &Sample::station);
        for (double start = 0; const Topology::Line& line : m_where.lines) {
            const Vector3 along = line.axes.col(0);
            const double end = start + (line.to - line.from).norm();
            const Vector3 shadow =
                m_isProjected ? Vector3((1 - along.array().square()).max(0).sqrt()) : Vector3::Ones();
            for (std::size_t i = 1; i < samples.size(); ++i) {
                const Interval loaded{*samples[i - 1].station, *samples[i].station};
                if (loaded.overlap({start, end}) < 1e-6) continue;
                const auto valueAt = [&](double station) {
                    const double share = (station - loaded.low) / loaded.size();
                    return Vector3(
                        axesAt((line.from + line.to) / 2) *
                        ((1 - share) * samples[i - 1].force + share * samples[i].force).cwiseProduct(shadow));
                };
                const double from = std::max(start, loaded.low);
                const double to = std::min(end, loaded.high);
                action.lines.push_back({0, line.from + (from - start) * along, line.from + (to - start) * along,
                                        valueAt(from), valueAt(to)});
            }
            start = end;
        }
    }

    void addOnFaces(const Sample& sample) {
        for (const Topology::Face& face : m_where.faces) {
            const Vector3 pressure = m_isLocal       ? Vector3(m_item.faces.front().axes * sample.force)
                                     : m_isProjected ? sample.force.cwiseProduct(face.plane.normal.cwiseAbs())
                                                     : sample.force;
            // A hole is loaded the other way, which cancels.
            for (const Loop& loop : face.outline) {
                AreaLoad& load =
                    action.areas.emplace_back(AreaLoad{0, momentsOf({loop}).area > 0 ? pressure : Vector3(-pressure)});
                if (&m_where == &m_item && m_item.faces.size() == 1) return;
                for (const Vector2& corner : loop)
                    load.outline.push_back(face.plane.placed(corner));
            }
        }
    }

    const ifc::Units& m_units;
    const Topology& m_where;
    const Topology& m_item;
    bool m_isLocal;
    bool m_isProjected;
};

} // namespace

std::vector<Action> readActions(const ifc::Document& document, const AnalysisModel& model, Report& report) {
    const TopologyReader topologies(document);
    std::vector<Action> actions;
    const auto actionsOn = [](const Instance& item) {
        std::vector<Instance> all =
            ifc::related(item, "IfcRelConnectsStructuralActivity", "RelatingElement", "RelatedStructuralActivity");
        std::erase_if(all, [](const Instance& activity) { return !activity.isA("IfcStructuralAction"); });
        return all;
    };
    const auto readOn = [&](const Instance& item, const Topology& topology, std::optional<std::size_t> piece) {
        for (const Instance& instance : actionsOn(item)) {
            try {
                const Topology own = topologies.read(instance, item);
                ActionReader reader(instance, document.units(), own, topology);
                reader.read();
                if (!piece && !(reader.action.lines.empty() && reader.action.areas.empty()))
                    throw notTaken(Text("It is spread over a connection, and not over a member."));
                actions.emplace_back(std::move(reader.action)).piece = piece;
            } catch (const Refusal& refusal) {
                report.flag(instance.id(), Text("A load is left out. %1").arg(refusal.problems().front().what),
                            Text("Add it in STAAD.Pro."));
            }
        }
    };
    for (std::size_t i = 0; i < model.pieces.size(); ++i)
        readOn(model.pieces[i].instance, model.pieces[i].topology, i);
    for (const AnalysisModel::Connection& connection : model.connections)
        readOn(connection.instance, connection.topology, std::nullopt);
    for (const auto& [id, role] : model.roles)
        if (role == Role::LeftOut && !actionsOn(document.find(id)).empty())
            report.flag(id, Text("The loads on a member that is left out are left out too."),
                        Text("Add them in STAAD.Pro."));
    for (const Instance& action : document.instancesOf("IfcStructuralAction"))
        if (action.referrers("IfcRelConnectsStructuralActivity", "RelatedStructuralActivity").empty())
            report.flag(action.id(), Text("A load is left out. %1").arg(Text("The file does not say on what it acts.")),
                        Text("Add it in STAAD.Pro."));
    return actions;
}

} // namespace soffit::frame
