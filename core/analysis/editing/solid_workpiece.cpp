// solidWorkpiece: the surface of solid bodies, to be pointed at.
#include "core/analysis/editing/solid_layout.h"
#include "core/analysis/editing/workpieces.h"
#include "core/analysis/solid/solid_geometry.h"
#include "core/analysis/solid/spreading.h"

namespace soffit::analysis {
namespace {

using meshfree::Crease;
using meshfree::Foot;
using meshfree::samePlace;
using meshfree::TriangleCorners;

bool isSharp(const Crease& crease) {
    return std::abs(crease.turn) > meshfree::slightKink;
}

bool isStraight(const Crease& crease) {
    const meshfree::Chord chord{crease.points.front(), crease.points.back()};
    return std::ranges::all_of(crease.points,
                               [&](const Vector3& point) { return chord.distanceTo(point) < samePlace; });
}

class SolidWorkpiece final : public Workpiece {
public:
    SolidWorkpiece(const ifc::Document& document, const Case& setup, Problems& warnings, const Progress& progress)
        : m_shape(document, setup, warnings, progress), m_geometry(m_shape, {}) {
        for (int triangle = 0; triangle < std::ssize(surface().skin().triangles); ++triangle) {
            progress.throwIfCancelled();
            const TriangleCorners corners = surface().skin().cornersOf(triangle);
            const auto shows = [&](const Vector3& corner) {
                return isOpen(surface(), meshfree::Chord{corner, corners.centroid()}.at(0.02), triangle);
            };
            if (m_shape.bodies.size() == 1 || shows(corners.centroid()) || std::ranges::any_of(corners, shows))
                m_whole.triangles.push_back(inWorld(corners));
        }
        for (const Crease& crease : surface().creases()) {
            if (!isSharp(crease)) continue;
            for (std::size_t i = 0; i + 1 < crease.points.size(); ++i)
                m_whole.lines.push_back(
                    {frame().worldPoint(crease.points[i]), frame().worldPoint(crease.points[i + 1])});
            if (isStraight(crease)) m_edges.push_back({crease.points.front(), crease.points.back()});
            for (const Vector3& end : {crease.points.front(), crease.points.back()})
                if (facesAt(end, crease.body).size() > 2) m_corners.push_back(end);
        }
    }

    [[nodiscard]] std::optional<Plane> plane() const override { return std::nullopt; }
    [[nodiscard]] Eigen::Matrix3d axes() const override { return frame().axes(); }
    [[nodiscard]] const Extent& whole() const override { return m_whole; }

    [[nodiscard]] std::optional<Vector3> hit(const Vector3& origin, const Vector3& direction) const override {
        const Vector3 start = frame().localPoint(origin);
        const double length = (start - surface().box().center()).norm() + size();
        const std::optional<Foot> foot = surface().firstCrossing(
            {start, start + length * frame().localVector(direction).normalized()}, [](int) { return true; });
        return foot ? std::optional(frame().worldPoint(foot->position)) : std::nullopt;
    }

    [[nodiscard]] BodyPlace placeAt(const Vector3& point, double reach) const override {
        const Vector3 local = frame().localPoint(point);
        const auto toCorner = [&](const Vector3& corner) { return (corner - local).norm(); };
        const auto corner = std::ranges::min_element(m_corners, {}, toCorner);
        if (corner != m_corners.end() && toCorner(*corner) <= reach) return PointPlace{frame().worldPoint(*corner)};
        const auto toEdge = [&](const meshfree::Chord& edge) { return edge.distanceTo(local); };
        const auto edge = std::ranges::min_element(m_edges, {}, toEdge);
        if (edge != m_edges.end() && toEdge(*edge) <= reach) return boxAlong(*edge);
        // On an edge, the point would name two faces.
        const Foot foot = nearestOpen(surface(), local);
        const Vector3 middle = surface().skin().cornersOf(foot.triangle).centroid();
        const bool isOnEdge = facesAt(foot.position, surface().bodyOf(foot.triangle)).size() > 1;
        return FacePlace{frame().worldPoint(meshfree::Chord{foot.position, middle}.at(isOnEdge ? 0.1 : 0))};
    }

