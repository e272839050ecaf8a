#include "core/analysis/presets.h"

#include "core/analysis/materials.h"
#include "core/analysis/section.h"
#include "core/analysis/set_up.h"
#include "core/analysis/solid/solid_presets.h"
#include "core/ifc/classes.h"
#include "core/ifc/objects.h"
#include "core/meshfree/triangulation.h"

namespace soffit::analysis {
namespace {

using meshfree::Outline;

using Range = Eigen::AlignedBox1d;

Range rangeAlong(const std::vector<Vector2>& points, const Vector2& direction) {
    Range range;
    for (const Vector2& point : points)
        range.extend(direction.transpose() * point);
    return range;
}

/// Vertical, and across the direction in which the plan is narrowest: that follows a beam even if its ends are skew.
Plane sidePlaneOf(const std::vector<Body>& bodies) {
    const geometry::Piece& first = bodies.front().pieces.front();
    const Vector3 origin = first.toWorld * first.mesh->vertices.front();
    std::vector<Vector2> plan;
    for (const Body& body : bodies)
        for (const geometry::Piece& piece : body.pieces)
            for (const Vector3& vertex : geometry::placedMesh(piece, origin).vertices)
                plan.emplace_back(vertex.head<2>());
    const std::vector<Vector2> hull = meshfree::convexHull(plan);
    Vector2 normal = Vector2::UnitY();
    double narrowest = rangeAlong(hull, normal).sizes()[0];
    for (std::size_t i = 0; i < hull.size(); ++i) {
        const Vector2 across = meshfree::rightOf(hull[(i + 1) % hull.size()] - hull[i]).normalized();
        const double width = rangeAlong(hull, across).sizes()[0];
        if (width > narrowest - 1e-7) continue;
        narrowest = width;
        normal = across;
    }
    if (normal.y() < 0) normal = -normal;
    const Vector3 worldNormal(normal.x(), normal.y(), 0);
    return {origin + rangeAlong(hull, normal).center()[0] * worldNormal, worldNormal};
}

/// Finds ends, base and mid-span on the section.
class Elevation {
public:
    explicit Elevation(const Section& section)
        : up(section.frame().planeVector(Vector3::UnitZ())),
          along(section.frame().planeVector(section.frame().normal().cross(Vector3::UnitZ()))), m_section(section) {
        for (const meshfree::Curve& curve : section.outline().curves)
            for (std::size_t i = 0; curve.isBoundary() && i < curve.path.chordCount(); ++i)
                m_points.push_back(curve.path.chord(i).from);
    }

    [[nodiscard]] double extent(const Vector2& direction) const { return rangeAlong(m_points, direction).sizes()[0]; }

    /// The largest face that looks this way from the far end of the body, or else its farthest point.
    [[nodiscard]] BodyPlace endFacing(const Vector2& direction) const {
        const double farthest = rangeAlong(m_points, direction).max()[0];
        std::optional<Vector2> best;
        double longest = 0;
        for (const meshfree::Curve& curve : m_section.outline().curves) {
            const double length = curve.path.length();
            const Vector2 middle = curve.path.at(length / 2);
            const bool faces = meshfree::rightOf(curve.path.directionAt(length / 2)).dot(direction) > 0.6;
            const bool isAtEnd = middle.dot(direction) > farthest - 0.03 * extent(direction) - length / 2;
            if (!curve.isBoundary() || !faces || !isAtEnd || length <= longest || length > extent(direction)) continue;
            longest = length;
            best = middle;
        }
        if (best) return FacePlace{m_section.frame().worldPoint(*best)};
        const auto reach = [&](const Vector2& point) { return point.dot(direction); };
        return PointPlace{m_section.frame().worldPoint(std::ranges::max(m_points, {}, reach))};
    }

    /// All level faces at the very bottom, such as the feet of a portal, or else the face that looks down.
    [[nodiscard]] BodyPlace base() const {
        const double lowest = rangeAlong(m_points, up).min()[0];
        Box3 box;
        for (const Vector2& point : m_points)
            if (point.dot(up) < lowest + m_section.tolerance() / 2) box.extend(m_section.frame().worldPoint(point));
        return box.diagonal().norm() > extent(along) / 20 ? BoxPlace{box} : endFacing(-up);
    }

