// planeWorkpiece: a section, to be pointed at.
#include "core/analysis/editing/workpieces.h"
#include "core/analysis/plane_conditions.h"
#include "core/analysis/plane_particles.h"
#include "core/meshfree/kept_particles.h"
#include "core/meshfree/outline_index.h"

namespace soffit::analysis {
namespace {

using meshfree::Outline;
using meshfree::Station;

/// Triangles on the ends of the chords alone.
meshfree::Cloud coarsestCloudOf(const Outline& outline, const Progress& progress) {
    std::vector<Station> stations;
    for (int curve = 0; curve < std::ssize(outline.curves); ++curve)
        for (std::size_t i = 1; i < outline.curves[curve].path.chordCount(); ++i)
            stations.push_back({curve, outline.curves[curve].path.stationOf(i)});
    return {meshfree::particlesOnCurves(outline, stations, {{}, outline.box().diagonal().norm(), 1}, progress),
            outline};
}

class PlaneWorkpiece final : public Workpiece {
public:
    PlaneWorkpiece(Section section, const Progress& progress) : m_section(std::move(section)), m_index(outline()) {
        for (int curve = 0; curve < std::ssize(outline().curves); ++curve)
            addLines({curve, 0, outline().curves[curve].path.length()}, m_whole);
        const meshfree::Cloud cloud = coarsestCloudOf(outline(), progress);
        for (int triangle = 0; triangle < std::ssize(cloud.triangles()); ++triangle) {
            const meshfree::Corners corners = cloud.cornersOf(triangle);
            m_whole.triangles.push_back({inWorld(corners[0]), inWorld(corners[1]), inWorld(corners[2])});
        }
        const std::vector<int> next = outline().successors();
        for (int curve = 0; curve < std::ssize(next); ++curve)
            if (outline().curves[curve].isBoundary() &&
                std::abs(outline().turnAt(curve, next[curve])) > 16 * meshfree::degree)
                m_corners.push_back(outline().corners[outline().curves[curve].end]);
    }

    [[nodiscard]] std::optional<Plane> plane() const override { return Plane{frame().origin(), frame().normal()}; }
    [[nodiscard]] Eigen::Matrix3d axes() const override { return frame().axes(); }
    [[nodiscard]] const Extent& whole() const override { return m_whole; }

    [[nodiscard]] std::optional<Vector3> hit(const Vector3& origin, const Vector3& direction) const override {
        const double slope = frame().normal().dot(direction);
        if (std::abs(slope) <= 1e-6 * direction.norm()) return std::nullopt;
        const double share = frame().normal().dot(frame().origin() - origin) / slope;
        return share < 0 ? std::nullopt : std::optional<Vector3>(origin + share * direction);
    }

    [[nodiscard]] BodyPlace placeAt(const Vector3& point, double reach) const override {
        const Vector2 local = inPlane(point);
        const auto distance = [&](const Vector2& corner) { return (corner - local).norm(); };
        const auto corner = std::ranges::min_element(m_corners, {}, distance);
        if (corner != m_corners.end() && distance(*corner) <= reach) return PointPlace{inWorld(*corner)};
        Station nearest = outline().nearest(local, Outline::Among::Boundary);
        // At a corner, the point would name two faces.
        const double length = outline().curves[nearest.curve].path.length();
        nearest.distance = std::clamp(nearest.distance, length / 50, length - length / 50);
        return FacePlace{inWorld(outline().at(nearest))};
    }

    [[nodiscard]] BodyPlace placeAround(std::span<const Vector3> points) const override {
        if (points.size() == 1) return PointPlace{inWorld(inPlane(points.front()))};
        std::vector<Vector3> throughThickness;
        for (const Vector3& point : points)
            for (const double depth : m_section.projection().reach())
                throughThickness.emplace_back(inWorld(inPlane(point)) + depth * frame().normal());
        return boxAround(throughThickness, axes());
    }

    [[nodiscard]] Extent extentOf(const BodyPlace& place) const override {
        Problems repeatedBySolve;
        const Site site = findSite(m_section, place, Text("The place"), repeatedBySolve);
        Extent extent{.marks = spreadOver(m_section, site)};
        for (const meshfree::Span& span : site.spans)
            addLines(span, extent);
        for (const Spot& spot : site.spots)
            extent.points.push_back(inWorld(spot.position));
        return extent;
    }

