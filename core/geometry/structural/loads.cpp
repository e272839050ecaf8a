#include "core/geometry/structural/loads.h"

#include "core/geometry/structural/sites.h"
#include "core/ifc/objects.h"

namespace soffit::geometry {
namespace {

using Lines = std::vector<std::vector<Vector3>>;

/// The force in the first column, and the moment in the second.
using Wrench = Eigen::Matrix<double, 3, 2>;

struct Sample {
    Wrench wrench;
    /// Along an edge, or in the plane of a face.
    std::optional<Vector2> location;
    bool isSingle;
};

/// Each kind of load has a name, three components along the axes, and perhaps three about them.
Wrench readWrench(const Instance& load) {
    Wrench wrench = Wrench::Zero();
    if (load.isA("IfcStructuralLoadTemperature")) return wrench;
    for (int index = -1; const Value value : load.arguments().items()) {
        if (index >= 0 && index < wrench.size()) wrench(index) = value.numberOr(0);
        ++index;
    }
    return wrench;
}

std::vector<Sample> readSamples(Reader& reader, const Instance& action) {
    const Instance applied = action["AppliedLoad"].instance();
    std::vector<Instance> loads = action["SubsequentAppliedLoads"].findInstances();
    loads.insert(loads.begin(), applied);
    if (applied.isA("IfcStructuralLoadConfiguration")) loads = applied["Values"].findInstances();
    std::vector<Sample> samples;
    step::Items locations = applied["Locations"].items();
    for (const Instance& load : loads) {
        Sample& sample = samples.emplace_back(
            Sample{readWrench(load), std::nullopt,
                   load.isA("IfcStructuralLoadSingleForce") || action["PredefinedType"].enumeration() == "DISCRETE"});
        if (locations.empty()) continue;
        std::array<double, 2> numbers{};
        std::ignore = (*locations).numbers(numbers);
        sample.location = reader.units().length() * Vector2(numbers[0], numbers[1]);
        ++locations;
    }
    if (samples.empty()) throw applied["Values"].refusal(Text("a list of loads"));
    return samples;
}

class LoadDrawing {
public:
    LoadDrawing(std::vector<Sample> samples, bool isLocal, double size)
        : m_samples(std::move(samples)), m_isLocal(isLocal), m_size(size) {
        for (int column = 0; column < 2; ++column) {
            double largest = 0;
            for (const Sample& sample : m_samples)
                largest = std::max(largest, sample.wrench.col(column).stableNorm());
            for (Sample& sample : m_samples)
                if (largest > 0) sample.wrench.col(column) /= largest;
        }
    }

    void drawAt(const Transform& point) { draw(point, m_samples.front().wrench); }

    void drawOn(const Sites::Edge& edge) {
        constexpr int steps = 6;
        const auto distanceOf = [&](std::size_t i) {
            const double share = m_samples.size() > 1 ? static_cast<double>(i) / (m_samples.size() - 1.0) : 0.5;
            return m_samples[i].location ? m_samples[i].location->x() : share * edge.route.last();
        };
        if (m_samples.front().isSingle) {
            for (std::size_t i = 0; i < m_samples.size(); ++i)
                draw(edge.frameAt(distanceOf(i)), m_samples[i].wrench);
            return;
        }
        const bool isEven = m_samples.size() == 1;
        std::vector<Vector3> tails;
        for (std::size_t i = 0; i == 0 || i + 1 < m_samples.size(); ++i)
            for (int step = 0; step <= steps; ++step) {
                const double share = static_cast<double>(step) / steps;
                const double distance =
                    isEven ? share * edge.route.last() : std::lerp(distanceOf(i), distanceOf(i + 1), share);
                tails.push_back(draw(edge.frameAt(distance),
                                     (1 - share) * m_samples[i].wrench + share * m_samples[isEven ? i : i + 1].wrench));
            }
        lines.push_back(std::move(tails));
    }

    void drawOn(const Sites::Face& face) {
        if (m_samples.front().location) {
            for (const Sample& sample : m_samples)
                if (sample.location)
                    draw(face.frame * Eigen::Translation3d(sample.location->x(), sample.location->y(), 0),
                         sample.wrench);
            return;
        }
        std::vector<Vector3> tails;
        Transform frame = face.frame;
        for (const Vector3& corner : face.outline) {
            frame.translation() = corner;
            tails.push_back(draw(frame, m_samples.front().wrench));
        }
        lines.push_back(std::move(tails));
    }

    Lines lines;

private:
    /// Returns where the force's arrow starts. A load with no direction, such as heat, is a marker.
    Vector3 draw(const Transform& frame, const Wrench& wrench) {
        const Wrench arrows = m_size * (m_isLocal ? Wrench(frame.linear() * wrench) : wrench);
        const Vector3 tip = frame.translation();
        if (arrows.isZero(0)) lines.push_back({tip});
        drawArrow(tip, arrows.col(0), 1);
        drawArrow(tip, arrows.col(1), 2);
        return tip - arrows.col(0);
    }

    void drawArrow(const Vector3& tip, const Vector3& arrow, int heads) {
        if (arrow.norm() < samePoint) return;
        lines.push_back({tip - arrow, tip});
        const double length = std::min(m_size / 5, arrow.norm() / 2);
        const Vector3 back = -length * arrow.normalized();
        const Vector3 side = arrow.unitOrthogonal() / 3;
        for (int head = 0; head < heads; ++head) {
            const Vector3 point = tip + head * back;
            for (const Vector3& barb : {Vector3(length * side), Vector3(back.cross(side))})
                lines.push_back({point + back + barb, point, point + back - barb});
        }
    }

    std::vector<Sample> m_samples;
    bool m_isLocal;
    double m_size;
};

} // namespace

Lines readLoadLines(Reader& reader, const Instance& action) {
    const std::vector<Instance> items =
        ifc::related(action, "IfcRelConnectsStructuralActivity", "RelatedStructuralActivity", "RelatingElement");
    const Instance item = items.empty() ? Instance() : items.front();
    Sites sites = readSites(reader, action, item);
    const Sites sitesOfItem = readSites(reader, item, item);
    if (sites.empty()) sites = sitesOfItem;
    if (sites.empty()) throw faulty(action, Text("This load has no vertex, edge or face to act on."));
    // A point on a member takes the member's axes.
    for (Transform& point : sites.points) {
        if (!sitesOfItem.edges.empty()) point.linear() = sitesOfItem.edges.front().frameAt(0).linear();
        if (!sitesOfItem.faces.empty()) point.linear() = sitesOfItem.faces.front().frame.linear();
    }
    LoadDrawing drawing(readSamples(reader, action), action["GlobalOrLocal"].enumeration() == "LOCAL_COORDS",
                        typicalEdgeLength(reader) / 6);
    for (const Transform& point : sites.points)
        drawing.drawAt(point);
    for (const Sites::Edge& edge : sites.edges)
        drawing.drawOn(edge);
    for (const Sites::Face& face : sites.faces)
        drawing.drawOn(face);
    return std::move(drawing.lines);
}

} // namespace soffit::geometry