    /// The lowest and the highest point of the body, halfway between two others.
    [[nodiscard]] std::vector<Vector3> midSpan(const Vector3& from, const Vector3& to) const {
        const Vector2 middle = m_section.frame().localPoint((from + to) / 2).head<2>();
        const meshfree::Segment plumb{middle - 2 * extent(up) * up, middle + 2 * extent(up) * up};
        std::set<double> shares;
        for (const meshfree::Curve& curve : m_section.outline().curves)
            for (std::size_t i = 0; curve.isBoundary() && i < curve.path.chordCount(); ++i)
                if (const std::optional<double> share = plumb.crossing(curve.path.chord(i))) shares.insert(*share);
        if (shares.empty()) return {};
        return {m_section.frame().worldPoint(plumb.at(*shares.begin())),
                m_section.frame().worldPoint(plumb.at(*shares.rbegin()))};
    }

    const Vector2 up;
    const Vector2 along;

private:
    const Section& m_section;
    std::vector<Vector2> m_points;
};

Vector3 pointOf(const BodyPlace& end) {
    const auto* face = std::get_if<FacePlace>(&end);
    return face != nullptr ? face->near : std::get<PointPlace>(end).point;
}

/// Its GlobalId, or its name in a model whose GlobalIds repeat.
std::string keyOf(const ifc::Document& document, const ifc::Instance& element) {
    const std::string globalId = ifc::globalIdOf(element);
    const auto hasSameId = [&](const ifc::Instance& other) { return ifc::globalIdOf(other) == globalId; };
    return std::ranges::count_if(document.instancesOf("IfcProduct"), hasSameId) == 1 ? globalId : ifc::nameOf(element);
}

bool isMeantToStand(const ifc::Instance& element) {
    return ifc::standsFor(element, "IfcColumn") || ifc::standsFor(element, "IfcWall") ||
           ifc::standsFor(element, "IfcPile");
}

} // namespace

Case ownWeightCase(const ifc::Document& document, const std::vector<Id>& elements, Preset preset,
                   Idealisation idealisation, damage::View view, const Progress& progress) {
    Case result{.view = view, .gravity = -standardGravity * Vector3::UnitZ()};
    for (const Id element : elements)
        result.elements.push_back(keyOf(document, document.find(element)));
    Problems repeatedBySolve;
    std::vector<Body> bodies = buildBodies(document, elementsOf(document, result), {view}, repeatedBySolve, progress);
    const bool stands = std::ranges::all_of(elementsOf(document, result), isMeantToStand);
    const Plane sidePlane = sidePlaneOf(bodies);
    if (idealisation == Idealisation::Solid ||
        (idealisation == Idealisation::Suggested && !isPlateLike(bodies, sidePlane))) {
        supportSolid(bodies, sidePlane, preset, stands, result);
        return result;
    }
    result.plane = sidePlane;
    const Section section(std::move(bodies), *result.plane, result.kind, result.particleCount, progress);
    const Elevation elevation(section);

    const bool isUpright = stands || elevation.extent(elevation.up) > elevation.extent(elevation.along);
    const BodyPlace start = elevation.endFacing(-elevation.along);
    const BodyPlace end = elevation.endFacing(elevation.along);
    if (preset == Preset::SimplySupported || (preset == Preset::Automatic && !isUpright)) {
        result.supports = {{.place = start, .displacement = {0.0, 0.0, 0.0}, .hinged = true},
                           {.place = end, .displacement = {std::nullopt, std::nullopt, 0.0}, .hinged = true}};
        result.probes = elevation.midSpan(pointOf(start), pointOf(end));
    } else {
        result.supports = {{.place = isUpright ? elevation.base() : start, .displacement = {0.0, 0.0, 0.0}}};
        result.probes = {pointOf(isUpright ? elevation.endFacing(elevation.up) : end)};
    }
    return result;
}

} // namespace soffit::analysis