    [[nodiscard]] std::optional<Particle> particleAt(const Vector3& point, double reach) const override {
        const Vector2 local = inPlane(point);
        if (const std::optional<Station> station = m_index.nearest(local, std::max(reach, 2 * meshfree::samePlace))) {
            const meshfree::Curve& curve = outline().curves[station->curve];
            return Particle{inWorld(outline().at(*station)),
                            frame().worldVector(meshfree::rightOf(curve.path.directionAt(station->distance))),
                            elementOf(m_section, curve.left), curve.isBoundary() ? Role::Boundary : Role::Interface};
        }
        const int region = m_index.regionAt(local);
        if (region == meshfree::outside) return std::nullopt;
        return Particle{inWorld(local), Vector3::Zero(), elementOf(m_section, region)};
    }

    [[nodiscard]] Vector3 slideAlongSurface(const Vector3& from, const Vector3& towards) const override {
        const Vector2 start = inPlane(from);
        const auto isThere = [&](const Vector2& corner) { return (corner - start).norm() < meshfree::samePlace; };
        const std::optional<Station> own = m_index.nearest(start, m_section.tolerance());
        if (!own || std::ranges::any_of(outline().corners, isThere)) return from;
        return inWorld(outline().at(outline().nearestOn(own->curve, inPlane(towards))));
    }

    [[nodiscard]] Layout layoutFor(const Case& setup, Problems& warnings, const Progress& progress) const override {
        const Sites sites = findSites(m_section, placesOf(setup), warnings);
        return layoutFrom(planeParticlesFor(m_section, setup, sites, warnings, progress).particles,
                          particleRequestFor(m_section, setup, sites));
    }

    [[nodiscard]] Layout layoutOf(const Case& setup, const Particles& particles, bool /*mayAdd*/,
                                  const Progress& progress) const override {
        Problems repeatedBySolve;
        const meshfree::ParticleRequest request =
            particleRequestFor(m_section, setup, findSites(m_section, placesOf(setup), repeatedBySolve));
        meshfree::Seating seating =
            meshfree::seatParticles(outline(), request, keptPointsIn(frame(), particles), progress);
        if (seating.suits()) return layoutFrom(std::move(seating.particles), request);
        Layout flawed;
        for (const std::vector<Vector3>* places : {&seating.lacking, &seating.misfits})
            for (const Vector3& place : *places)
                flawed.flaws.push_back(inWorld(place.head<2>()));
        return flawed;
    }

private:
    [[nodiscard]] const PlaneFrame& frame() const { return m_section.frame(); }
    [[nodiscard]] const Outline& outline() const { return m_section.outline(); }
    [[nodiscard]] Vector3 inWorld(const Vector2& point) const { return frame().worldPoint(point); }
    [[nodiscard]] Vector2 inPlane(const Vector3& point) const { return frame().planeVector(point - frame().origin()); }

    void addLines(const meshfree::Span& span, Extent& extent) const {
        const meshfree::Path& path = outline().curves[span.curve].path;
        for (std::size_t i = 0; i < path.chordCount(); ++i) {
            const double from = std::max(span.from, path.stationOf(i));
            const double to = std::min(span.to, path.stationOf(i + 1));
            if (from < to) extent.lines.push_back({inWorld(path.at(from)), inWorld(path.at(to))});
        }
    }

    [[nodiscard]] Layout layoutFrom(meshfree::Particles particles, const meshfree::ParticleRequest& request) const {
        const meshfree::Cloud cloud(std::move(particles), outline());
        Layout layout;
        std::vector<Id> elements(cloud.size());
        for (const auto& [corners, region, part] : cloud.triangles()) {
            for (int side = 0; side < 3; ++side) {
                elements[corners[side]] = elementOf(m_section, region);
                layout.edges.push_back({corners[side], corners[(side + 1) % 3]});
            }
        }
        for (const meshfree::Link& link : cloud.particles().links) {
            layout.edges.push_back({link.from, link.to, 1});
            if (outline().curves[link.span.curve].path.turning(link.span.from, link.span.to) > Layout::mostTurn)
                layout.shortcuts.push_back(inWorld(cloud.particles().segmentOf(link).at(0.5)));
        }
        layout.edges = distinctEdges(std::move(layout.edges));
        layout.particles = describe(m_section, cloud.particles(), elements);
        for (const Vector3& anchor : meshfree::seatParticles(outline(), request, {}).lacking)
            layout.anchors.push_back(inWorld(anchor.head<2>()));
        return layout;
    }

    Section m_section;
    meshfree::OutlineIndex m_index;
    Extent m_whole;
    /// Those of the boundary at which it has a kink.
    std::vector<Vector2> m_corners;
};

} // namespace

std::shared_ptr<const Workpiece> planeWorkpiece(const ifc::Document& document, const Case& setup,
                                                const Progress& progress) {
    Problems repeatedBySolve;
    return std::make_shared<PlaneWorkpiece>(Section::of(document, setup, repeatedBySolve, progress), progress);
}

} // namespace soffit::analysis