    [[nodiscard]] BodyPlace placeAround(std::span<const Vector3> points) const override {
        if (points.size() == 1) return PointPlace{points.front()};
        return boxAround(points, axes());
    }

    [[nodiscard]] Extent extentOf(const BodyPlace& place) const override {
        Extent extent;
        if (const auto* face = std::get_if<FacePlace>(&place)) addFace(*face, extent);
        if (const auto* box = std::get_if<BoxPlace>(&place)) addBox(*box, extent);
        if (const auto* point = std::get_if<PointPlace>(&place))
            if (const auto found = m_geometry.locate(point->point, m_geometry.tolerance()))
                extent.points.push_back(extent.marks.emplace_back(markAt(found->position)).position);
        if (extent.marks.empty())
            throw Refusal({}, Text("The place touches nothing of the body."), Text("Choose a place on its surface."));
        extent.marks = spreadOut(extent.marks, size() / 30, &Mark::position);
        return extent;
    }

    [[nodiscard]] std::optional<Particle> particleAt(const Vector3& point, double reach) const override {
        const std::optional<meshfree::GivenPoint> found = m_geometry.locate(point, std::max(reach, 2 * samePlace));
        if (!found) return std::nullopt;
        Particle particle{.position = frame().worldPoint(found->position),
                          .element = m_shape.bodies[found->body].element};
        if (!found->isOnSurface) return particle;
        particle.role = Role::Interface;
        for (const meshfree::Touch& touch : surface().touchesAt(found->position, found->body)) {
            if (surface().bodyOf(touch.triangle) == found->body)
                particle.normal += frame().worldVector(surface().normalAt(found->position, touch.triangle));
            if (m_shape.bodies.size() == 1 || isOpen(surface(), found->position, touch.triangle))
                particle.role = Role::Boundary;
        }
        particle.normal.normalize();
        return particle;
    }

    [[nodiscard]] Vector3 slideAlongSurface(const Vector3& from, const Vector3& towards) const override {
        const Vector3 start = frame().localPoint(from);
        const Vector3 goal = frame().localPoint(towards);
        for (const Crease& crease : surface().creases()) {
            const double station = crease.stationNearest(start);
            if ((crease.at(station) - start).norm() >= samePlace) continue;
            if (std::min(station, crease.length() - station) < samePlace) return from;
            return frame().worldPoint(crease.at(crease.stationNearest(goal)));
        }
        const int patch = surface().patchOf(surface().nearest(start, HUGE_VAL)->triangle);
        return frame().worldPoint(surface().nearestOn(patch, goal, HUGE_VAL)->position);
    }

    [[nodiscard]] Layout layoutFor(const Case& setup, Problems& warnings, const Progress& progress) const override {
        return solidLayoutFor(m_shape, setup, warnings, progress);
    }
    [[nodiscard]] Layout layoutOf(const Case& setup, const Particles& particles, bool mayAdd,
                                  const Progress& progress) const override {
        return solidLayoutOf(m_shape, setup, particles, mayAdd, progress);
    }

private:
    [[nodiscard]] const SolidFrame& frame() const { return m_shape.frame; }
    [[nodiscard]] const meshfree::Surface& surface() const { return m_geometry.surface(); }
    [[nodiscard]] double size() const { return surface().box().diagonal().norm(); }
    [[nodiscard]] std::array<Vector3, 3> inWorld(const TriangleCorners& corners) const {
        return {frame().worldPoint(corners[0]), frame().worldPoint(corners[1]), frame().worldPoint(corners[2])};
    }

    [[nodiscard]] std::set<int> facesAt(const Vector3& point, int body) const {
        std::set<int> faces;
        for (const meshfree::Touch& touch : surface().touchesAt(point, body))
            if (surface().bodyOf(touch.triangle) == body) faces.insert(faceOf(surface(), touch.triangle));
        return faces;
    }

    /// Along the bodies' axes, if the edge is.
    [[nodiscard]] BoxPlace boxAlong(const meshfree::Chord& edge) const {
        int axis = 0;
        const Vector3 along = edge.along().normalized();
        along.cwiseAbs().maxCoeff(&axis);
        const Vector3 nearest = std::copysign(1.0, along[axis]) * Vector3::Unit(axis);
        const Eigen::Matrix3d turn = Eigen::Quaterniond::FromTwoVectors(nearest, along).toRotationMatrix();
        return boxAround(std::array{frame().worldPoint(edge.from), frame().worldPoint(edge.to)}, axes() * turn);
    }

    [[nodiscard]] Mark markAt(const Vector3& local) const {
        const std::optional<Particle> particle = particleAt(frame().worldPoint(local), 0);
        return {.position = frame().worldPoint(local),
                .outward = particle && particle->role == Role::Boundary ? particle->normal : Vector3::Zero()};
    }

    void addTriangle(const TriangleCorners& corners, Extent& extent) const {
        extent.triangles.push_back(inWorld(corners));
        const Vector3 outward = frame().worldVector(corners.areaVector().normalized());
        if (corners.areaVector().norm() < 1e-12) return;
        for (int side = 0; side < 3; ++side)
            for (const double share : {0.0, 0.25, 0.5, 0.75})
                extent.marks.push_back(
                    {.position = frame().worldPoint(corners.side(side).at(share)), .outward = outward});
    }

    void addFace(const FacePlace& face, Extent& extent) const {
        const Vector3 point = frame().localPoint(face.near);
        const Remains remains = m_geometry.remainsOfFace(point, Text("The place"));
        const Foot foot = nearestOpen(surface(), point);
        if (foot.distance > size() / 2) return;
        const std::set<int> faces = remains.countWhole(face.asIntact)
                                        ? remains.faces
                                        : facesFlushWith(surface(), faceOf(surface(), foot.triangle));
        for (const meshfree::Patch& patch : surface().patches())
            for (const int triangle : patch.triangles)
                if (faces.contains(patch.face)) addTriangle(surface().skin().cornersOf(triangle), extent);
    }

    void addBox(const BoxPlace& box, Extent& extent) const {
        meshfree::Skin skin = m_shape.skin;
        const meshfree::BoxContents contents =
            meshfree::divideAtBoxes(skin, {m_geometry.turnedBoxOf(box)}, m_geometry.tolerance()).front();
        for (int triangle = 0; triangle < std::ssize(skin.triangles); ++triangle)
            if (!skin.zones[skin.triangles[triangle].zone].empty()) addTriangle(skin.cornersOf(triangle), extent);
        for (const meshfree::Chord& line : contents.lines) {
            extent.lines.push_back({frame().worldPoint(line.from), frame().worldPoint(line.to)});
            for (const double share : {0.1, 0.5, 0.9})
                extent.marks.push_back(markAt(line.at(share)));
        }
        for (const Vector3& point : contents.points)
            extent.points.push_back(extent.marks.emplace_back(markAt(point)).position);
    }

    SolidShape m_shape;
    /// Without supports and loads.
    SolidGeometry m_geometry;
    Extent m_whole;
    /// Those that a click can pick.
    std::vector<Vector3> m_corners;
    std::vector<meshfree::Chord> m_edges;
};

} // namespace

std::shared_ptr<const Workpiece> solidWorkpiece(const ifc::Document& document, const Case& setup,
                                                const Progress& progress) {
    Problems repeatedBySolve;
    return std::make_shared<SolidWorkpiece>(document, setup, repeatedBySolve, progress);
}

} // namespace soffit::analysis
